<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="equipment_view_form" model="ir.ui.view">
        <field name="model">maintenance.equipment</field>
        <field name="inherit_id" ref="maintenance_risk.equipment_view_form"/>
        <field name="arch" type="xml">
            <page name="description" position="before">
                <page string="Running" name="risk_running" groups="maintenance_risk.group_technician">
                    <group>
                        <group><field name="risk_hours_per_day"/></group>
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
