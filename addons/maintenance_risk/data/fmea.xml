<?xml version="1.0" encoding="utf-8"?>
<odoo noupdate="1">
    <record id="fmea_scale_10" model="maintenance.risk.fmea.scale">
        <field name="name">1 to 10</field>
        <field name="company_id" eval="False"/>
        <field name="step_ids" model="maintenance.risk.fmea.scale" eval="obj()._prepare_shipped_steps(10)"/>
    </record>
    <record id="fmea_scale_5" model="maintenance.risk.fmea.scale">
        <field name="name">1 to 5</field>
        <field name="company_id" eval="False"/>
        <field name="step_ids" model="maintenance.risk.fmea.scale" eval="obj()._prepare_shipped_steps(5)"/>
    </record>
    <function model="maintenance.risk.fmea.scale" name="_name_shipped_steps" eval="[[ref('fmea_scale_10'), ref('fmea_scale_5')]]"/>

    <record id="activity_fmea_action" model="mail.activity.type">
        <field name="name">FMEA action</field>
        <field name="summary">FMEA action</field>
        <field name="icon">fa-tasks</field>
        <field name="res_model">maintenance.risk.fmea.action</field>
    </record>
    <record id="activity_fmea_higher_zone" model="mail.activity.type">
        <field name="name">Draft sheet in a higher zone</field>
        <field name="summary">Draft sheet in a higher zone</field>
        <field name="icon">fa-exclamation-triangle</field>
        <field name="res_model">maintenance.risk.fmea</field>
    </record>
    <record id="activity_fmea_review" model="mail.activity.type">
        <field name="name">Review an FMEA sheet</field>
        <field name="summary">Review an FMEA sheet</field>
        <field name="icon">fa-refresh</field>
        <field name="res_model">maintenance.risk.fmea</field>
    </record>
    <record id="activity_fmea_task" model="mail.activity.type">
        <field name="name">Task no longer called for</field>
        <field name="summary">Task no longer called for</field>
        <field name="icon">fa-question-circle</field>
        <field name="res_model">maintenance.risk.weak.point</field>
    </record>
</odoo>
