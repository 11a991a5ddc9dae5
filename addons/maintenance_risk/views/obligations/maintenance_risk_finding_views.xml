<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="finding_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.finding</field>
        <field name="arch" type="xml">
            <list create="0" delete="0" class="o_risk_wrap" decoration-muted="state != 'open'">
                <field name="deadline" decoration-danger="is_overdue" decoration-bf="is_overdue"/>
                <field name="severity" widget="badge" decoration-danger="severity == 'stop'" decoration-warning="severity == 'repair'"/>
                <field name="equipment_id"/>
                <field name="place"/>
                <field name="name"/>
                <field name="note"/>
                <field name="found_on"/>
                <field name="found_by" optional="hide"/>
                <field name="state" optional="show"/>
                <field name="resolution" optional="hide"/>
            </list>
        </field>
    </record>

    <record id="finding_view_kanban" model="ir.ui.view">
        <field name="model">maintenance.risk.finding</field>
        <field name="arch" type="xml">
            <kanban create="0" records_draggable="0">
                <templates>
                    <t t-name="card">
                        <field name="display_name" class="fw-bold fs-5"/>
                        <field name="equipment_id" class="text-muted"/>
                        <field name="note"/>
                        <footer>
                            <field name="severity" widget="badge" decoration-danger="severity == 'stop'" decoration-warning="severity == 'repair'"/>
                            <span class="badge text-bg-danger ms-auto" invisible="not is_overdue">Overdue</span>
                            <field name="deadline" class="ms-auto"/>
                        </footer>
                    </t>
                </templates>
            </kanban>
        </field>
    </record>

    <record id="finding_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.finding</field>
        <field name="arch" type="xml">
            <form create="0" delete="0" duplicate="0">
                <header>
                    <button name="action_close" type="object" string="Close the Finding" class="btn-primary" invisible="state != 'open'"/>
                    <button name="action_defer" type="object" string="Ask to Defer" invisible="state != 'open' or severity == 'stop'"/>
                    <button name="action_reopen" type="object" string="Reopen" invisible="state == 'open'"/>
                    <field name="state" widget="statusbar" statusbar_visible="open,done"/>
                </header>
                <div class="alert alert-danger" role="alert" invisible="state != 'open' or severity != 'stop'">
                    <strong>The machine must not run until this is dealt with.</strong>
                </div>
                <div class="alert alert-danger" role="alert" invisible="not is_overdue">This finding is past its deadline.</div>
                <sheet>
                    <h1><field name="display_name"/></h1>
                    <group>
                        <group>
                            <field name="equipment_id"/>
                            <field name="weak_point_id" invisible="not weak_point_id"/>
                            <field name="place" string="Part Of" invisible="weak_point_id"/>
                            <field name="note"/>
                            <field name="reading" invisible="not reading"/>
                            <field name="found_by"/>
                            <field name="found_on"/>
                            <field name="order_id" invisible="not order_id"/>
                        </group>
                        <group>
                            <field name="severity" widget="radio" readonly="state != 'open'"/>
                            <field name="deadline"/>
                            <field name="deadline_reason" class="text-muted"/>
                            <field name="request_id" invisible="not request_id"/>
                            <field name="closed_by" invisible="state == 'open'"/>
                            <field name="closed_on" invisible="state == 'open'"/>
                        </group>
                    </group>
                    <group>
                        <field name="resolution" readonly="state != 'open'" placeholder="e.g. Crack ground out and welded, then tested"/>
                    </group>
                    <field name="photo_entry_ids" mode="kanban" invisible="not photo_entry_ids">
                        <kanban>
                            <templates>
                                <t t-name="card">
                                    <field name="photo" widget="image" options="{'size': [0, 180], 'img_class': 'mw-100'}"/>
                                    <small class="text-muted"><field name="author_name"/>, <field name="entered_at"/></small>
                                </t>
                            </templates>
                        </kanban>
                    </field>
                    <notebook>
                        <page string="Entries" name="entries"><field name="entry_ids"/></page>
                        <page string="Deferrals" name="deferrals" invisible="not deferral_ids"><field name="deferral_ids"/></page>
                    </notebook>
                </sheet>
                <chatter/>
            </form>
        </field>
    </record>

    <record id="finding_view_search" model="ir.ui.view">
        <field name="model">maintenance.risk.finding</field>
        <field name="arch" type="xml">
            <search>
                <field name="equipment_id"/>
                <field name="weak_point_id"/>
                <field name="note"/>
                <filter name="open" string="Open" domain="[('state', '=', 'open')]"/>
                <separator/>
                <filter name="overdue" string="Overdue" domain="[('is_overdue', '=', True)]"/>
                <filter name="stop" string="Stop the machine" domain="[('severity', '=', 'stop')]"/>
                <group>
                    <filter name="by_machine" string="Machine" context="{'group_by': 'equipment_id'}"/>
                    <filter name="by_weak_point" string="Weak Point" context="{'group_by': 'weak_point_id'}"/>
                    <filter name="by_severity" string="Severity" context="{'group_by': 'severity'}"/>
                </group>
            </search>
        </field>
    </record>

    <record id="open_finding_action" model="ir.actions.act_window">
        <field name="name">Findings</field>
        <field name="res_model">maintenance.risk.finding</field>
        <field name="path">open-findings</field>
        <field name="view_mode">list,kanban,form</field>
        <field name="context">{'search_default_open': 1}</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_neutral_face">No findings</p>
            <p>What technicians mark as a finding on a checklist appears here.</p>
        </field>
    </record>
</odoo>
