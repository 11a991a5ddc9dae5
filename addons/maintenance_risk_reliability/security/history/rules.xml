<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="reading_rule_company" model="ir.rule">
        <field name="name">Meter reading: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_meter_reading"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="period_rule_company" model="ir.rule">
        <field name="name">Period: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_period"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="history_import_rule_company" model="ir.rule">
        <field name="name">History import: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_history_import"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="history_column_rule_company" model="ir.rule">
        <field name="name">History column: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_history_column"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="history_machine_rule_company" model="ir.rule">
        <field name="name">History machine: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_history_machine"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="history_kind_rule_company" model="ir.rule">
        <field name="name">History type of work: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_history_kind"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>

    <!-- A stop often outlasts the shift of the person who reported it. -->
    <record id="request_rule_technician" model="ir.rule">
        <field name="name">Requests: failures and stops, for technicians</field>
        <field name="model_id" ref="maintenance.model_maintenance_request"/>
        <field name="domain_force">['|', ('risk_is_failure', '=', True), ('risk_stopped_at', '!=', False)]</field>
        <field name="groups" eval="[Command.link(ref('maintenance_risk.group_technician'))]"/>
        <field name="perm_unlink" eval="False"/>
    </record>
</odoo>
