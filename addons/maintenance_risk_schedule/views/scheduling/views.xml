<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="task_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.task</field>
        <field name="inherit_id" ref="maintenance_risk.task_view_form"/>
        <field name="arch" type="xml">
            <field name="team_id" position="after">
                <field name="skill_id"/>
                <field name="needs_stop"/>
            </field>
        </field>
    </record>

    <record id="service_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.task</field>
        <field name="inherit_id" ref="maintenance_risk.service_view_form"/>
        <field name="arch" type="xml">
            <field name="team_id" position="after">
                <field name="skill_id"/>
                <field name="needs_stop"/>
            </field>
        </field>
    </record>

    <record id="task_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.task</field>
        <field name="inherit_id" ref="maintenance_risk.task_view_list"/>
        <field name="arch" type="xml">
            <field name="planned_team_id" position="after">
                <field name="skill_id" optional="hide"/>
                <field name="needs_stop" optional="hide"/>
            </field>
        </field>
    </record>

    <record id="request_view_form" model="ir.ui.view">
        <field name="model">maintenance.request</field>
        <field name="inherit_id" ref="maintenance_risk.request_view_form"/>
        <field name="arch" type="xml">
            <button name="action_risk_hand_back" position="attributes">
                <attribute name="invisible">not risk_touched or risk_state != 'open'</attribute>
            </button>
            <xpath expr="//sheet" position="before">
                <div class="alert alert-warning" role="alert" invisible="not risk_obstacle or risk_touched or risk_state != 'open'">
                    <strong class="d-block">This order cannot be done by its due date, which stands.</strong>
                    <field name="risk_obstacle"/>
                </div>
            </xpath>
            <field name="schedule_end" position="after">
                <field name="risk_shutdown_id" invisible="not risk_shutdown_id" groups="maintenance_risk.group_technician"/>
            </field>
        </field>
    </record>

    <template id="order_why" inherit_id="maintenance_risk.order_why">
        <xpath expr="(//p[@t-if])[1]" position="before">
            <p t-if="placed_why" t-out="placed_why"/>
        </xpath>
        <xpath expr="(//p[@t-if])[2]" position="attributes">
            <attribute name="t-if"/>
            <attribute name="t-elif">on == first_due</attribute>
        </xpath>
    </template>

    <record id="misfit_view_list" model="ir.ui.view">
        <field name="model">maintenance.request</field>
        <field name="priority">60</field>
        <field name="arch" type="xml">
            <list create="0" class="o_risk_wrap" default_order="priority desc, schedule_date, id">
                <field name="risk_number" width="90px"/>
                <field name="name"/>
                <field name="maintenance_team_id"/>
                <field name="schedule_date"/>
                <field name="risk_assignee_id"/>
                <field name="duration" widget="float_time" sum="Hours"/>
                <field name="risk_obstacle"/>
            </list>
        </field>
    </record>

    <record id="misfit_action" model="ir.actions.act_window">
        <field name="name">Orders that do not fit</field>
        <field name="res_model">maintenance.request</field>
        <field name="view_mode">list,form</field>
        <field name="view_id" ref="misfit_view_list"/>
        <field name="domain">[('risk_state', '=', 'open'), ('risk_touched', '=', False), ('risk_obstacle', '!=', False)]</field>
    </record>
</odoo>
