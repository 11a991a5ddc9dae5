<?xml version="1.0" encoding="utf-8"?>
<odoo noupdate="1">
    <record id="cron_remind" model="ir.cron">
        <field name="name">Risk-Based Maintenance: Remind Experts</field>
        <field name="model_id" ref="model_maintenance_risk_survey"/>
        <field name="state">code</field>
        <field name="code">model._cron_remind()</field>
        <field name="user_id" ref="base.user_root"/>
        <field name="interval_number">1</field>
        <field name="interval_type">days</field>
        <field name="nextcall" eval="(DateTime.now() + timedelta(days=1)).strftime('%Y-%m-%d 06:00:00')"/>
    </record>
</odoo>
