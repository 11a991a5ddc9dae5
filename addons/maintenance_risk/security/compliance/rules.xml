<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="compliance_rule_company" model="ir.rule">
        <field name="name">Compliance: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_compliance"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="audit_rule_company" model="ir.rule">
        <field name="name">Audit: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_audit"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
</odoo>
