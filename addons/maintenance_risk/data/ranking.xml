<?xml version="1.0" encoding="utf-8"?>
<odoo noupdate="1">
    <record id="activity_ranking" model="mail.activity.type">
        <field name="name">Rate elements for a ranking</field>
        <field name="summary">Rate elements for a ranking</field>
        <field name="icon">fa-sort-amount-desc</field>
        <field name="res_model">maintenance.risk.ranking.survey</field>
    </record>
</odoo>
