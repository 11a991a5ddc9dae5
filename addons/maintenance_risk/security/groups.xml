<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="privilege_planning" model="res.groups.privilege">
        <field name="name">Risk-Based Maintenance</field>
        <field name="category_id" ref="base.module_category_supply_chain"/>
    </record>
    <!-- A privilege of its own, so that a technician can be an expert too. -->
    <record id="privilege_surveys" model="res.groups.privilege">
        <field name="name">Risk Surveys</field>
        <field name="category_id" ref="base.module_category_supply_chain"/>
    </record>

    <record id="group_expert" model="res.groups">
        <field name="name">Expert</field>
        <field name="privilege_id" ref="privilege_surveys"/>
        <field name="implied_ids" eval="[Command.link(ref('base.group_user'))]"/>
        <field name="comment">Answers their own surveys, and sees no one else's.</field>
    </record>
    <record id="group_technician" model="res.groups">
        <field name="name">Technician</field>
        <field name="sequence">10</field>
        <field name="privilege_id" ref="privilege_planning"/>
        <field name="implied_ids" eval="[Command.link(ref('base.group_user'))]"/>
        <field name="comment">Reads weak points and tasks, and fills in checklists.</field>
    </record>
    <record id="group_planner" model="res.groups">
        <field name="name">Planner</field>
        <field name="sequence">20</field>
        <field name="privilege_id" ref="privilege_planning"/>
        <field name="implied_ids" eval="[Command.link(ref('group_technician')), Command.link(ref('group_expert')), Command.link(ref('maintenance.group_equipment_manager'))]"/>
        <field name="comment">Keeps weak points and tasks, invites experts and approves assessments.</field>
    </record>
    <record id="group_manager" model="res.groups">
        <field name="name">Manager</field>
        <field name="sequence">30</field>
        <field name="privilege_id" ref="privilege_planning"/>
        <field name="implied_ids" eval="[Command.link(ref('group_planner'))]"/>
        <field name="user_ids" eval="[Command.link(ref('base.user_root')), Command.link(ref('base.user_admin'))]"/>
        <field name="comment">Also sets the risk policy and edits the shared templates.</field>
    </record>
</odoo>
