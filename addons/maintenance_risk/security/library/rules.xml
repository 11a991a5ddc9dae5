<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="library_rule_company" model="ir.rule">
        <field name="name">Library entry: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_library"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="library_point_rule_company" model="ir.rule">
        <field name="name">Library weak point: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_library_point"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="library_task_rule_company" model="ir.rule">
        <field name="name">Library task: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_library_task"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="library_use_rule_company" model="ir.rule">
        <field name="name">Library use: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_library_use"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="library_offer_rule_company" model="ir.rule">
        <field name="name">Library preview: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_library_offer"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="import_rule_company" model="ir.rule">
        <field name="name">Import: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_import"/>
        <field name="domain_force">[('company_id', 'in', company_ids)]</field>
    </record>

    <!-- The starting points are replaced at each upgrade, so they are copied rather than edited. -->
    <record id="library_rule_shipped" model="ir.rule">
        <field name="name">Library entry: starting points are read-only</field>
        <field name="model_id" ref="model_maintenance_risk_library"/>
        <field name="domain_force">[('company_id', 'in', company_ids)]</field>
        <field name="perm_read" eval="False"/>
    </record>
    <record id="library_point_rule_shipped" model="ir.rule">
        <field name="name">Library weak point: starting points are read-only</field>
        <field name="model_id" ref="model_maintenance_risk_library_point"/>
        <field name="domain_force">[('company_id', 'in', company_ids)]</field>
        <field name="perm_read" eval="False"/>
    </record>
    <record id="library_task_rule_shipped" model="ir.rule">
        <field name="name">Library task: starting points are read-only</field>
        <field name="model_id" ref="model_maintenance_risk_library_task"/>
        <field name="domain_force">[('company_id', 'in', company_ids)]</field>
        <field name="perm_read" eval="False"/>
    </record>
</odoo>
