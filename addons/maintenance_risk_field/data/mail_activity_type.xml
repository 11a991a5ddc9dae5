<?xml version="1.0" encoding="utf-8"?>
<odoo noupdate="1">
    <record id="activity_phone_entry" model="mail.activity.type">
        <field name="name">Entries from a phone need a look</field>
        <field name="summary">Entries from a phone need a look</field>
        <field name="icon">fa-mobile</field>
        <field name="res_model">maintenance.equipment</field>
    </record>
</odoo>
