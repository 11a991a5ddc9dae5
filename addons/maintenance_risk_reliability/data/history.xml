<?xml version="1.0" encoding="utf-8"?>
<odoo noupdate="1">
    <record id="cron_history" model="ir.cron">
        <field name="name">Risk-Based Maintenance: Refresh Availability</field>
        <field name="model_id" ref="maintenance.model_maintenance_equipment"/>
        <field name="state">code</field>
        <field name="code">model._cron_risk_history()</field>
        <field name="user_id" ref="base.user_root"/>
        <field name="interval_number">1</field>
        <field name="interval_type">days</field>
    </record>

    <record id="cron_history_import" model="ir.cron">
        <field name="name">Risk-Based Maintenance: Long Imports</field>
        <field name="model_id" ref="model_maintenance_risk_history_import"/>
        <field name="state">code</field>
        <field name="code">model._cron_work()</field>
        <field name="user_id" ref="base.user_root"/>
        <field name="interval_number">1</field>
        <field name="interval_type">hours</field>
    </record>

    <record id="template_history" model="maintenance.risk.template">
        <field name="name">Production risk, from the failure history</field>
        <field name="sequence">20</field>
        <field name="aspect">production</field>
        <field name="description">Availability and downtime are graded from the machine's stops. Experts rate detection, and weigh all three. After S. Đenadić, doctoral dissertation, University of Belgrade, 2022.</field>
        <field name="company_id" eval="False"/>
    </record>
    <!-- Not forced: an upgrade must not add to a template that has its indicators. -->
    <record id="indicator_history_availability" model="maintenance.risk.indicator" forcecreate="0">
        <field name="template_id" ref="template_history"/>
        <field name="sequence">1</field>
        <field name="name">Availability</field>
        <field name="measure">availability</field>
        <field name="question">How much of the time does the machine run?</field>
        <field name="grade_a">Very poor</field>
        <field name="grade_b">Poor</field>
        <field name="grade_c">Middling</field>
        <field name="grade_d">Good</field>
        <field name="grade_e">Very good</field>
    </record>
    <record id="indicator_history_downtime" model="maintenance.risk.indicator" forcecreate="0">
        <field name="template_id" ref="template_history"/>
        <field name="sequence">2</field>
        <field name="name">Downtime</field>
        <field name="measure">downtime</field>
        <field name="question">How long does a stop last?</field>
        <field name="grade_a">Very long</field>
        <field name="grade_b">Long</field>
        <field name="grade_c">Middling</field>
        <field name="grade_d">Short</field>
        <field name="grade_e">Very short</field>
    </record>
    <record id="indicator_history_detection" model="maintenance.risk.indicator" forcecreate="0">
        <field name="template_id" ref="template_history"/>
        <field name="sequence">3</field>
        <field name="name">Detection</field>
        <field name="question">How are faults caught?</field>
        <field name="grade_a">Run to failure, long stops</field>
        <field name="grade_b">Little monitoring, short stops</field>
        <field name="grade_c">Time-based checks</field>
        <field name="grade_d">Condition-based checks</field>
        <field name="grade_e">Proactive, always monitored</field>
        <field name="meaning_a">Nothing is monitored. It is only repaired.</field>
        <field name="meaning_b">Little is monitored, so most faults come unannounced.</field>
        <field name="meaning_c">It gets visual checks at set times.</field>
        <field name="meaning_d">Its condition is monitored continually.</field>
        <field name="meaning_e">It is monitored round the clock.</field>
    </record>
</odoo>
