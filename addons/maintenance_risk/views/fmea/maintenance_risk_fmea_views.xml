<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="fmea_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.fmea</field>
        <field name="arch" type="xml">
            <list import="0">
                <header>
                    <button name="%(fmea_import_action)d" type="action" string="Import a Worksheet" display="always" groups="maintenance_risk.group_planner"/>
                </header>
                <field name="name"/>
                <field name="equipment_id"/>
                <field name="category_id"/>
                <field name="row_count" string="Rows"/>
                <field name="revision"/>
                <field name="state" widget="badge" decoration-info="state == 'draft'" decoration-success="state == 'approved'"/>
                <field name="company_id" groups="base.group_multi_company"/>
            </list>
        </field>
    </record>

    <record id="fmea_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.fmea</field>
        <field name="arch" type="xml">
            <form>
                <header>
                    <button name="action_open_rows" type="object" string="Open Worksheet" class="btn-primary"/>
                    <button name="action_approve" type="object" context="{'risk_on_screen': True}" string="Approve" invisible="state != 'draft' or not row_count" groups="maintenance_risk.group_planner"/>
                    <button name="action_new_revision" type="object" string="New Revision" invisible="state != 'approved'" groups="maintenance_risk.group_planner"/>
                    <button name="action_import" type="object" string="Import" invisible="state != 'draft'" groups="maintenance_risk.group_planner"/>
                    <button name="action_export_excel" type="object" string="Excel" invisible="not row_count"/>
                    <button name="action_print" type="object" string="PDF" invisible="not row_count"/>
                    <field name="state" widget="statusbar"/>
                </header>
                <div class="alert alert-warning" role="alert" invisible="state != 'draft' or not has_open_evidence" groups="maintenance_risk.group_planner">
                    <label for="lowering_reason" class="fw-bold"/>
                    <field name="lowering_reason" placeholder="Needed if this draft lowers the zone of a weak point with an open finding or test"/>
                </div>
                <div class="alert alert-warning" role="alert" invisible="not higher_zone_alerted">
                    This draft puts a weak point in a higher zone than the plan. Zones change only when you approve it.
                </div>
                <sheet>
                    <div class="oe_button_box" name="button_box">
                        <button name="action_open_modes" type="object" class="oe_stat_button" icon="fa-bolt">
                            <field name="mode_count" widget="statinfo" string="Failure Modes"/>
                        </button>
                        <button name="action_open_components" type="object" class="oe_stat_button" icon="fa-sitemap">
                            <field name="component_count" widget="statinfo" string="Components"/>
                        </button>
                        <button name="action_open_actions" type="object" class="oe_stat_button" icon="fa-tasks">
                            <field name="action_count" widget="statinfo"/>
                        </button>
                    </div>
                    <widget name="web_ribbon" title="Archived" bg_color="text-bg-danger" invisible="active"/>
                    <h1><field name="name" placeholder="e.g. Fuel system"/></h1>
                    <field name="summary" class="fs-4 mb-3" invisible="not summary"/>
                    <group>
                        <group>
                            <field name="equipment_id" invisible="category_id" required="not category_id" readonly="state != 'draft'"/>
                            <field name="category_id" invisible="equipment_id" readonly="state != 'draft'"/>
                            <field name="revision"/>
                            <field name="company_id" groups="base.group_multi_company" readonly="state != 'draft'"/>
                        </group>
                        <group>
                            <field name="scale_id" options="{'no_create': True, 'no_open': True}" readonly="state != 'draft'"/>
                            <field name="hours" widget="risk_number" invisible="not hours and state != 'draft'" placeholder="For rates, such as 8760" readonly="state != 'draft'"/>
                        </group>
                    </group>
                    <field name="overview" widget="risk_fmea_overview" invisible="not overview"/>
                    <p class="o_risk_sentence text-muted" invisible="not unrated_count">
                        Rows left out of the RPN totals, as a rating is missing: <field name="unrated_count"/>
                    </p>
                    <notebook>
                        <page string="Needs Attention" name="unattended" invisible="not row_count">
                            <p class="text-muted" invisible="not unattended_mode_ids">These modes have a high Action Priority or an unacceptable risk, and neither a task nor an action.</p>
                            <p class="text-muted" invisible="unattended_mode_ids">No high-priority mode is without a task or an action.</p>
                            <field name="unattended_mode_ids" widget="risk_links" invisible="not unattended_mode_ids">
                                <list limit="15" class="o_risk_wrap">
                                    <field name="component_id"/>
                                    <field name="name"/>
                                    <field name="worst_rpn" widget="risk_number"/>
                                    <field name="priority"/>
                                    <field name="risk_class"/>
                                    <field name="strategy"/>
                                </list>
                            </field>
                        </page>
                        <page string="Weak Points" name="weak_points" invisible="not weak_point_ids">
                            <field name="weak_point_ids" widget="risk_links" readonly="1">
                                <list>
                                    <field name="equipment_id"/>
                                    <field name="display_name" string="Weak Point"/>
                                    <field name="zone" widget="risk_zone"/>
                                    <field name="next_due_on"/>
                                </list>
                            </field>
                        </page>
                        <page string="Revisions" name="revisions" invisible="not revision_ids">
                            <button name="action_compare" type="object" string="Compare Revisions" class="btn-secondary mb-3"/>
                            <field name="revision_ids" readonly="1">
                                <list no_open="1">
                                    <field name="number"/>
                                    <field name="approved_on"/>
                                    <field name="approved_by_id"/>
                                    <button name="action_export_excel" type="object" string="Excel" class="btn-link"/>
                                    <button name="action_print" type="object" string="PDF" class="btn-link"/>
                                </list>
                            </field>
                        </page>
                        <page string="Scale" name="scale">
                            <field name="step_ids" class="pe-none"/>
                        </page>
                        <page string="System and Notes" name="system">
                            <group>
                                <group><field name="needed" widget="risk_number" placeholder="All" readonly="state != 'draft'"/></group>
                                <group><field name="pass_up" widget="risk_number" readonly="state != 'draft'"/></group>
                            </group>
                            <field name="note" placeholder="Scope, sources and assumptions"/>
                        </page>
                    </notebook>
                </sheet>
                <chatter/>
            </form>
        </field>
    </record>

    <record id="fmea_view_search" model="ir.ui.view">
        <field name="model">maintenance.risk.fmea</field>
        <field name="arch" type="xml">
            <search>
                <field name="name"/>
                <field name="equipment_id"/>
                <field name="category_id"/>
                <filter name="draft" string="Draft" domain="[('state', '=', 'draft')]"/>
                <separator/>
                <filter name="archived" string="Archived" domain="[('active', '=', False)]"/>
            </search>
        </field>
    </record>

    <record id="fmea_action" model="ir.actions.act_window">
        <field name="name">FMEA Sheets</field>
        <field name="res_model">maintenance.risk.fmea</field>
        <field name="path">fmea-sheets</field>
        <field name="view_mode">list,form</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">Import the FMEA spreadsheet that you have, or start a new sheet</p>
            <p>Its failure modes can then become weak points and inspections.</p>
        </field>
    </record>
</odoo>
