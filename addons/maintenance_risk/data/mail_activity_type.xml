<?xml version="1.0" encoding="utf-8"?>
<odoo noupdate="1">
    <record id="activity_survey" model="mail.activity.type">
        <field name="name">Rate a weak point</field>
        <field name="summary">Rate a weak point</field>
        <field name="icon">fa-sliders</field>
        <field name="res_model">maintenance.risk.survey</field>
    </record>
    <record id="activity_higher_zone" model="mail.activity.type">
        <field name="name">Draft in a higher zone</field>
        <field name="summary">Draft in a higher zone</field>
        <field name="icon">fa-exclamation-triangle</field>
        <field name="res_model">maintenance.risk.assessment</field>
    </record>
    <record id="activity_review" model="mail.activity.type">
        <field name="name">Review an assessment</field>
        <field name="summary">Review an assessment</field>
        <field name="icon">fa-refresh</field>
        <field name="res_model">maintenance.risk.assessment</field>
    </record>
    <record id="activity_spares" model="mail.activity.type">
        <field name="name">Prepare spares</field>
        <field name="summary">Prepare spares</field>
        <field name="icon">fa-cubes</field>
        <field name="res_model">maintenance.risk.weak.point</field>
    </record>
    <record id="activity_too_late" model="mail.activity.type">
        <field name="name">Order planned too late</field>
        <field name="summary">Order planned too late</field>
        <field name="icon">fa-clock-o</field>
        <field name="res_model">maintenance.request</field>
    </record>
    <record id="activity_not_planned" model="mail.activity.type">
        <field name="name">Inspections not planned</field>
        <field name="summary">Inspections not planned</field>
        <field name="icon">fa-exclamation-triangle</field>
        <field name="res_model">maintenance.equipment</field>
    </record>
    <record id="activity_record_changed" model="mail.activity.type">
        <field name="name">A record was changed</field>
        <field name="icon">fa-history</field>
    </record>
    <record id="activity_skipped" model="mail.activity.type">
        <field name="name">A check keeps being skipped</field>
        <field name="icon">fa-forward</field>
        <field name="res_model">maintenance.risk.weak.point</field>
    </record>
    <record id="activity_stop" model="mail.activity.type">
        <field name="name">Stop the machine</field>
        <field name="icon">fa-stop-circle</field>
        <field name="res_model">maintenance.risk.finding</field>
    </record>
    <record id="activity_deferral" model="mail.activity.type">
        <field name="name">Approve a deferral</field>
        <field name="icon">fa-calendar</field>
        <field name="res_model">maintenance.risk.deferral</field>
    </record>
    <record id="activity_put_off" model="mail.activity.type">
        <field name="name">Due work has been put off</field>
        <field name="icon">fa-calendar</field>
        <field name="res_model">maintenance.equipment</field>
    </record>
    <record id="activity_handed_over" model="mail.activity.type">
        <field name="name">Open work has been handed over</field>
        <field name="icon">fa-users</field>
        <field name="res_model">maintenance.equipment</field>
    </record>
    <record id="activity_no_owner" model="mail.activity.type">
        <field name="name">Work has nobody to do it</field>
        <field name="icon">fa-users</field>
        <field name="res_model">maintenance.equipment</field>
    </record>
    <record id="activity_stale_meter" model="mail.activity.type">
        <field name="name">Have the meter read</field>
        <field name="icon">fa-tachometer</field>
        <field name="res_model">maintenance.equipment</field>
    </record>
    <record id="activity_clean_run" model="mail.activity.type">
        <field name="name">Consider a review toward a longer interval</field>
        <field name="summary">Consider a review toward a longer interval</field>
        <field name="icon">fa-lightbulb-o</field>
        <field name="res_model">maintenance.risk.weak.point</field>
    </record>
    <record id="activity_review_point" model="mail.activity.type">
        <field name="name">Review a weak point</field>
        <field name="summary">Review a weak point</field>
        <field name="icon">fa-refresh</field>
        <field name="res_model">maintenance.risk.weak.point</field>
    </record>
</odoo>
