<?xml version="1.0" encoding="utf-8"?>
<odoo noupdate="1">
    <record id="cron_schedule" model="ir.cron">
        <field name="name">Risk-Based Maintenance: Schedule Orders</field>
        <field name="model_id" ref="maintenance_risk.model_maintenance_risk_task"/>
        <field name="state">code</field>
        <field name="code">model._cron_schedule()</field>
        <field name="user_id" ref="base.user_root"/>
        <field name="interval_number">1</field>
        <field name="interval_type">hours</field>
    </record>
</odoo>
