<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="fmea_row_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.fmea.row</field>
        <field name="arch" type="xml">
            <list js_class="risk_worksheet" editable="bottom" multi_edit="1" limit="50" open_form_view="1" class="o_risk_grid o_risk_wrap">
                <field name="mode_id" column_invisible="1" readonly="1"/>
                <field name="like_id" column_invisible="1" readonly="1"/>
                <field name="reference" optional="hide" readonly="sheet_state != 'draft'"/>
                <field name="component_path" width="170px" readonly="sheet_state != 'draft'"/>
                <field name="function" optional="hide" readonly="sheet_state != 'draft'"/>
                <field name="functional_failure" optional="hide" readonly="sheet_state != 'draft'"/>
                <field name="operating_state" optional="hide" readonly="sheet_state != 'draft'"/>
                <field name="mode_name" width="140px" required="1" readonly="sheet_state != 'draft'"/>
                <field name="local_effect" optional="hide" readonly="sheet_state != 'draft'"/>
                <field name="system_effect" width="150px" optional="show" readonly="sheet_state != 'draft'"/>
                <field name="cause" readonly="sheet_state != 'draft'"/>
                <field name="controls" width="120px" optional="show" readonly="sheet_state != 'draft'"/>
                <field name="detection_method" optional="hide" readonly="sheet_state != 'draft'"/>
                <field name="severity" string="S" widget="risk_number" width="34px" readonly="sheet_state != 'draft'"/>
                <field name="occurrence" string="O" widget="risk_number" width="34px" readonly="sheet_state != 'draft'"/>
                <field name="detection" string="D" widget="risk_number" width="34px" readonly="sheet_state != 'draft'"/>
                <field name="ratings_in_words" optional="hide"/>
                <field name="rpn" widget="risk_number" width="46px" class="fw-bold"/>
                <field name="priority" string="Priority" width="80px" optional="show"
                       widget="badge" decoration-danger="priority == 'high'" decoration-warning="priority == 'medium'"/>
                <field name="risk_class" width="180px" optional="show"
                       widget="badge" decoration-danger="risk_class == 'unacceptable'" decoration-warning="risk_class == 'undesirable'" decoration-success="risk_class == 'acceptable'"/>
                <field name="failure_rate" widget="risk_number" optional="hide" readonly="sheet_state != 'draft'"/>
                <field name="mode_ratio" widget="risk_number" optional="hide" readonly="sheet_state != 'draft'"/>
                <field name="effect_probability" widget="risk_number" optional="hide" readonly="sheet_state != 'draft'"/>
                <field name="cause_rate" widget="risk_number" optional="hide" readonly="sheet_state != 'draft'"/>
                <field name="probability" widget="risk_number" optional="hide" readonly="sheet_state != 'draft'"/>
                <field name="shared_cause" optional="hide" readonly="sheet_state != 'draft'"/>
                <field name="mitigation" optional="hide" readonly="sheet_state != 'draft'"/>
                <field name="notes" optional="hide" readonly="sheet_state != 'draft'"/>
                <field name="occurred" widget="risk_number" width="70px" optional="show"/>
            </list>
        </field>
    </record>

    <record id="fmea_row_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.fmea.row</field>
        <field name="arch" type="xml">
            <form create="0">
                <header groups="maintenance_risk.group_planner" invisible="sheet_state != 'draft'">
                    <button name="action_add_action" type="object" string="Add an Action"/>
                </header>
                <sheet>
                    <h1><field name="cause" placeholder="Cause" readonly="sheet_state != 'draft'"/></h1>
                    <group>
                        <group>
                            <field name="mode_id" readonly="1"/>
                            <field name="reference" readonly="sheet_state != 'draft'"/>
                            <field name="operating_state" readonly="sheet_state != 'draft'"/>
                            <field name="local_effect" readonly="sheet_state != 'draft'"/>
                            <field name="system_effect" readonly="sheet_state != 'draft'"/>
                            <field name="controls" readonly="sheet_state != 'draft'"/>
                            <field name="detection_method" readonly="sheet_state != 'draft'"/>
                            <field name="mitigation" readonly="sheet_state != 'draft'"/>
                            <field name="notes" readonly="sheet_state != 'draft'"/>
                        </group>
                        <group>
                            <field name="severity" widget="risk_number" readonly="sheet_state != 'draft'"/>
                            <field name="occurrence" widget="risk_number" readonly="sheet_state != 'draft'"/>
                            <field name="detection" widget="risk_number" readonly="sheet_state != 'draft'"/>
                            <field name="ratings_in_words"/>
                            <field name="rpn" widget="risk_number"/>
                            <field name="priority" invisible="not priority"/>
                            <field name="risk_class"/>
                            <field name="cause_rate" widget="risk_number" readonly="sheet_state != 'draft'"/>
                            <field name="probability" widget="risk_number" readonly="sheet_state != 'draft'"/>
                            <field name="shared_cause" readonly="sheet_state != 'draft'"/>
                            <field name="occurred"/>
                        </group>
                    </group>
                    <field name="action_ids" widget="risk_links" readonly="1" invisible="not action_ids">
                        <list>
                            <field name="description"/>
                            <field name="user_id"/>
                            <field name="deadline"/>
                            <field name="rpn" widget="risk_number"/>
                            <field name="done"/>
                        </list>
                    </field>
                </sheet>
            </form>
        </field>
    </record>

    <record id="fmea_row_view_search" model="ir.ui.view">
        <field name="model">maintenance.risk.fmea.row</field>
        <field name="arch" type="xml">
            <search>
                <field name="cause" string="Any Text" filter_domain="['|', '|', '|', ('cause', 'ilike', self), ('mode_id.name', 'ilike', self), ('component_id.path', 'ilike', self), ('system_effect', 'ilike', self)]"/>
                <field name="component_id" string="Component" operator="child_of"/>
                <field name="mode_id"/>
                <filter name="high" string="High Priority" domain="['|', ('priority', '=', 'high'), ('risk_class', '=', 'unacceptable')]"/>
                <filter name="unrated" string="Without an RPN" domain="[('rpn', '=', 0)]"/>
                <filter name="no_action" string="Without an Action" domain="[('action_ids', '=', False)]"/>
                <group>
                    <filter name="by_component" string="Component" context="{'group_by': 'component_id'}"/>
                    <filter name="by_mode" string="Failure Mode" context="{'group_by': 'mode_id'}"/>
                    <filter name="by_class" string="Risk Class" context="{'group_by': 'risk_class'}"/>
                </group>
            </search>
        </field>
    </record>

    <record id="fmea_row_action" model="ir.actions.act_window">
        <field name="name">Worksheet</field>
        <field name="res_model">maintenance.risk.fmea.row</field>
        <field name="view_mode">list,form</field>
        <field name="domain">[('sheet_id', '=', active_id)]</field>
        <field name="context">{'default_sheet_id': active_id, 'risk_as_above': True}</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">One row for each cause</p>
            <p>Tab moves along a row, and Enter saves it and starts the next. You can also paste rows from Excel.</p>
        </field>
    </record>
</odoo>
