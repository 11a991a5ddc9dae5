<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="deferral_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.deferral</field>
        <field name="arch" type="xml">
            <list create="0" delete="0" duplicate="0" class="o_risk_wrap" decoration-muted="state in ('refused', 'withdrawn', 'lapsed')">
                <header>
                    <button name="action_approve" type="object" string="Approve" groups="maintenance_risk.group_planner"/>
                    <button name="action_refuse" type="object" string="Refuse" groups="maintenance_risk.group_planner"/>
                </header>
                <field name="equipment_id"/>
                <field name="name"/>
                <field name="zone" widget="risk_zone"/>
                <field name="due_on"/>
                <field name="until_on"/>
                <field name="reason"/>
                <field name="asked_by"/>
                <field name="decided_by" optional="show"/>
                <field name="state" widget="badge" decoration-info="state == 'asked'" decoration-success="state == 'approved'"/>
            </list>
        </field>
    </record>

    <record id="deferral_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.deferral</field>
        <field name="arch" type="xml">
            <form create="0" delete="0" duplicate="0" edit="0">
                <header>
                    <button name="action_approve" type="object" string="Approve" class="btn-primary" invisible="state != 'asked' or is_own" groups="maintenance_risk.group_planner"/>
                    <button name="action_refuse" type="object" string="Refuse" invisible="state != 'asked' or is_own" groups="maintenance_risk.group_planner"/>
                    <button name="action_withdraw" type="object" string="Withdraw" invisible="state != 'asked' or not is_own"/>
                    <field name="state" widget="statusbar" statusbar_visible="asked,approved"/>
                </header>
                <div class="alert alert-info" role="status" invisible="state != 'asked'">
                    The date stands until a planner other than who asked approves this.
                </div>
                <sheet>
                    <h1><field name="name"/></h1>
                    <group>
                        <group>
                            <field name="equipment_id"/>
                            <field name="task_id" invisible="not task_id"/>
                            <field name="finding_id" invisible="not finding_id"/>
                            <field name="zone" widget="risk_zone"/>
                            <field name="due_on"/>
                            <field name="until_on"/>
                        </group>
                        <group>
                            <field name="reason"/>
                            <field name="asked_by"/>
                            <field name="asked_on"/>
                            <field name="decided_by" invisible="not decided_by"/>
                            <field name="decided_on" invisible="not decided_on"/>
                        </group>
                    </group>
                </sheet>
                <chatter/>
            </form>
        </field>
    </record>

    <record id="deferral_view_search" model="ir.ui.view">
        <field name="model">maintenance.risk.deferral</field>
        <field name="arch" type="xml">
            <search>
                <field name="equipment_id"/>
                <field name="name"/>
                <filter name="asked" string="To Approve" domain="[('state', '=', 'asked')]"/>
                <filter name="approved" string="Approved" domain="[('state', '=', 'approved')]"/>
            </search>
        </field>
    </record>

    <record id="deferral_action" model="ir.actions.act_window">
        <field name="name">Deferrals</field>
        <field name="res_model">maintenance.risk.deferral</field>
        <field name="path">deferrals</field>
        <field name="view_mode">list,form</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_neutral_face">No deferrals</p>
            <p>To do work after its due date, press Ask to Defer on its order, task or finding.</p>
        </field>
    </record>

    <record id="decision_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.decision</field>
        <field name="arch" type="xml">
            <form>
                <field name="finding_id" invisible="1"/>
                <field name="weak_point_id" invisible="1"/>
                <p invisible="not weak_point_id">The risk leaves the board until this day, in your name. Its inspections go on.</p>
                <group>
                    <field name="task_ids" widget="many2many_tags" invisible="finding_id or weak_point_id" options="{'no_create': True}" domain="[('due_on', '!=', False)]"
                           context="{'risk_with_weak_point': True}"/>
                    <field name="until_on" required="1"/>
                    <field name="reason" required="1"/>
                </group>
                <field name="limits" class="text-muted" invisible="not limits"/>
                <footer>
                    <button name="action_ask" type="object" string="Ask to Defer" class="btn-primary" invisible="weak_point_id"/>
                    <button name="action_accept" type="object" string="Accept the Risk" class="btn-primary" invisible="not weak_point_id"/>
                    <button special="cancel" string="Cancel"/>
                </footer>
            </form>
        </field>
    </record>
</odoo>
