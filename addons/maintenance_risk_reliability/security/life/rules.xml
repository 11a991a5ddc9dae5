<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="life_study_rule_company" model="ir.rule">
        <field name="name">Life study: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_life_study"/>
        <field name="domain_force">[('company_id', 'in', company_ids)]</field>
    </record>
    <record id="life_rule_company" model="ir.rule">
        <field name="name">Life: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_life"/>
        <field name="domain_force">[('company_id', 'in', company_ids)]</field>
    </record>
    <record id="life_import_rule_company" model="ir.rule">
        <field name="name">Import of lives: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_life_import"/>
        <field name="domain_force">[('company_id', 'in', company_ids)]</field>
    </record>
    <record id="life_adoption_rule_company" model="ir.rule">
        <field name="name">Adoption: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_life_adoption"/>
        <field name="domain_force">[('company_id', 'in', company_ids)]</field>
    </record>
    <record id="life_adoption_line_rule_company" model="ir.rule">
        <field name="name">Adoption line: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_life_adoption_line"/>
        <field name="domain_force">[('company_id', 'in', company_ids)]</field>
    </record>
</odoo>
