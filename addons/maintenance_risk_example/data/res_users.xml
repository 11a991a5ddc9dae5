<?xml version="1.0" encoding="utf-8"?>
<odoo noupdate="1">
    <record id="user_planner" model="res.users" context="{'no_reset_password': True}">
        <field name="name">Example Planner</field>
        <field name="login">planner</field>
        <field name="password">planner</field>
        <field name="email">planner@example.com</field>
        <field name="notification_type">inbox</field>
        <field name="action_id" ref="maintenance_risk.board_action"/>
        <field name="group_ids" eval="[Command.link(ref('maintenance_risk.group_planner')), Command.link(ref('base.group_allow_export'))]"/>
    </record>
    <record id="user_expert" model="res.users" context="{'no_reset_password': True}">
        <field name="name">Example Expert</field>
        <field name="login">expert</field>
        <field name="password">expert</field>
        <field name="email">expert@example.com</field>
        <field name="notification_type">inbox</field>
        <field name="action_id" ref="maintenance_risk.my_survey_action"/>
        <field name="group_ids" eval="[Command.link(ref('maintenance_risk.group_expert'))]"/>
    </record>
    <record id="user_expert2" model="res.users" context="{'no_reset_password': True}">
        <field name="name">Second Example Expert</field>
        <field name="login">expert2</field>
        <field name="password">expert2</field>
        <field name="email">expert2@example.com</field>
        <field name="notification_type">inbox</field>
        <field name="action_id" ref="maintenance_risk.my_survey_action"/>
        <field name="group_ids" eval="[Command.link(ref('maintenance_risk.group_expert'))]"/>
    </record>
    <record id="user_technician" model="res.users" context="{'no_reset_password': True}">
        <field name="name">Example Technician</field>
        <field name="login">technician</field>
        <field name="password">technician</field>
        <field name="email">technician@example.com</field>
        <field name="notification_type">inbox</field>
        <field name="action_id" ref="maintenance_risk.my_work_action"/>
        <field name="group_ids" eval="[Command.link(ref('maintenance_risk.group_technician'))]"/>
    </record>
    <record id="user_manager" model="res.users" context="{'no_reset_password': True}">
        <field name="name">Example Manager</field>
        <field name="login">manager</field>
        <field name="password">manager</field>
        <field name="email">manager@example.com</field>
        <field name="notification_type">inbox</field>
        <field name="action_id" ref="maintenance_risk.board_action"/>
        <field name="group_ids" eval="[Command.link(ref('maintenance_risk.group_manager')), Command.link(ref('base.group_allow_export'))]"/>
    </record>
</odoo>
