<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="task_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.task</field>
        <field name="inherit_id" ref="maintenance_risk.task_view_form"/>
        <field name="arch" type="xml">
            <xpath expr="//sheet/group" position="before">
                <field name="trend_html" widget="risk_rendered" invisible="not trend_html"/>
                <button name="action_readings" type="object" string="Readings" class="btn-secondary" invisible="not id or not reading_check"/>
            </xpath>
            <field name="reading_check" position="before">
                <field name="measure_id" options="{'no_create': True, 'no_open': True}"/>
            </field>
            <field name="reading_max" position="after">
                <field name="warning_level" widget="risk_number" placeholder="None" invisible="reading_check not in ('min', 'max', 'range')"/>
                <field name="days_to_act" invisible="reading_check not in ('min', 'max', 'range')"/>
                <field name="series_from" invisible="not has_readings"/>
                <field name="feed_point" invisible="not reading_check" placeholder="None"/>
                <field name="silent_hours" invisible="not feed_point"/>
                <field name="fed_at" invisible="not feed_point"/>
            </field>
        </field>
    </record>

    <record id="weak_point_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.weak.point</field>
        <field name="inherit_id" ref="maintenance_risk.weak_point_view_form"/>
        <field name="arch" type="xml">
            <notebook position="before">
                <field name="trends_html" widget="risk_rendered" invisible="not trends_html"/>
            </notebook>
        </field>
    </record>

    <record id="remaining_life_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.task</field>
        <field name="priority">40</field>
        <field name="arch" type="xml">
            <list create="0" default_order="reaches_limit_on, id" class="o_risk_wrap" decoration-muted="not reaches_limit_on"
                  decoration-danger="reaches_limit_on and reaches_limit_on &lt;= current_date">
                <field name="reaches_limit_on" optional="hide"/>
                <field name="equipment_id"/>
                <field name="place"/>
                <field name="name"/>
                <field name="trend_words"/>
                <field name="zone" widget="risk_zone"/>
                <field name="due_on" string="Next Check"/>
            </list>
        </field>
    </record>

    <record id="remaining_life_action" model="ir.actions.act_window">
        <field name="name">Remaining Life</field>
        <field name="res_model">maintenance.risk.task</field>
        <field name="path">remaining-life</field>
        <field name="view_mode">list,form</field>
        <field name="view_id" ref="remaining_life_view_list"/>
        <field name="domain">[('has_readings', '=', True), ('equipment_id.active', '=', True), '|', ('weak_point_id', '=', False), ('weak_point_id.active', '=', True)]</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">No readings yet</p>
            <p>Give a task a reading with a limit. Those that reach their limit first then lead this list.</p>
        </field>
    </record>
    <menuitem id="menu_remaining_life" action="remaining_life_action" parent="maintenance.maintenance_reporting" sequence="14" groups="maintenance_risk.group_technician"/>
</odoo>
