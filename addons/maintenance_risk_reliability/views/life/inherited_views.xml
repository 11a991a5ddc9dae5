<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="life_task_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.task</field>
        <field name="inherit_id" ref="maintenance_risk.task_view_form"/>
        <field name="arch" type="xml">
            <field name="study_name" position="after">
                <label for="meter_interval" invisible="timing != 'interval'"/>
                <div class="o_row" invisible="timing != 'interval'">
                    <field name="meter_interval" widget="risk_number" options="{'no_zero': True}" placeholder="No limit"/>
                    <field name="meter_unit"/>
                </div>
                <field name="life_study_id" invisible="not life_study_id"/>
            </field>
            <label for="study_count" position="attributes">
                <attribute name="invisible" add="(life_study_id and meter_interval and not study_count)" separator=" or "/>
            </label>
            <xpath expr="//field[@name='study_count']/.." position="attributes">
                <attribute name="invisible" add="(life_study_id and meter_interval and not study_count)" separator=" or "/>
            </xpath>
            <field name="study_name" position="attributes">
                <attribute name="invisible" add="life_study_id" separator=" or "/>
            </field>
        </field>
    </record>

    <record id="service_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.task</field>
        <field name="inherit_id" ref="maintenance_risk.service_view_form"/>
        <field name="arch" type="xml">
            <group name="when" position="inside">
                <label for="meter_interval"/>
                <div class="o_row">
                    <field name="meter_interval" widget="risk_number" options="{'no_zero': True}" placeholder="No limit"/>
                    <field name="meter_unit"/>
                </div>
                <field name="old_meter_interval" widget="risk_number" options="{'no_zero': True}" placeholder="No limit" invisible="not meter_interval"/>
            </group>
        </field>
    </record>

    <record id="library_service_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.library.task</field>
        <field name="inherit_id" ref="maintenance_risk.library_service_view_form"/>
        <field name="arch" type="xml">
            <group name="when" position="inside">
                <label for="meter_interval"/>
                <div class="o_row">
                    <field name="meter_interval" widget="risk_number" options="{'no_zero': True}" placeholder="No limit"/>
                    <field name="meter_unit"/>
                </div>
                <field name="old_meter_interval" widget="risk_number" options="{'no_zero': True}" placeholder="No limit" invisible="not meter_interval"/>
            </group>
        </field>
    </record>

    <record id="life_weak_point_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.weak.point</field>
        <field name="inherit_id" ref="maintenance_risk.weak_point_view_form"/>
        <field name="arch" type="xml">
            <div name="button_box" position="inside">
                <button name="action_life_studies" type="object" class="oe_stat_button" icon="fa-hourglass-half" string="Life Study"/>
            </div>
        </field>
    </record>
</odoo>
