<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="equipment_view_form" model="ir.ui.view">
        <field name="model">maintenance.equipment</field>
        <field name="inherit_id" ref="maintenance_risk.equipment_view_form"/>
        <field name="arch" type="xml">
            <xpath expr="//sheet" position="before">
                <div class="alert alert-danger fw-bold" role="alert" invisible="not risk_barrier_warning">
                    <field name="risk_barrier_warning"/>
                </div>
            </xpath>
            <div name="button_box" position="inside">
                <button name="action_risk_incidents" type="object" class="oe_stat_button" icon="fa-bullhorn" groups="maintenance_risk.group_planner">
                    <field name="risk_incident_count" widget="statinfo" string="Incidents"/>
                </button>
            </div>
            <xpath expr="//notebook" position="inside">
                <page string="Safety" name="risk_safety" invisible="not id">
                    <div class="d-flex flex-wrap gap-2 my-2">
                        <button name="%(incident_report_action)d" type="action" string="Report an Incident" class="btn-secondary" context="{'default_machine_id': id}"/>
                        <button name="action_risk_control_chart" type="object" string="Control Chart" class="btn-secondary" groups="maintenance_risk.group_planner"/>
                    </div>
                    <div class="o_risk_wrap o_risk_no_filler" groups="maintenance_risk.group_technician">
                        <separator string="Barrier Outages" invisible="not risk_outage_ids"/>
                        <field name="risk_outage_ids" readonly="1" invisible="not risk_outage_ids"/>
                        <separator string="Event Trees" invisible="not risk_event_tree_ids"/>
                        <field name="risk_event_tree_ids" widget="risk_links" invisible="not risk_event_tree_ids">
                            <list>
                                <field name="name"/>
                                <field name="rating" widget="risk_number" options="{'significant': 4}"/>
                                <field name="single_failure"/>
                            </list>
                        </field>
                        <separator string="Barriers" invisible="not risk_barrier_ids"/>
                        <field name="risk_barrier_ids" widget="risk_links" invisible="not risk_barrier_ids">
                            <list>
                                <field name="name"/>
                                <field name="probability" widget="risk_number"/>
                                <field name="probability_source"/>
                            </list>
                        </field>
                    </div>
                </page>
            </xpath>
        </field>
    </record>

    <record id="equipment_view_kanban" model="ir.ui.view">
        <field name="model">maintenance.equipment</field>
        <field name="inherit_id" ref="maintenance.hr_equipment_view_kanban"/>
        <field name="arch" type="xml">
            <xpath expr="//footer" position="before">
                <div invisible="not risk_barrier_warning"><span class="badge text-bg-danger">Barrier out of order</span></div>
            </xpath>
        </field>
    </record>

    <record id="equipment_view_search" model="ir.ui.view">
        <field name="model">maintenance.equipment</field>
        <field name="inherit_id" ref="maintenance_risk.equipment_view_search"/>
        <field name="arch" type="xml">
            <filter name="risk_problem" position="after">
                <filter name="risk_barrier_out" string="Barrier Out of Order" domain="[('risk_outage_ids', 'any', [('restored_on', '=', False)])]" groups="maintenance_risk.group_technician"/>
            </filter>
        </field>
    </record>

    <record id="request_view_form" model="ir.ui.view">
        <field name="model">maintenance.request</field>
        <field name="inherit_id" ref="maintenance_risk.request_view_form"/>
        <field name="arch" type="xml">
            <xpath expr="//header/field[@name='stage_id']" position="before">
                <button name="%(incident_report_action)d" type="action" string="Report an Incident" invisible="not id"
                        context="{'default_request_id': id, 'default_machine_id': equipment_id}"/>
            </xpath>
            <xpath expr="//sheet" position="before">
                <div class="alert alert-danger fw-bold" role="alert" invisible="not risk_barrier_warning">
                    <field name="risk_barrier_warning"/>
                </div>
            </xpath>
            <xpath expr="//notebook" position="before">
                <field name="risk_precursor_ids" widget="risk_links" class="o_risk_wrap o_risk_no_filler" readonly="1" invisible="risk_origin != 'incident'" groups="maintenance_risk.group_technician">
                    <list>
                        <field name="name" string="Register Entry"/>
                        <field name="root_cause"/>
                        <field name="corrective_action"/>
                        <field name="state"/>
                    </list>
                </field>
            </xpath>
        </field>
    </record>

    <record id="request_view_search" model="ir.ui.view">
        <field name="model">maintenance.request</field>
        <field name="inherit_id" ref="maintenance_risk.request_view_search"/>
        <field name="arch" type="xml">
            <filter name="risk_findings" position="after">
                <filter name="risk_incidents" string="From an Incident" domain="[('risk_origin', '=', 'incident')]"/>
            </filter>
        </field>
    </record>
</odoo>
