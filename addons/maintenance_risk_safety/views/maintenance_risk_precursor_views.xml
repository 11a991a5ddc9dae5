<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="precursor_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.precursor</field>
        <field name="arch" type="xml">
            <form>
                <header>
                    <t groups="maintenance_risk.group_planner">
                        <button name="action_cause_found" type="object" string="Root Cause Found" class="btn-primary" invisible="state != 'root_cause'"/>
                        <button name="action_done" type="object" string="Action Done" class="btn-primary" invisible="state != 'action'"/>
                        <button name="action_close" type="object" string="Close the Entry" class="btn-primary" invisible="state != 'check'"/>
                        <button name="action_reopen" type="object" string="Start Again" invisible="state not in ('check', 'closed')"
                                confirm="The entry goes back to its root cause, and its request is reopened."/>
                        <button name="action_dismiss" type="object" string="Dismiss" invisible="still_due or closed_on"/>
                    </t>
                    <field name="state" widget="statusbar" statusbar_visible="root_cause,action,check,closed"/>
                </header>
                <div class="alert alert-warning" role="status" invisible="still_due or closed_on">
                    The incident or the limit has changed, and it would not enter the register today. Carry on, or write a conclusion and dismiss the entry.
                </div>
                <div class="alert alert-danger" role="alert" invisible="request_id or state not in ('root_cause', 'action')">
                    No request was raised, as there was no maintenance team to take it.
                    <button name="action_raise_request" type="object" string="Raise It Now" class="btn-link p-0 align-baseline" groups="maintenance_risk.group_planner"/>
                </div>
                <sheet>
                    <h2><field name="name"/></h2>
                    <field name="grounds" class="mb-3"/>
                    <group>
                        <group>
                            <field name="reason"/>
                            <field name="equipment_id"/>
                            <field name="occurred_on"/>
                            <field name="weak_point_id" invisible="not weak_point_id"/>
                            <field name="assessment_id" invisible="not assessment_id" groups="maintenance_risk.group_planner"/>
                        </group>
                        <group>
                            <field name="responsible_id" options="{'no_create': True}" readonly="closed_on"/>
                            <field name="incident_id" groups="maintenance_risk.group_planner"/>
                            <field name="request_id" invisible="not request_id"/>
                            <field name="request_stage_id" options="{'no_open': True}" invisible="not request_id or request_cancelled"/>
                            <field name="request_cancelled" invisible="not request_cancelled"/>
                        </group>
                    </group>
                    <p class="text-muted" invisible="assessment_id or closed_on" groups="maintenance_risk.group_planner">
                        No assessment is marked for review: that needs an assessed weak point on the incident.
                    </p>
                    <group>
                        <field name="root_cause" readonly="closed_on" placeholder="Why could it happen?"/>
                        <field name="corrective_action" readonly="closed_on" placeholder="What removes that cause?"/>
                        <field name="action_done_at" readonly="closed_on" invisible="state == 'root_cause' and not action_done_at" placeholder="When the request is closed"/>
                    </group>
                    <separator string="Did It Work?" invisible="not verdict"/>
                    <field name="effect_html" widget="risk_rendered" invisible="not verdict"/>
                    <group>
                        <field name="conclusion" readonly="closed_on" invisible="still_due and not verdict" placeholder="Needed unless the ratings show that the action worked"/>
                        <field name="closed_on" invisible="not closed_on"/>
                        <field name="closed_by_id" invisible="not closed_on"/>
                    </group>
                </sheet>
                <chatter/>
            </form>
        </field>
    </record>

    <record id="precursor_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.precursor</field>
        <field name="arch" type="xml">
            <list decoration-muted="state == 'dismissed'">
                <field name="occurred_on"/>
                <field name="equipment_id"/>
                <field name="name"/>
                <field name="reason"/>
                <field name="rating" widget="risk_number" options="{'significant': 4}"/>
                <field name="control_limit" widget="risk_number" options="{'significant': 4}"/>
                <field name="responsible_id"/>
                <field name="verdict"/>
                <field name="state" widget="badge" decoration-danger="state == 'root_cause'" decoration-warning="state == 'action'" decoration-info="state == 'check'" decoration-success="state == 'closed'"/>
            </list>
        </field>
    </record>

    <record id="precursor_view_search" model="ir.ui.view">
        <field name="model">maintenance.risk.precursor</field>
        <field name="arch" type="xml">
            <search>
                <field name="name"/>
                <field name="equipment_id"/>
                <field name="root_cause"/>
                <filter name="open" string="Open" domain="[('closed_on', '=', False)]"/>
                <filter name="closed" string="Closed" domain="[('state', '=', 'closed')]"/>
                <separator/>
                <filter name="mine" string="Mine" domain="[('responsible_id', '=', uid)]"/>
                <separator/>
                <filter name="day" string="Day" date="occurred_on"/>
                <group>
                    <filter name="by_machine" string="Machine" context="{'group_by': 'equipment_id'}"/>
                    <filter name="by_step" string="Step" context="{'group_by': 'state'}"/>
                    <filter name="by_reason" string="Reason" context="{'group_by': 'reason'}"/>
                </group>
            </search>
        </field>
    </record>

    <record id="precursor_action" model="ir.actions.act_window">
        <field name="name">Precursor Register</field>
        <field name="res_model">maintenance.risk.precursor</field>
        <field name="path">precursors</field>
        <field name="view_mode">list,form</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">The register is empty</p>
            <p>A disturbance rated above its machine's limit enters by itself, as does every mishap and accident.</p>
        </field>
    </record>
</odoo>
