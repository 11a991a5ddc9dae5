<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="team_view_form" model="ir.ui.view">
        <field name="model">maintenance.team</field>
        <field name="inherit_id" ref="maintenance.maintenance_team_view_form"/>
        <field name="arch" type="xml">
            <field name="member_ids" position="after">
                <field name="risk_calendar_id" placeholder="None: orders stand on their due dates"/>
                <field name="risk_reserve_percent" invisible="not risk_calendar_id"/>
            </field>
        </field>
    </record>

    <record id="team_view_list" model="ir.ui.view">
        <field name="model">maintenance.team</field>
        <field name="inherit_id" ref="maintenance.maintenance_team_view_tree"/>
        <field name="arch" type="xml">
            <field name="member_ids" position="after">
                <field name="risk_calendar_id"/>
                <field name="risk_reserve_percent" invisible="not risk_calendar_id"/>
            </field>
        </field>
    </record>

    <record id="skill_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.skill</field>
        <field name="arch" type="xml">
            <list editable="bottom">
                <field name="name" placeholder="e.g. Ultrasonic testing"/>
                <field name="user_ids" widget="many2many_tags" options="{'no_create': True}"/>
                <field name="company_id" groups="base.group_multi_company"/>
            </list>
        </field>
    </record>

    <record id="skill_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.skill</field>
        <field name="arch" type="xml">
            <form>
                <group>
                    <field name="name" placeholder="e.g. Ultrasonic testing"/>
                    <field name="user_ids" widget="many2many_tags" options="{'no_create': True}"/>
                    <field name="company_id" groups="base.group_multi_company"/>
                </group>
            </form>
        </field>
    </record>

    <record id="skill_action" model="ir.actions.act_window">
        <field name="name">Skills</field>
        <field name="res_model">maintenance.risk.skill</field>
        <field name="path">maintenance-skills</field>
        <field name="view_mode">list,form</field>
        <field name="help" type="html"><p>Add a skill, such as ultrasonic testing, and who has it. A task can then ask for it.</p></field>
    </record>

    <record id="absence_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.absence</field>
        <field name="arch" type="xml">
            <list editable="top">
                <field name="user_id" options="{'no_create': True}" placeholder="Everyone"/>
                <field name="starts_on"/>
                <field name="ends_on"/>
                <field name="note"/>
                <field name="company_id" groups="base.group_multi_company"/>
            </list>
        </field>
    </record>

    <record id="absence_action" model="ir.actions.act_window">
        <field name="name">Absences</field>
        <field name="res_model">maintenance.risk.absence</field>
        <field name="path">maintenance-absences</field>
        <field name="view_mode">list</field>
        <field name="help" type="html"><p>Enter who is away and when. No work is scheduled for them then.</p></field>
    </record>
</odoo>
