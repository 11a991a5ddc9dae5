<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <!-- Companies are kept apart. -->
    <record id="fmea_rule_company" model="ir.rule">
        <field name="name">FMEA: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_fmea"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="fmea_component_rule_company" model="ir.rule">
        <field name="name">FMEA component: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_fmea_component"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="fmea_mode_rule_company" model="ir.rule">
        <field name="name">FMEA mode: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_fmea_mode"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="fmea_row_rule_company" model="ir.rule">
        <field name="name">FMEA row: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_fmea_row"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="fmea_action_rule_company" model="ir.rule">
        <field name="name">FMEA action: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_fmea_action"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="fmea_revision_rule_company" model="ir.rule">
        <field name="name">FMEA revision: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_fmea_revision"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="fmea_scale_rule_company" model="ir.rule">
        <field name="name">FMEA scale: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_fmea_scale"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="fmea_step_rule_company" model="ir.rule">
        <field name="name">FMEA step: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_fmea_step"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="fmea_band_rule_company" model="ir.rule">
        <field name="name">FMEA band: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_fmea_band"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="fmea_import_rule_company" model="ir.rule">
        <field name="name">FMEA import: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_fmea_import"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="fmea_import_column_rule_company" model="ir.rule">
        <field name="name">FMEA import column: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_fmea_import_column"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="fmea_comparison_rule_company" model="ir.rule">
        <field name="name">FMEA comparison: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_fmea_comparison"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>

    <!-- Planners edit their company's scales; the shared ones are for managers. -->
    <record id="fmea_scale_rule_planner" model="ir.rule">
        <field name="name">FMEA scale: planners edit their companies'</field>
        <field name="model_id" ref="model_maintenance_risk_fmea_scale"/>
        <field name="domain_force">[('company_id', '!=', False)]</field>
        <field name="groups" eval="[Command.link(ref('group_planner'))]"/>
        <field name="perm_read" eval="False"/>
    </record>
    <record id="fmea_scale_rule_manager" model="ir.rule">
        <field name="name">FMEA scale: managers edit all</field>
        <field name="model_id" ref="model_maintenance_risk_fmea_scale"/>
        <field name="domain_force">[(1, '=', 1)]</field>
        <field name="groups" eval="[Command.link(ref('group_manager'))]"/>
        <field name="perm_read" eval="False"/>
    </record>
    <record id="fmea_step_rule_planner" model="ir.rule">
        <field name="name">FMEA step: planners edit their companies'</field>
        <field name="model_id" ref="model_maintenance_risk_fmea_step"/>
        <field name="domain_force">[('company_id', '!=', False)]</field>
        <field name="groups" eval="[Command.link(ref('group_planner'))]"/>
        <field name="perm_read" eval="False"/>
    </record>
    <record id="fmea_step_rule_manager" model="ir.rule">
        <field name="name">FMEA step: managers edit all</field>
        <field name="model_id" ref="model_maintenance_risk_fmea_step"/>
        <field name="domain_force">[(1, '=', 1)]</field>
        <field name="groups" eval="[Command.link(ref('group_manager'))]"/>
        <field name="perm_read" eval="False"/>
    </record>

    <!-- An owner ticks off their own action. -->
    <record id="fmea_action_rule_owner" model="ir.rule">
        <field name="name">FMEA action: technicians edit their own</field>
        <field name="model_id" ref="model_maintenance_risk_fmea_action"/>
        <field name="domain_force">[('user_id', '=', user.id)]</field>
        <field name="groups" eval="[Command.link(ref('group_technician'))]"/>
        <field name="perm_read" eval="False"/>
    </record>
    <record id="fmea_action_rule_planner" model="ir.rule">
        <field name="name">FMEA action: planners edit all</field>
        <field name="model_id" ref="model_maintenance_risk_fmea_action"/>
        <field name="domain_force">[(1, '=', 1)]</field>
        <field name="groups" eval="[Command.link(ref('group_planner'))]"/>
        <field name="perm_read" eval="False"/>
    </record>
</odoo>
