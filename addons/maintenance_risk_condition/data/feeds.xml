<?xml version="1.0" encoding="utf-8"?>
<odoo noupdate="1">
    <record id="activity_silent_feed" model="mail.activity.type">
        <field name="name">A feed has gone silent</field>
        <field name="summary">A feed has gone silent</field>
        <field name="icon">fa-plug</field>
        <field name="res_model">maintenance.equipment</field>
    </record>
    <record id="cron_watch" model="ir.cron">
        <field name="name">Risk-Based Maintenance: Silent Feeds</field>
        <field name="model_id" ref="model_maintenance_risk_feed"/>
        <field name="state">code</field>
        <field name="code">model._cron_watch()</field>
        <field name="user_id" ref="base.user_root"/>
        <field name="interval_number">1</field>
        <field name="interval_type">hours</field>
    </record>
</odoo>
