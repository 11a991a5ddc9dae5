<?xml version="1.0" encoding="utf-8"?>
<odoo noupdate="1">
    <record id="cron_plan" model="ir.cron">
        <field name="name">Risk-Based Maintenance: Plan Inspections</field>
        <field name="model_id" ref="model_maintenance_risk_task"/>
        <field name="state">code</field>
        <field name="code">model._cron_plan()</field>
        <field name="user_id" ref="base.user_root"/>
        <field name="interval_number">1</field>
        <field name="interval_type">days</field>
        <field name="nextcall" eval="(DateTime.now() + timedelta(days=1)).strftime('%Y-%m-%d 00:10:00')"/>
    </record>
    <record id="cron_review" model="ir.cron">
        <field name="name">Risk-Based Maintenance: Assessments Due for Review</field>
        <field name="model_id" ref="model_maintenance_risk_assessment"/>
        <field name="state">code</field>
        <field name="code">model._cron_review()</field>
        <field name="user_id" ref="base.user_root"/>
        <field name="interval_number">1</field>
        <field name="interval_type">days</field>
        <field name="nextcall" eval="(DateTime.now() + timedelta(days=1)).strftime('%Y-%m-%d 00:20:00')"/>
    </record>
</odoo>
