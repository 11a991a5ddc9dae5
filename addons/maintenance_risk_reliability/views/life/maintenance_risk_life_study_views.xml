<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <template id="life_table">
        <table class="table table-sm o_risk_life_table">
            <thead>
                <tr><th t-foreach="headings" t-as="heading" t-att-class="'text-end' if heading_index >= names else None" t-out="heading"/></tr>
            </thead>
            <tbody>
                <tr t-foreach="rows" t-as="row" t-att-class="'fw-bolder' if row_index == marked else None">
                    <td t-foreach="row" t-as="cell" t-att-class="'text-end text-nowrap' if cell_index >= names else None" t-out="cell"/>
                </tr>
            </tbody>
        </table>
    </template>

    <record id="life_study_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.life.study</field>
        <field name="arch" type="xml">
            <list duplicate="0">
                <field name="name"/>
                <field name="source" optional="show"/>
                <field name="failure_count"/>
                <field name="pattern"/>
                <field name="has_trend" invisible="not has_trend" optional="show"/>
                <field name="optimal_interval" widget="risk_number" options="{'significant': 3}" invisible="not optimal_interval or has_trend"/>
                <field name="unit"/>
                <field name="task_ids" widget="many2many_tags" optional="show"/>
                <field name="company_id" groups="base.group_multi_company" optional="show"/>
            </list>
        </field>
    </record>

    <record id="life_study_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.life.study</field>
        <field name="arch" type="xml">
            <form duplicate="0">
                <header groups="maintenance_risk.group_planner">
                    <button name="action_adopt" type="object" string="Adopt" class="btn-primary" invisible="not optimal_interval or outdated"/>
                    <button name="action_import" type="object" string="Import Lives" invisible="source != 'file'"/>
                    <button name="action_update_lives" type="object" string="Update Lives" invisible="source == 'file'"/>
                    <button name="action_add_like_machines" type="object" string="Add Like Machines" invisible="source == 'machines' or not weak_point_ids"/>
                </header>
                <div class="alert alert-warning" role="alert" invisible="not outdated">
                    The work orders have changed since these lives were gathered. A planner can take them in with Update Lives.
                </div>
                <sheet>
                    <widget name="web_ribbon" title="Archived" bg_color="text-bg-danger" invisible="active"/>
                    <div class="oe_title">
                        <label for="name" string="Life Study"/>
                        <h1><field name="name" placeholder="e.g. Conveyor idler bearings"/></h1>
                    </div>
                    <field name="answer" class="fs-4 mb-3" invisible="not answer or has_trend"/>
                    <div class="alert alert-warning" role="alert" invisible="not problem"><field name="problem"/></div>
                    <div class="alert alert-danger" role="alert" invisible="not has_trend"><field name="trend_note"/></div>
                    <div class="alert alert-warning" role="alert" invisible="not cautions"><field name="cautions"/></div>
                    <div class="alert alert-warning" role="alert" invisible="not interval_cautions"><field name="interval_cautions"/></div>
                    <group>
                        <group>
                            <field name="source" widget="radio"/>
                            <field name="unit"/>
                        </group>
                        <group>
                            <field name="weak_point_ids" widget="many2many_tags" context="{'risk_with_machine': True}" options="{'no_create': True}" invisible="source == 'machines'" required="source == 'weak_points'"/>
                            <field name="equipment_ids" widget="many2many_tags" options="{'no_create': True}" invisible="source != 'machines'" required="source == 'machines'"/>
                            <field name="records_since" invisible="source == 'file'" placeholder="As set on each machine"/>
                            <field name="in_order" invisible="source != 'file'"/>
                            <field name="company_id" groups="base.group_multi_company" options="{'no_create': True}"/>
                        </group>
                    </group>
                    <field name="origin_note" class="text-muted d-block" invisible="not origin_note"/>
                    <notebook>
                        <page string="Optimal Interval" name="interval" invisible="not finding or source == 'machines'">
                            <div class="alert alert-info d-flex align-items-center gap-2" role="status" invisible="not proposed_costs">
                                <field name="proposed_costs" class="flex-grow-1"/>
                                <button name="action_use_proposed_costs" type="object" string="Use These Costs" class="btn-secondary text-nowrap" groups="maintenance_risk.group_planner"/>
                            </div>
                            <group>
                                <group>
                                    <field name="currency_id" invisible="1"/> <!-- For the costs' symbol. -->
                                    <field name="preventive_cost"/>
                                    <field name="corrective_cost"/>
                                    <field name="current_interval" widget="risk_number" placeholder="The task's, if there is one"/>
                                    <field name="criterion" widget="radio" options="{'horizontal': True}"/>
                                    <field name="form"/>
                                    <field name="grid_step" widget="risk_number" placeholder="Automatic" invisible="form != 'paper'"/>
                                </group>
                                <group>
                                    <field name="preventive_hours" widget="risk_number" placeholder="For availability"/>
                                    <field name="repair_hours" widget="risk_number" placeholder="For availability"/>
                                    <field name="standby_ratio" widget="risk_number" invisible="not repair_hours or unit == 'day'"/>
                                    <field name="speed" widget="risk_number" invisible="not repair_hours or unit != 'km'"/>
                                    <field name="availability_weight" widget="percentage" class="oe_inline" invisible="not repair_hours"/>
                                </group>
                            </group>
                            <div class="alert alert-warning" role="alert" invisible="not interval_problem"><field name="interval_problem"/></div>
                            <field name="advice" invisible="not advice"/>
                            <field name="interval_html" widget="risk_rendered" invisible="not advice"/>
                            <field name="interval_charts" widget="risk_life_charts"/>
                        </page>
                        <page string="Fit" name="fit" invisible="problem">
                            <div class="alert alert-info" role="status" invisible="life_ids">
                                <span invisible="source != 'file'">There are no lives yet. Import a file, or type them in under Lives.</span>
                                <span invisible="source == 'file' or id">Save the study to gather its lives.</span>
                                <span invisible="source == 'file' or not id">The work orders show no lives yet.</span>
                            </div>
                            <field name="finding" invisible="not finding or has_trend"/>
                            <field name="trend_note" class="text-muted d-block" invisible="not trend_note or has_trend"/>
                            <div class="row" invisible="not finding">
                                <div class="col-lg-5">
                                    <field name="figures_html" widget="risk_rendered"/>
                                    <group><field name="distribution" placeholder="Chosen by the fit"/></group>
                                </div>
                                <div class="col-lg-7">
                                    <field name="ranking_html" widget="risk_rendered"/>
                                    <p class="text-muted">The lowest AIC fits best, and a difference under 2 decides nothing. The largest gap is between the fitted and the observed share of failed parts.</p>
                                </div>
                            </div>
                            <field name="charts" widget="risk_life_charts"/>
                        </page>
                        <page string="Life Table" name="life_table" invisible="not finding">
                            <group>
                                <group><field name="class_width" widget="risk_number" placeholder="Automatic"/></group>
                                <group><field name="class_start" widget="risk_number"/></group>
                            </group>
                            <field name="life_table_html" widget="risk_rendered"/>
                            <p class="text-muted">Counted from the lives, with no distribution. Surviving is the share still working at the end of a class. Density is the share of all parts that fail per unit of life, and hazard the share of those entering.</p>
                        </page>
                        <page string="Lives" name="lives">
                            <field name="life_ids" readonly="source != 'file'">
                                <list editable="bottom" limit="40" decoration-muted="ending != 'failure'">
                                    <control><create string="Add a life"/></control>
                                    <field name="equipment_id" column_invisible="parent.source == 'file'"/>
                                    <field name="started_at" column_invisible="parent.source == 'file'"/>
                                    <field name="ended_at" column_invisible="parent.source == 'file'"/>
                                    <field name="time" widget="risk_number" options="{'significant': 7}"/>
                                    <field name="ending"/>
                                    <field name="count" column_invisible="parent.source != 'file'"/>
                                    <field name="request_id" column_invisible="parent.source == 'file'"/>
                                </list>
                            </field>
                        </page>
                        <page string="Adopted By" name="tasks" invisible="not task_ids">
                            <field name="task_ids" widget="risk_links">
                                <list class="o_risk_wrap">
                                    <field name="equipment_id"/>
                                    <field name="name"/>
                                    <field name="interval"/>
                                    <field name="due_on"/>
                                    <field name="reason"/>
                                </list>
                            </field>
                            <p class="text-muted">A task keeps its interval when the study changes, until you adopt again.</p>
                        </page>
                        <page string="Notes" name="note">
                            <field name="note" placeholder="The part, the kind of failure, and where the costs came from"/>
                        </page>
                    </notebook>
                    <chatter/>
                </sheet>
            </form>
        </field>
    </record>

    <record id="life_study_view_search" model="ir.ui.view">
        <field name="model">maintenance.risk.life.study</field>
        <field name="arch" type="xml">
            <search>
                <field name="name"/>
                <field name="weak_point_ids"/>
                <filter name="wearing_out" string="Wearing Out" domain="[('pattern', '=', 'wearing_out')]"/>
                <filter name="not_adopted" string="Not Adopted" domain="[('optimal_interval', '>', 0), ('task_ids', '=', False)]"/>
                <separator/>
                <filter name="archived" string="Archived" domain="[('active', '=', False)]"/>
            </search>
        </field>
    </record>

    <record id="life_study_action" model="ir.actions.act_window">
        <field name="name">Life Studies</field>
        <field name="res_model">maintenance.risk.life.study</field>
        <field name="path">life-studies</field>
        <field name="view_mode">list,form</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">Find out whether a part wears out</p>
            <p>A study takes its lives from work orders or a file, and finds the best age at which to replace the part.</p>
        </field>
    </record>
</odoo>
