<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="incident_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.incident</field>
        <field name="arch" type="xml">
            <form duplicate="0">
                <header>
                    <button name="action_open_entry" type="object" string="Open the Register Entry" class="btn-primary" invisible="state != 'registered'" groups="maintenance_risk.group_planner"/>
                    <button name="action_open_chart" type="object" string="Control Chart" invisible="not id" groups="maintenance_risk.group_planner"/>
                    <field name="state" widget="statusbar" statusbar_visible="new,classified"/>
                </header>
                <div groups="maintenance_risk.group_planner">
                    <div class="alert alert-danger" role="alert" invisible="not standing or state != 'registered'"><field name="standing"/></div>
                    <div class="alert alert-info" role="status" invisible="not standing or state == 'registered'"><field name="standing"/></div>
                </div>
                <sheet>
                    <widget name="web_ribbon" title="Archived" bg_color="text-bg-secondary" invisible="active"/>
                    <h2><field name="name" widget="text" options="{'line_breaks': False}" class="w-100" placeholder="What happened, in one line"/></h2>
                    <group>
                        <group string="Report">
                            <field name="equipment_id" options="{'no_create': True, 'no_open': True}"/>
                            <field name="occurred_at"/>
                            <field name="reporter_id" options="{'no_open': True}"/>
                            <field name="request_id" invisible="not request_id"/>
                            <field name="harm_reported" string="Injury or Damage"/>
                            <field name="description"/>
                            <field name="photo" widget="image" options="{'size': [0, 140], 'zoom': True}" invisible="not photo and id"/>
                        </group>
                        <group string="Classification">
                            <field name="kind" widget="radio"/>
                            <field name="cause"/>
                            <field name="criticality"/>
                            <label for="damage" groups="maintenance_risk.group_planner"/>
                            <div class="d-flex align-items-baseline gap-2" groups="maintenance_risk.group_planner">
                                <field name="currency_name" class="w-auto text-nowrap"/>
                                <field name="damage" widget="risk_number" placeholder="Its cost, if any"/>
                            </div>
                            <field name="weak_point_id" options="{'no_create': True}" domain="[('equipment_id', '=', equipment_id)]" groups="maintenance_risk.group_planner"/>
                        </group>
                    </group>
                    <div groups="maintenance_risk.group_planner">
                        <separator string="Rating"/>
                        <group>
                            <group>
                                <field name="tree_id" options="{'no_create': True}" placeholder="Choose one, or enter a rating"
                                       domain="['|', ('equipment_id', '=', equipment_id or 0), ('category_id', '=', category_id or 0)]"/>
                                <field name="rating" widget="risk_number" placeholder="From 0 to 1" invisible="tree_id" readonly="tree_id"/>
                            </group>
                            <group>
                                <label for="consequence"/>
                                <div class="d-flex align-items-baseline gap-2">
                                    <field name="currency_name" class="w-auto text-nowrap"/>
                                    <field name="consequence" widget="risk_number" placeholder="Unknown"/>
                                </div>
                            </group>
                            <group invisible="not tree_id">
                                <field name="failed_barrier_ids" string="Failed" widget="many2many_checkboxes" domain="[('id', 'in', tree_barrier_ids)]"/>
                            </group>
                            <group invisible="not tree_id">
                                <field name="held_barrier_ids" string="Held" widget="many2many_checkboxes" domain="[('id', 'in', tree_barrier_ids)]"/>
                            </group>
                        </group>
                        <div class="alert alert-info" role="status" invisible="not tree_changed">
                            The tree has been edited since. This incident keeps the tree by which it was rated.
                            <button name="action_rate_again" type="object" string="Rate by Today's Tree" class="btn-link p-0 align-baseline"/>
                        </div>
                        <field name="working" invisible="not working"/>
                        <field name="drawing" widget="risk_rendered" invisible="not drawing"/>
                    </div>
                </sheet>
                <chatter groups="maintenance_risk.group_planner"/>
            </form>
        </field>
    </record>

    <record id="incident_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.incident</field>
        <field name="arch" type="xml">
            <list duplicate="0">
                <field name="occurred_at"/>
                <field name="equipment_id"/>
                <field name="name"/>
                <field name="kind"/>
                <field name="cause" optional="hide"/>
                <field name="criticality" optional="hide"/>
                <field name="weak_point_id" optional="hide" groups="maintenance_risk.group_planner"/>
                <field name="rating" widget="risk_number" options="{'significant': 4}" groups="maintenance_risk.group_planner"/>
                <field name="state" widget="badge" decoration-warning="state == 'new'" decoration-danger="state == 'registered'"/>
            </list>
        </field>
    </record>

    <record id="incident_view_kanban" model="ir.ui.view">
        <field name="model">maintenance.risk.incident</field>
        <field name="arch" type="xml">
            <kanban create="0">
                <header>
                    <button name="%(incident_report_action)d" type="action" string="Report an Incident" class="btn-primary" display="always"/>
                </header>
                <templates>
                    <t t-name="card">
                        <field name="name" class="fw-bold"/>
                        <field name="equipment_id"/>
                        <footer>
                            <field name="occurred_at"/>
                            <field name="state" widget="badge" class="ms-auto" decoration-warning="state == 'new'" decoration-danger="state == 'registered'"/>
                        </footer>
                    </t>
                </templates>
            </kanban>
        </field>
    </record>

    <record id="incident_view_search" model="ir.ui.view">
        <field name="model">maintenance.risk.incident</field>
        <field name="arch" type="xml">
            <search>
                <field name="name" filter_domain="['|', ('name', 'ilike', self), ('description', 'ilike', self)]"/>
                <field name="equipment_id"/>
                <field name="weak_point_id" groups="maintenance_risk.group_planner"/>
                <filter name="to_classify" string="To Classify" domain="[('state', '=', 'new')]"/>
                <filter name="to_rate" string="To Rate" domain="[('kind', '=', 'disturbance'), ('rating', '=', False)]"/>
                <filter name="registered" string="In the Register" domain="[('state', '=', 'registered')]"/>
                <separator/>
                <filter name="day" string="Day" date="occurred_on"/>
                <separator/>
                <filter name="archived" string="Archived" domain="[('active', '=', False)]"/>
                <group>
                    <filter name="by_machine" string="Machine" context="{'group_by': 'equipment_id'}"/>
                    <filter name="by_kind" string="Kind" context="{'group_by': 'kind'}"/>
                    <filter name="by_cause" string="Cause" context="{'group_by': 'cause'}"/>
                    <filter name="by_day" string="Day" context="{'group_by': 'occurred_on'}"/>
                </group>
            </search>
        </field>
    </record>

    <record id="incident_action" model="ir.actions.act_window">
        <field name="name">Incidents</field>
        <field name="res_model">maintenance.risk.incident</field>
        <field name="path">incidents</field>
        <field name="view_mode">list,kanban,form</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">No incidents have been reported</p>
            <p>Any employee can report one under Risk, Safety. Small disturbances announce accidents.</p>
        </field>
    </record>

    <record id="my_incident_action" model="ir.actions.act_window">
        <field name="name">My Reports</field>
        <field name="res_model">maintenance.risk.incident</field>
        <field name="path">my-incident-reports</field>
        <field name="view_mode">kanban,form</field>
        <field name="domain">[('reporter_id', '=', uid)]</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">You have not reported anything</p>
            <p>Near misses count too. Only you and the planners see who reported.</p>
        </field>
    </record>
</odoo>
