<?xml version="1.0" encoding="utf-8"?>
<odoo noupdate="1">
    <record id="activity_classify" model="mail.activity.type">
        <field name="name">Classify an incident</field>
        <field name="summary">Classify an incident</field>
        <field name="icon">fa-bullhorn</field>
        <field name="res_model">maintenance.risk.incident</field>
    </record>
    <record id="activity_precursor" model="mail.activity.type">
        <field name="name">Follow up a precursor</field>
        <field name="summary">Follow up a precursor</field>
        <field name="icon">fa-exclamation-triangle</field>
        <field name="res_model">maintenance.risk.precursor</field>
    </record>
    <record id="activity_barrier" model="mail.activity.type">
        <field name="name">Barrier out of order</field>
        <field name="summary">Barrier out of order</field>
        <field name="icon">fa-shield</field>
        <field name="res_model">maintenance.equipment</field>
    </record>
</odoo>
