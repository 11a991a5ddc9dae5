<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="shutdown_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.shutdown</field>
        <field name="arch" type="xml">
            <list decoration-muted="state != 'planned'">
                <field name="name"/>
                <field name="equipment_ids" widget="many2many_tags"/>
                <field name="starts_on"/>
                <field name="ends_on"/>
                <field name="state" widget="badge"/>
                <field name="company_id" groups="base.group_multi_company"/>
            </list>
        </field>
    </record>

    <record id="shutdown_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.shutdown</field>
        <field name="arch" type="xml">
            <form duplicate="0">
                <header>
                    <button name="%(package_report)d" type="action" string="Print the Package" class="btn-primary" invisible="not order_ids"/>
                    <button name="action_close" type="object" string="Close the Shutdown" invisible="not id or state != 'planned' or not has_begun" groups="maintenance_risk.group_planner"
                            confirm="Work that was not done stays due, and is planned again."/>
                    <button name="action_cancel" type="object" string="Cancel" invisible="not id or state != 'planned'" groups="maintenance_risk.group_planner"/>
                    <button name="action_reopen" type="object" string="Reopen" invisible="state == 'planned'" groups="maintenance_risk.group_planner"/>
                    <field name="state" widget="statusbar" statusbar_visible="planned,done"/>
                </header>
                <div class="alert alert-info" role="status" invisible="not id or is_short"><field name="summary"/></div>
                <div class="alert alert-warning" role="alert" invisible="not is_short"><field name="summary"/></div>
                <sheet>
                    <h1><field name="name" widget="text" options="{'line_breaks': False}" class="w-100" placeholder="e.g. Spring shutdown"/></h1>
                    <group>
                        <group>
                            <field name="equipment_ids" widget="many2many_tags" options="{'no_create': True}" readonly="state != 'planned'"/>
                            <field name="company_id" groups="base.group_multi_company" readonly="id"/>
                        </group>
                        <group>
                            <field name="starts_on" readonly="state != 'planned'"/>
                            <field name="ends_on" readonly="state != 'planned'"/>
                            <field name="next_on" readonly="state != 'planned'"/>
                        </group>
                    </group>
                    <p class="text-muted" invisible="id">Save to see what falls due before the next shutdown.</p>
                    <notebook invisible="not id">
                        <page string="Scope" name="scope">
                            <button name="action_include_all" type="object" string="Include Everything" class="btn-link" invisible="state != 'planned'" groups="maintenance_risk.group_planner"/>
                            <field name="item_ids" readonly="state != 'planned'">
                                <list editable="bottom" create="0" delete="0" limit="200" class="o_risk_wrap" decoration-muted="not included">
                                    <field name="included" widget="boolean_toggle" width="95px"/>
                                    <field name="equipment_id" options="{'no_open': True}"/>
                                    <field name="name"/>
                                    <field name="zone" widget="risk_zone"/>
                                    <field name="due_on"/>
                                    <field name="needs_stop" optional="hide" width="200px"/>
                                    <field name="hours" widget="float_time"/>
                                    <field name="status" decoration-danger="status in ('late', 'elsewhere', 'not_done')" decoration-success="status == 'done'"/>
                                </list>
                            </field>
                        </page>
                        <page string="Orders" name="orders">
                            <field name="order_ids" context="{'list_view_ref': 'maintenance_risk_schedule.misfit_view_list'}"/>
                        </page>
                        <page string="Checklist" name="checklist">
                            <field name="line_ids">
                                <list limit="200" no_open="1" class="o_risk_wrap">
                                    <field name="equipment_id"/>
                                    <field name="weak_point_name"/>
                                    <field name="name"/>
                                    <field name="zone" widget="risk_zone"/>
                                    <field name="hours" widget="float_time"/>
                                    <field name="result"/>
                                </list>
                            </field>
                        </page>
                    </notebook>
                </sheet>
                <chatter/>
            </form>
        </field>
    </record>

    <record id="shutdown_action" model="ir.actions.act_window">
        <field name="name">Shutdowns</field>
        <field name="res_model">maintenance.risk.shutdown</field>
        <field name="path">shutdowns</field>
        <field name="view_mode">list,form</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">No shutdown is planned</p>
            <p>Name the machines and the days, and pick from the work that falls due before the next one.</p>
        </field>
    </record>
</odoo>
