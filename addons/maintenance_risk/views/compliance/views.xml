<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="compliance_view_pivot" model="ir.ui.view">
        <field name="model">maintenance.risk.compliance</field>
        <field name="arch" type="xml">
            <pivot string="Compliance">
                <field name="due_on" interval="month" type="row"/>
                <field name="rate" type="measure"/>
                <field name="on_time_count" type="measure"/>
                <field name="due_count" type="measure"/>
                <field name="deferred_count" type="measure"/>
            </pivot>
        </field>
    </record>

    <record id="compliance_view_graph" model="ir.ui.view">
        <field name="model">maintenance.risk.compliance</field>
        <field name="arch" type="xml">
            <graph string="Compliance">
                <field name="due_on" interval="month"/>
                <field name="outcome"/>
            </graph>
        </field>
    </record>

    <record id="compliance_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.compliance</field>
        <field name="arch" type="xml">
            <list create="0" edit="0" delete="0" class="o_risk_wrap">
                <field name="due_on"/>
                <field name="equipment_id"/>
                <field name="place"/>
                <field name="name"/>
                <field name="zone" widget="risk_zone"/>
                <field name="team_id" optional="show"/>
                <field name="on_time_until"/>
                <field name="done_on"/>
                <field name="outcome" widget="badge" decoration-success="outcome == 'on_time'" decoration-info="outcome == 'deferred'"
                       decoration-danger="outcome in ('late', 'overdue', 'dropped')"/>
            </list>
        </field>
    </record>

    <record id="compliance_view_search" model="ir.ui.view">
        <field name="model">maintenance.risk.compliance</field>
        <field name="arch" type="xml">
            <search>
                <field name="equipment_id"/>
                <field name="team_id"/>
                <field name="name"/>
                <filter name="missed" string="Not on Time" domain="[('outcome', 'in', ['late', 'overdue', 'dropped'])]"/>
                <filter name="deferred" string="Deferred" domain="[('outcome', '=', 'deferred')]"/>
                <separator/>
                <filter name="due" string="Due" date="due_on"/>
                <group>
                    <filter name="by_month" string="Due Month" context="{'group_by': 'due_on:month'}"/>
                    <filter name="by_zone" string="Zone" context="{'group_by': 'zone'}"/>
                    <filter name="by_team" string="Team" context="{'group_by': 'team_id'}"/>
                    <filter name="by_machine" string="Machine" context="{'group_by': 'equipment_id'}"/>
                </group>
            </search>
        </field>
    </record>

    <record id="compliance_action" model="ir.actions.act_window">
        <field name="name">Compliance</field>
        <field name="res_model">maintenance.risk.compliance</field>
        <field name="path">compliance</field>
        <field name="view_mode">pivot,graph,list</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_neutral_face">Nothing has been due yet</p>
            <p>Compliance is the work done on time, as a share of the work that was due.</p>
        </field>
    </record>

    <record id="audit_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.audit</field>
        <field name="arch" type="xml">
            <form>
                <p>What was due, done, found, deferred, corrected and approved.</p>
                <group>
                    <field name="equipment_id" options="{'no_create': True}" context="{'active_test': False}"/>
                    <field name="first_day"/>
                    <field name="last_day"/>
                </group>
                <footer>
                    <button name="action_print" type="object" string="Print" class="btn-primary"/>
                    <button special="cancel" string="Cancel"/>
                </footer>
            </form>
        </field>
    </record>

    <record id="audit_action" model="ir.actions.act_window">
        <field name="name">Audit File</field>
        <field name="res_model">maintenance.risk.audit</field>
        <field name="view_mode">form</field>
        <field name="target">new</field>
        <field name="context">{'dialog_size': 'medium'}</field>
    </record>

    <record id="equipment_view_form_audit" model="ir.ui.view">
        <field name="model">maintenance.equipment</field>
        <field name="inherit_id" ref="equipment_view_form"/>
        <field name="arch" type="xml">
            <button name="action_risk_invite" position="after">
                <button name="%(audit_action)d" type="action" string="Audit File" context="{'default_equipment_id': id}"/>
            </button>
        </field>
    </record>
</odoo>
