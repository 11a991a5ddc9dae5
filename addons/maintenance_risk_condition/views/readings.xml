<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="reading_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.reading</field>
        <field name="arch" type="xml">
            <list editable="top" delete="0" duplicate="0" decoration-muted="set_aside_for or taken_back">
                <header>
                    <button name="%(maintenance_risk.import_action)d" type="action" string="Import a File" display="always" context="{'default_subject': 'readings', 'default_task_id': context.get('default_task_id')}" groups="maintenance_risk.group_planner"/>
                </header>
                <field name="task_id" readonly="id" column_invisible="context.get('default_task_id')" options="{'no_create': True}"/>
                <field name="read_on" readonly="id"/>
                <field name="value" widget="risk_number" readonly="id"/>
                <field name="unit"/>
                <field name="source"/>
                <field name="author_name"/>
                <field name="taken_back" optional="hide"/>
                <field name="set_aside_for" placeholder="Write why, and it no longer counts"/>
            </list>
        </field>
    </record>

    <record id="import_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.import</field>
        <field name="inherit_id" ref="maintenance_risk.import_view_form"/>
        <field name="arch" type="xml">
            <field name="equipment_id" position="attributes">
                <attribute name="invisible" add="subject == 'readings'" separator="or"/>
            </field>
            <field name="equipment_id" position="after">
                <field name="task_id" invisible="subject != 'readings'" domain="[('reading_check', '!=', False)]" options="{'no_create': True, 'no_open': True}"/>
            </field>
        </field>
    </record>

    <record id="reading_action" model="ir.actions.act_window">
        <field name="name">Readings</field>
        <field name="res_model">maintenance.risk.reading</field>
        <field name="view_mode">list</field>
    </record>

    <record id="measure_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.measure</field>
        <field name="arch" type="xml">
            <list editable="bottom" class="o_risk_wrap">
                <field name="sequence" widget="handle"/>
                <field name="name"/>
                <field name="reading_check"/>
                <field name="shape"/>
                <field name="unit"/>
                <field name="precision" widget="risk_number"/>
                <field name="warning_level" widget="risk_number"/>
                <field name="limit" widget="risk_number"/>
                <field name="note"/>
                <field name="company_id" groups="base.group_multi_company"/>
            </list>
        </field>
    </record>

    <record id="measure_action" model="ir.actions.act_window">
        <field name="name">What Is Measured</field>
        <field name="res_model">maintenance.risk.measure</field>
        <field name="view_mode">list</field>
        <field name="help" type="html"><p>Add what your checks measure, such as a wall's thickness, and how its damage grows.</p></field>
    </record>
    <menuitem id="menu_measures" action="measure_action" parent="maintenance.menu_maintenance_configuration" sequence="13" groups="maintenance_risk.group_planner"/>
</odoo>
