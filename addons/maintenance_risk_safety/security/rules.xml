<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <!-- Companies are kept apart. -->
    <record id="machine_name_rule_company" model="ir.rule">
        <field name="name">Machine name: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_machine_name"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="incident_rule_company" model="ir.rule">
        <field name="name">Incident: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_incident"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="barrier_rule_company" model="ir.rule">
        <field name="name">Barrier: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_barrier"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="barrier_outage_rule_company" model="ir.rule">
        <field name="name">Barrier outage: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_barrier_outage"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="event_tree_rule_company" model="ir.rule">
        <field name="name">Event tree: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_event_tree"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="event_tree_step_rule_company" model="ir.rule">
        <field name="name">Event tree step: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_event_tree_step"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="control_chart_rule_company" model="ir.rule">
        <field name="name">Control chart: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_control_chart"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="precursor_rule_company" model="ir.rule">
        <field name="name">Precursor: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_precursor"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>

    <!-- A form that is being filled in is its author's alone, in any company. -->
    <record id="incident_report_rule_own" model="ir.rule">
        <field name="name">Incident report: the user's own</field>
        <field name="model_id" ref="model_maintenance_risk_incident_report"/>
        <field name="domain_force">[('create_uid', '=', user.id), ('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="safety_indicators_rule_own" model="ir.rule">
        <field name="name">Safety indicators: the user's own</field>
        <field name="model_id" ref="model_maintenance_risk_safety_indicators"/>
        <field name="domain_force">[('create_uid', '=', user.id), ('company_id', 'in', company_ids + [False])]</field>
    </record>

    <!-- The whole incident is hidden, as its text, photo and time can give the reporter away. -->
    <record id="incident_rule_reporter" model="ir.rule">
        <field name="name">Incident: the reporter's own</field>
        <field name="model_id" ref="model_maintenance_risk_incident"/>
        <field name="domain_force">[('reporter_id', '=', user.id)]</field>
        <field name="groups" eval="[Command.link(ref('base.group_user'))]"/>
    </record>
    <record id="incident_rule_planner" model="ir.rule">
        <field name="name">Incident: all, for planners</field>
        <field name="model_id" ref="model_maintenance_risk_incident"/>
        <field name="domain_force">[(1, '=', 1)]</field>
        <field name="groups" eval="[Command.link(ref('maintenance_risk.group_planner'))]"/>
    </record>
</odoo>
