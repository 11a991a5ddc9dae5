<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="equipment_view_form" model="ir.ui.view">
        <field name="model">maintenance.equipment</field>
        <field name="inherit_id" ref="maintenance_risk.equipment_view_form"/>
        <field name="arch" type="xml">
            <button name="action_risk_invite" position="after">
                <button name="action_risk_production" type="object" string="Production Risk" invisible="not risk_period_ids"/>
            </button>
            <xpath expr="//button[@name='action_risk_invite']/.." position="attributes">
                <attribute name="invisible">not risk_weak_point_count and not risk_period_ids</attribute>
            </xpath>
            <button name="action_risk_invite" position="attributes">
                <attribute name="invisible">not risk_weak_point_count</attribute>
            </button>
            <div name="button_box" position="inside">
                <button name="action_risk_periods" type="object" class="oe_stat_button" icon="fa-line-chart" string="Availability"
                        groups="maintenance_risk.group_technician" invisible="not risk_period_ids"/>
            </div>
            <page name="description" position="before">
                <page string="Running" name="risk_running" groups="maintenance_risk.group_technician">
                    <group>
                        <group>
                            <field name="risk_hours_per_day"/>
                            <field name="risk_recorded_from"/>
                        </group>
                        <group><field name="risk_hourly_rate"/></group>
                    </group>
                    <separator string="Meter Readings"/>
                    <field name="risk_reading_ids">
                        <list editable="top" limit="10">
                            <field name="read_at"/>
                            <field name="unit"/>
                            <field name="value"/>
                            <field name="new_meter"/>
                        </list>
                    </field>
                </page>
            </page>
        </field>
    </record>
</odoo>
