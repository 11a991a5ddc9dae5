<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="skill_rule_company" model="ir.rule">
        <field name="name">Skill: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_skill"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="absence_rule_company" model="ir.rule">
        <field name="name">Absence: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_absence"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="week_rule_company" model="ir.rule">
        <field name="name">Week: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_week"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="shutdown_rule_company" model="ir.rule">
        <field name="name">Shutdown: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_shutdown"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="shutdown_item_rule_company" model="ir.rule">
        <field name="name">Shutdown item: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_shutdown_item"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
</odoo>
