<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="allowance_rule_company" model="ir.rule">
        <field name="name">Allowance: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_allowance"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="finding_rule_company" model="ir.rule">
        <field name="name">Finding: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_finding"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="deferral_rule_company" model="ir.rule">
        <field name="name">Deferral: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_deferral"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="decision_rule_company" model="ir.rule">
        <field name="name">Decision: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_decision"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
</odoo>
