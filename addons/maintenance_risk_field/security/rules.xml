<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="phone_entry_rule_company" model="ir.rule">
        <field name="name">Phone entry: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_phone_entry"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="phone_photo_rule_company" model="ir.rule">
        <field name="name">Photo of a phone entry: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_phone_photo"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="signature_rule_company" model="ir.rule">
        <field name="name">Signature: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_signature"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="signing_rule_company" model="ir.rule">
        <field name="name">Signing: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_signing"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="signing_rule_own" model="ir.rule">
        <field name="name">Signing: one's own</field>
        <field name="model_id" ref="model_maintenance_risk_signing"/>
        <field name="domain_force">[('create_uid', '=', user.id)]</field>
    </record>
</odoo>
