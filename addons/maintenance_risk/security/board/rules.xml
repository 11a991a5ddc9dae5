<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="zone_span_rule_company" model="ir.rule">
        <field name="name">Time in a zone: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_zone_span"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="effort_rule_company" model="ir.rule">
        <field name="name">Effort: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_effort"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="start_rule_company" model="ir.rule">
        <field name="name">First steps: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_start"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="start_rating_rule_company" model="ir.rule">
        <field name="name">First rating: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_start_rating"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="register_rule_company" model="ir.rule">
        <field name="name">Register: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_register"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="register_rule_own" model="ir.rule">
        <field name="name">Register: only for the planner who made it, whose companies it holds</field>
        <field name="model_id" ref="model_maintenance_risk_register"/>
        <field name="domain_force">[('create_uid', '=', user.id)]</field>
    </record>
</odoo>
