<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="entry_rule_company" model="ir.rule">
        <field name="name">Entry: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_entry"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="log_rule_company" model="ir.rule">
        <field name="name">Log: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_log"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
</odoo>
