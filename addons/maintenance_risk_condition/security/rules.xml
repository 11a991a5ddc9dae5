<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="measure_rule_company" model="ir.rule">
        <field name="name">What is measured: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_measure"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="reading_rule_company" model="ir.rule">
        <field name="name">Reading: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_reading"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="sample_rule_company" model="ir.rule">
        <field name="name">Raw reading: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_sample_day"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="feed_rule_company" model="ir.rule">
        <field name="name">Feed: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_feed"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="measure_rule_planner" model="ir.rule">
        <field name="name">What is measured: planners change their company's own</field>
        <field name="model_id" ref="model_maintenance_risk_measure"/>
        <field name="domain_force">[('company_id', '!=', False)]</field>
        <field name="groups" eval="[Command.link(ref('maintenance_risk.group_planner'))]"/>
        <field name="perm_read" eval="False"/>
    </record>
    <record id="measure_rule_manager" model="ir.rule">
        <field name="name">What is measured: managers change the shared ones too</field>
        <field name="model_id" ref="model_maintenance_risk_measure"/>
        <field name="domain_force">[(1, '=', 1)]</field>
        <field name="groups" eval="[Command.link(ref('maintenance_risk.group_manager'))]"/>
    </record>
</odoo>
