<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="fmea_mode_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.fmea.mode</field>
        <field name="arch" type="xml">
            <list create="0" multi_edit="1" default_order="worst_rpn desc, id" decoration-bf="high_priority">
                <header>
                    <button name="action_make_task" type="object" string="Make Weak Points and Tasks" groups="maintenance_risk.group_planner"/>
                </header>
                <field name="component_id" readonly="1"/>
                <field name="name" readonly="1"/>
                <field name="worst_rpn" widget="risk_number"/>
                <field name="rpn" widget="risk_number"/>
                <field name="priority" optional="show"
                       widget="badge" decoration-danger="priority == 'high'" decoration-warning="priority == 'medium'"/>
                <field name="risk_class" width="180px"
                       widget="badge" decoration-danger="risk_class == 'unacceptable'" decoration-warning="risk_class == 'undesirable'" decoration-success="risk_class == 'acceptable'"/>
                <field name="criticality" widget="risk_number" options="{'significant': 3}" optional="show"/>
                <field name="occurred" widget="risk_number"/>
                <field name="visibility" optional="hide" readonly="sheet_state != 'draft'"/>
                <field name="consequence" optional="hide" readonly="sheet_state != 'draft'"/>
                <field name="strategy" readonly="sheet_state != 'draft'"/>
            </list>
        </field>
    </record>

    <record id="fmea_mode_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.fmea.mode</field>
        <field name="arch" type="xml">
            <form create="0" duplicate="0">
                <header groups="maintenance_risk.group_planner" invisible="not calls_for_task or not task_missing or not active">
                    <button name="action_make_task" type="object" string="Make Weak Point and Task" class="btn-primary"/>
                </header>
                <sheet>
                    <div class="oe_button_box" name="button_box">
                        <button name="action_open_rows" type="object" class="oe_stat_button" icon="fa-table" string="Its Rows"/>
                    </div>
                    <widget name="web_ribbon" title="Removed" bg_color="text-bg-danger" invisible="active"/>
                    <h1><field name="name" readonly="sheet_state != 'draft'"/></h1>
                    <group>
                        <group>
                            <field name="sheet_id" readonly="1"/>
                            <field name="component_id" options="{'no_create': True, 'no_open': True}" readonly="sheet_state != 'draft'"/>
                            <field name="function" readonly="sheet_state != 'draft'"/>
                            <field name="functional_failure" readonly="sheet_state != 'draft'"/>
                        </group>
                        <group>
                            <field name="worst_rpn" widget="risk_number"/>
                            <field name="rpn" widget="risk_number"/>
                            <field name="priority" invisible="not priority"/>
                            <field name="risk_class"/>
                            <field name="occurred"/>
                        </group>
                        <group string="Decision">
                            <field name="visibility" widget="radio" options="{'horizontal': True}" readonly="sheet_state != 'draft'"/>
                            <field name="consequence" widget="radio" readonly="sheet_state != 'draft'"/>
                            <field name="strategy" widget="radio" readonly="sheet_state != 'draft'"/>
                            <label for="pf_count" invisible="not calls_for_task"/>
                            <div class="o_row" invisible="not calls_for_task">
                                <field name="pf_count" widget="risk_number" readonly="sheet_state != 'draft'"/>
                                <field name="pf_unit" widget="risk_unit" readonly="sheet_state != 'draft'"/>
                            </div>
                            <field name="unavailability" widget="percentage" invisible="strategy != 'failure_finding'" readonly="sheet_state != 'draft'"/>
                            <label for="task_count" invisible="not calls_for_task"/>
                            <div class="o_row" invisible="not calls_for_task">
                                <field name="task_count" widget="risk_number" readonly="sheet_state != 'draft'"/>
                                <field name="task_unit" widget="risk_unit" readonly="sheet_state != 'draft'"/>
                            </div>
                            <div class="alert alert-info" role="status" colspan="2" invisible="not decision_note">
                                <field name="decision_note"/>
                            </div>
                        </group>
                        <group string="Criticality">
                            <field name="failure_rate" widget="risk_number" placeholder="Per million hours" readonly="sheet_state != 'draft'"/>
                            <field name="mode_ratio" widget="risk_number" placeholder="1" readonly="sheet_state != 'draft'"/>
                            <field name="effect_probability" widget="risk_number" placeholder="1" readonly="sheet_state != 'draft'"/>
                            <field name="hours" widget="risk_number" placeholder="The sheet's time span" readonly="sheet_state != 'draft'"/>
                            <field name="criticality" widget="risk_number" options="{'significant': 3}"/>
                            <field name="pass_up" widget="risk_number" readonly="sheet_state != 'draft'"/>
                        </group>
                    </group>
                    <field name="task_ids" widget="risk_links" readonly="1" invisible="not task_ids">
                        <list>
                            <field name="equipment_id"/>
                            <field name="name"/>
                            <field name="zone" widget="risk_zone"/>
                            <field name="interval"/>
                            <field name="due_on"/>
                        </list>
                    </field>
                </sheet>
            </form>
        </field>
    </record>

    <record id="fmea_mode_view_search" model="ir.ui.view">
        <field name="model">maintenance.risk.fmea.mode</field>
        <field name="arch" type="xml">
            <search>
                <field name="name"/>
                <field name="component_id" operator="child_of"/>
                <filter name="high" string="High Priority" domain="[('high_priority', '=', True)]"/>
                <separator/>
                <filter name="undecided" string="No Decision" domain="[('strategy', '=', False)]"/>
                <group>
                    <filter name="by_component" string="Component" context="{'group_by': 'component_id'}"/>
                    <filter name="by_strategy" string="Strategy" context="{'group_by': 'strategy'}"/>
                </group>
            </search>
        </field>
    </record>

    <record id="fmea_mode_action" model="ir.actions.act_window">
        <field name="name">Failure Modes</field>
        <field name="res_model">maintenance.risk.fmea.mode</field>
        <field name="view_mode">list,form</field>
        <field name="domain">[('sheet_id', '=', active_id)]</field>
    </record>
</odoo>
