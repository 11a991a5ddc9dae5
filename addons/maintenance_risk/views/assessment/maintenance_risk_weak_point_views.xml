<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="weak_point_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.weak.point</field>
        <field name="arch" type="xml">
            <list expand="1">
                <header>
                    <button name="action_invite" type="object" string="Invite Experts" groups="maintenance_risk.group_planner"/>
                </header>
                <field name="code" width="60px"/>
                <field name="name"/>
                <field name="equipment_id"/>
                <field name="aspect" optional="hide"/>
                <field name="assembly_path" optional="hide"/>
                <field name="rank" invisible="not rank"/>
                <field name="zone" widget="risk_zone"/>
                <field name="score" digits="[16, 2]" invisible="not score"/>
                <field name="synthesis_score" digits="[16, 3]" string="Synthesis" invisible="not synthesis_score" optional="hide"/>
                <field name="next_due_on"/>
                <field name="review_needed" invisible="not review_needed" optional="show"/>
                <field name="activity_ids" widget="list_activity" optional="hide"/>
                <field name="company_id" groups="base.group_multi_company" optional="show"/>
            </list>
        </field>
    </record>

    <record id="weak_point_view_kanban" model="ir.ui.view">
        <field name="model">maintenance.risk.weak.point</field>
        <field name="arch" type="xml">
            <kanban records_draggable="0" quick_create="0" group_create="0">
                <templates>
                    <t t-name="card">
                        <field name="display_name" class="fw-bold fs-5"/>
                        <field name="equipment_id" class="text-muted"/>
                        <footer>
                            <field name="zone" widget="risk_zone"/>
                            <span class="ms-auto" invisible="not next_due_on">Due <field name="next_due_on"/></span>
                        </footer>
                    </t>
                </templates>
            </kanban>
        </field>
    </record>

    <record id="weak_point_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.weak.point</field>
        <field name="arch" type="xml">
            <form>
                <header groups="maintenance_risk.group_planner">
                    <button name="action_open_draft" type="object" string="Open Draft" class="btn-primary" invisible="not draft_assessment_id"/>
                    <button name="action_invite" type="object" string="Invite Experts" class="btn-primary" invisible="draft_assessment_id"/>
                    <button name="action_invite" type="object" string="Invite Experts" invisible="not draft_assessment_id"/>
                    <button name="action_open_draft" type="object" string="Key In Paper Forms" invisible="draft_assessment_id"/>
                    <button name="action_enter_means" type="object" string="Enter Agreed Means" invisible="draft_assessment_id"/>
                </header>
                <div class="alert alert-info" role="status" invisible="not id or zone">
                    This weak point has no zone yet. It gets one when an assessment, or its FMEA sheet, is approved. Until then its tasks are planned at the policy's interim zone, if it has one.
                </div>
                <div name="nothing_planned" class="alert alert-danger" role="alert" invisible="not zone or next_due_on or not active">
                    Nothing is planned for this weak point. Add a task that recurs, or check that its machine is in service.
                </div>
                <div class="alert alert-warning" role="alert" groups="maintenance_risk.group_planner" invisible="not zone or not draft_zone or draft_zone &lt;= zone">
                    The draft is in a higher zone than the plan. The inspections change only when you approve it.
                </div>
                <div class="alert alert-warning" role="alert" invisible="not review_needed">
                    <strong>The assessment needs a review.</strong>
                    <field name="review_reason"/>
                </div>
                <div class="alert alert-warning" role="alert" invisible="not needs_spares or spares_note">
                    In this zone, keep spares, tools and exchange units ready. List them under Spares.
                </div>
                <sheet>
                    <div class="oe_button_box" name="button_box" groups="maintenance_risk.group_planner">
                        <button name="action_open_approved" type="object" class="oe_stat_button" icon="fa-bar-chart" string="Assessment" invisible="not approved_assessment_id"/>
                    </div>
                    <widget name="web_ribbon" title="Archived" bg_color="text-bg-danger" invisible="active"/>
                    <field name="image_1920" widget="image" class="oe_avatar" options="{'preview_image': 'image_256', 'zoom': True}"/>
                    <div class="oe_title">
                        <label for="name" string="Weak Point"/>
                        <h1><field name="name" placeholder="e.g. Slewing platform"/></h1>
                    </div>
                    <group>
                        <group>
                            <field name="equipment_id" options="{'no_quick_create': True}"/>
                            <field name="code" placeholder="The next free one"/>
                            <field name="assembly_path" placeholder="e.g. Superstructure / Mast"/>
                            <field name="redundant"/>
                            <field name="aspect"/>
                            <field name="template_id" required="1" options="{'no_create': True, 'no_open': True}"/>
                            <field name="planner_id" widget="many2one_avatar_user" options="{'no_create': True}"/>
                            <field name="company_id" groups="base.group_multi_company"/>
                        </group>
                        <group invisible="not zone">
                            <field name="zone" widget="risk_zone"/>
                            <field name="risk_summary" string="Why" invisible="not risk_summary"/>
                            <field name="score" string="Score, 1 to 5" digits="[16, 2]" invisible="not score"/>
                            <field name="rank" string="Rank on Machine" invisible="not rank"/>
                            <field name="next_due_on"/>
                        </group>
                    </group>
                    <notebook>
                        <page string="Tasks" name="tasks">
                            <field name="task_ids" context="{'form_view_ref': 'maintenance_risk.task_view_form_inline'}">
                                <list class="o_risk_wrap" decoration-muted="not due_on">
                                    <control><create string="Add a task"/></control>
                                    <field name="sequence" widget="handle"/>
                                    <field name="name"/>
                                    <field name="kind" optional="hide"/>
                                    <field name="interval"/>
                                    <field name="due_on"/>
                                    <field name="reason"/>
                                </list>
                            </field>
                            <p name="gets_visual_check" class="text-muted" invisible="task_ids or zone">With no tasks, it gets a visual check.</p>
                        </page>
                        <page string="Description" name="description">
                            <field name="description" placeholder="What can fail here, and how it shows. Experts see this."/>
                        </page>
                        <page string="Spares" name="spares">
                            <field name="spares_note" placeholder="Spares, tools and exchange units, and where they are kept"/>
                        </page>
                        <page string="History" name="history">
                            <separator string="Revisions" groups="maintenance_risk.group_planner"/>
                            <field name="assessment_ids" readonly="1" widget="risk_links" groups="maintenance_risk.group_planner">
                                <list>
                                    <field name="revision"/>
                                    <field name="state"/>
                                    <field name="zone" widget="risk_zone"/>
                                    <field name="score" digits="[16, 2]" invisible="not zone"/>
                                    <field name="approved_on"/>
                                    <field name="approved_by_id"/>
                                </list>
                            </field>
                        </page>
                    </notebook>
                </sheet>
                <chatter/>
            </form>
        </field>
    </record>

    <record id="weak_point_view_pivot" model="ir.ui.view">
        <field name="model">maintenance.risk.weak.point</field>
        <field name="arch" type="xml">
            <pivot>
                <field name="equipment_id" type="row"/>
                <field name="zone" type="col"/>
            </pivot>
        </field>
    </record>

    <record id="weak_point_view_graph" model="ir.ui.view">
        <field name="model">maintenance.risk.weak.point</field>
        <field name="arch" type="xml">
            <graph>
                <field name="zone"/>
                <field name="aspect"/>
            </graph>
        </field>
    </record>

    <record id="weak_point_view_calendar" model="ir.ui.view">
        <field name="model">maintenance.risk.weak.point</field>
        <field name="arch" type="xml">
            <calendar date_start="next_due_on" mode="month" color="equipment_id" create="0" edit="0" delete="0" quick_create="0" scales="month,year">
                <field name="equipment_id" filters="1"/>
                <field name="zone"/>
            </calendar>
        </field>
    </record>

    <record id="weak_point_view_search" model="ir.ui.view">
        <field name="model">maintenance.risk.weak.point</field>
        <field name="arch" type="xml">
            <search>
                <field name="name" filter_domain="['|', '|', ('code', 'ilike', self), ('name', 'ilike', self), ('assembly_path', 'ilike', self)]"/>
                <field name="equipment_id"/>
                <filter name="high" string="Zones 4 and 5" domain="[('zone', 'in', ['4', '5'])]"/>
                <filter name="unassessed" string="Not Assessed" domain="[('zone', '=', False)]"/>
                <filter name="review" string="Needs Review" domain="[('review_needed', '=', True)]"/>
                <filter name="unplanned" string="Nothing Planned" domain="[('next_due_on', '=', False)]"/>
                <separator/>
                <filter name="archived" string="Archived" domain="[('active', '=', False)]"/>
                <group>
                    <filter name="by_machine" string="Machine" context="{'group_by': 'equipment_id'}"/>
                    <filter name="by_zone" string="Zone" context="{'group_by': 'zone'}"/>
                    <filter name="by_aspect" string="Risk Aspect" context="{'group_by': 'aspect'}"/>
                </group>
            </search>
        </field>
    </record>

    <record id="weak_point_action" model="ir.actions.act_window">
        <field name="name">Weak Points</field>
        <field name="res_model">maintenance.risk.weak.point</field>
        <field name="path">weak-points</field>
        <field name="view_mode">list,kanban,calendar,pivot,graph,form</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">Name a machine's weak points</p>
            <p>Experts rate each one, and its risk zone sets how often it is inspected.</p>
        </field>
    </record>
</odoo>
