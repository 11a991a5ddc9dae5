<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="file_layout_rule_company" model="ir.rule">
        <field name="name">Remembered answers: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_file_layout"/>
        <field name="domain_force">[('company_id', 'in', company_ids)]</field>
    </record>
</odoo>
