<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="survey_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.survey</field>
        <field name="arch" type="xml">
            <form create="0" duplicate="0" class="o_risk_survey">
                <sheet>
                    <div class="alert alert-success d-flex align-items-center gap-3" role="status" invisible="state != 'submitted'">
                        <span class="flex-grow-1">These answers are submitted.</span>
                        <button name="action_reopen" type="object" string="Change Answers" class="btn-secondary" invisible="assessment_state != 'draft'"/>
                    </div>
                    <div class="alert alert-info" role="status" invisible="state != 'closed'">
                        The assessment was approved without this survey.
                    </div>
                    <div class="d-flex gap-3 justify-content-between">
                        <div>
                            <h1><field name="name"/></h1>
                            <div class="o_risk_facts text-muted">
                                <field name="equipment_id" options="{'no_open': True}"/>
                                <span>Age: <field name="machine_age"/></span>
                                <field name="assembly_path" invisible="not assembly_path"/>
                                <span invisible="not redundant">Another part takes over if it fails</span>
                                <span invisible="redundant">No other part takes over if it fails</span>
                                <span invisible="not expert_id or expert_id == uid">Answers of <field name="respondent"/></span>
                            </div>
                            <field name="description" invisible="not description" class="mt-2"/>
                        </div>
                        <field name="picture" widget="image" invisible="not picture" options="{'img_class': 'o_risk_picture', 'zoom': True}"/>
                    </div>
                    <group invisible="expert_id">
                        <field name="expert_name" readonly="state != 'open'"/>
                    </group>
                    <separator string="Rate it"/>
                    <p class="text-muted" invisible="state != 'open'">
                        Click a grade. If you are between two, click or drag along the line under them.
                    </p>
                    <field name="rating_ids" widget="risk_ratings" readonly="state != 'open'">
                        <list limit="15">
                            <field name="name"/>
                            <field name="question"/>
                            <field name="grades"/>
                            <field name="meanings"/>
                            <field name="position"/>
                        </list>
                    </field>
                    <separator string="Weigh it"/>
                    <p class="text-muted" invisible="state != 'open'">
                        “A little more” counts as twice as much, and “much more” as three times.
                    </p>
                    <field name="prefilled" invisible="1"/>
                    <field name="comparison_ids" widget="risk_comparisons" readonly="state != 'open'">
                        <list limit="105">
                            <field name="left_name"/>
                            <field name="right_name"/>
                            <field name="answer"/>
                        </list>
                    </field>
                    <div class="alert alert-warning" role="alert" invisible="not inconsistency">
                        <field name="inconsistency"/>
                    </div>
                    <field name="comment" placeholder="Anything the planner should know (optional)" readonly="state != 'open'"/>
                    <div class="d-flex flex-wrap align-items-center gap-3 mt-3" invisible="state != 'open'">
                        <button name="action_submit" type="object" string="Submit and Go to Next" class="btn-primary btn-lg" invisible="not remaining_count" data-hotkey="q"/>
                        <button name="action_submit" type="object" string="Submit" class="btn-primary btn-lg" invisible="remaining_count" data-hotkey="q"/>
                        <span class="o_risk_sentence text-muted" invisible="not remaining_count"><field name="remaining_count"/> more after this one</span>
                    </div>
                </sheet>
            </form>
        </field>
    </record>

    <record id="survey_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.survey</field>
        <field name="arch" type="xml">
            <list create="0" duplicate="0">
                <field name="name" string="Weak Point"/>
                <field name="equipment_id"/>
                <field name="deadline"/>
                <field name="state" widget="badge" decoration-info="state == 'open'" decoration-success="state == 'submitted'"/>
            </list>
        </field>
    </record>

    <record id="survey_view_kanban" model="ir.ui.view">
        <field name="model">maintenance.risk.survey</field>
        <field name="arch" type="xml">
            <kanban create="0" records_draggable="0">
                <templates>
                    <t t-name="card">
                        <field name="name" class="fw-bold fs-5"/>
                        <field name="equipment_id" class="text-muted"/>
                        <footer>
                            <field name="state" widget="badge" decoration-info="state == 'open'" decoration-success="state == 'submitted'"/>
                            <span class="ms-auto" invisible="not deadline">Answer by <field name="deadline"/></span>
                        </footer>
                    </t>
                </templates>
            </kanban>
        </field>
    </record>

    <record id="survey_view_search" model="ir.ui.view">
        <field name="model">maintenance.risk.survey</field>
        <field name="arch" type="xml">
            <search>
                <field name="name"/>
                <filter name="open" string="To Answer" domain="[('state', '=', 'open')]"/>
                <filter name="submitted" string="Submitted" domain="[('state', '=', 'submitted')]"/>
                <separator invisible="1"/>
                <filter name="filter_activities_my" string="My Activities" invisible="1" domain="[('activity_user_id', '=', uid)]"/>
            </search>
        </field>
    </record>

    <record id="my_survey_action" model="ir.actions.act_window">
        <field name="name">My Surveys</field>
        <field name="res_model">maintenance.risk.survey</field>
        <field name="path">my-surveys</field>
        <field name="view_mode">kanban,list,form</field>
        <field name="domain">[('expert_id', '=', uid)]</field>
        <field name="context">{'search_default_open': 1}</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">No surveys are waiting for you</p>
            <p>When a planner asks you to rate a weak point, it appears here.</p>
        </field>
    </record>
</odoo>
