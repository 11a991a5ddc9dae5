<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="ranking_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.ranking</field>
        <field name="arch" type="xml">
            <form>
                <header>
                    <button name="action_invite" type="object" string="Invite Experts" class="btn-primary"/>
                    <button name="action_key_in_paper_form" type="object" string="Key In a Paper Form"/>
                </header>
                <div class="alert alert-success" role="status" invisible="not approval_words"><field name="approval_words"/></div>
                <div class="alert alert-info" role="status" invisible="summary">
                    List the elements, then invite experts or key in their paper forms. The result appears when the first survey is submitted.
                </div>
                <div class="alert alert-warning" role="alert" invisible="not gaps">
                    <strong>The result can still change.</strong>
                    <field name="gaps"/>
                </div>
                <sheet>
                    <h1><field name="name" widget="text" options="{'line_breaks': False}" class="w-100" placeholder="e.g. Elements of the switch"/></h1>
                    <group>
                        <group>
                            <field name="equipment_id" options="{'no_create': True}" invisible="category_id and not equipment_id" required="not category_id"/>
                            <field name="category_id" options="{'no_create': True}" invisible="equipment_id and not category_id" placeholder="In place of a machine"/>
                        </group>
                        <group>
                            <field name="sheet_id" options="{'no_create': True}" placeholder="To take the elements from (optional)"/>
                            <field name="company_id" groups="base.group_multi_company" options="{'no_create': True}"/>
                        </group>
                    </group>
                    <notebook>
                        <page string="Result" name="result" invisible="not summary">
                            <field name="summary" class="fs-4"/>
                            <field name="snapshot" widget="risk_ranking_result"/>
                        </page>
                        <page string="Zones" name="zones" invisible="not summary">
                            <p class="text-muted">
                                A ranking compares its elements only with each other, so it cannot know their zones. Check the proposed ones, and choose your own where they differ.
                            </p>
                            <field name="ranked_ids" mode="list,kanban">
                                <list editable="bottom" create="0" delete="0" limit="200" default_order="rank, id" class="o_risk_wrap">
                                    <field name="rank"/>
                                    <field name="name" readonly="1"/>
                                    <field name="risk_group"/>
                                    <field name="proposed_zone" widget="risk_zone"/>
                                    <field name="chosen_zone" placeholder="As proposed"/>
                                </list>
                                <kanban create="0" delete="0" limit="200" default_order="rank, id">
                                    <templates>
                                        <t t-name="card" class="flex-row justify-content-between align-items-center gap-2">
                                            <span><field name="rank"/>. <field name="name"/></span>
                                            <field name="proposed_zone" widget="risk_zone" invisible="chosen_zone"/>
                                            <field name="chosen_zone" widget="risk_zone" invisible="not chosen_zone"/>
                                        </t>
                                    </templates>
                                </kanban>
                                <form>
                                    <group>
                                        <field name="name" readonly="1"/>
                                        <field name="proposed_zone" widget="risk_zone"/>
                                        <field name="chosen_zone" placeholder="As proposed"/>
                                    </group>
                                </form>
                            </field>
                            <button name="action_approve" type="object" string="Approve These Zones" class="btn-primary mt-2"
                                    confirm="Each element gets a weak point in its zone, and is planned from now on."/>
                        </page>
                        <page string="Elements" name="elements">
                            <p class="text-muted" invisible="not survey_ids">
                                If you add an element, the experts are asked to rate it and their other answers still count. A renamed element keeps its ratings.
                            </p>
                            <div class="d-flex flex-wrap gap-2 mb-2 pt-2" invisible="not sheet_id">
                                <button name="action_add_components" type="object" string="Add the Sheet's Components" class="btn-secondary"/>
                                <button name="action_add_modes" type="object" string="Add the Sheet's Failure Modes" class="btn-secondary"/>
                            </div>
                            <field name="element_ids">
                                <list editable="bottom" limit="200" class="o_risk_wrap">
                                    <control><create string="Add an element"/></control>
                                    <field name="sequence" widget="handle"/>
                                    <field name="name"/>
                                    <field name="description" optional="show"/>
                                    <field name="included" width="64px" widget="boolean_toggle" options="{'autosave': False}"/>
                                </list>
                            </field>
                            <label for="instructions" class="fw-bold"/>
                            <field name="instructions" placeholder="What the experts should assume, such as the load or the period (optional)"/>
                        </page>
                        <page string="Surveys" name="surveys" invisible="not survey_ids">
                            <field name="survey_ids" widget="risk_links">
                                <list create="0" class="o_risk_wrap">
                                    <field name="respondent" string="Expert"/>
                                    <field name="state" widget="badge" decoration-info="state == 'open'" decoration-success="state == 'submitted'"/>
                                    <field name="deadline"/>
                                    <field name="submitted_by_id"/>
                                    <field name="comment"/>
                                </list>
                            </field>
                        </page>
                        <page string="Working" name="working" invisible="not summary">
                            <field name="snapshot" widget="risk_ranking_working"/>
                        </page>
                        <page string="Note" name="note">
                            <field name="note" placeholder="For planners only"/>
                        </page>
                    </notebook>
                </sheet>
                <chatter/>
            </form>
        </field>
    </record>

    <record id="ranking_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.ranking</field>
        <field name="arch" type="xml">
            <list>
                <field name="name"/>
                <field name="equipment_id"/>
                <field name="category_id" optional="show"/>
                <field name="summary"/>
                <field name="open_survey_count" invisible="not open_survey_count" width="120px"/>
                <field name="company_id" groups="base.group_multi_company" optional="show"/>
            </list>
        </field>
    </record>

    <record id="ranking_view_kanban" model="ir.ui.view">
        <field name="model">maintenance.risk.ranking</field>
        <field name="arch" type="xml">
            <kanban records_draggable="0">
                <templates>
                    <t t-name="card">
                        <field name="name" class="fw-bold fs-5"/>
                        <field name="equipment_id" class="text-muted" invisible="not equipment_id"/>
                        <field name="category_id" class="text-muted" invisible="not category_id"/>
                        <field name="summary"/>
                        <span invisible="not open_survey_count">Surveys waiting: <field name="open_survey_count"/></span>
                    </t>
                </templates>
            </kanban>
        </field>
    </record>

    <record id="ranking_view_search" model="ir.ui.view">
        <field name="model">maintenance.risk.ranking</field>
        <field name="arch" type="xml">
            <search>
                <field name="name"/>
                <field name="equipment_id"/>
                <field name="category_id"/>
                <field name="element_ids" string="Element"/>
                <filter name="waiting" string="Surveys Waiting" domain="[('survey_ids.state', '=', 'open')]"/>
                <group>
                    <filter name="by_machine" string="Machine" context="{'group_by': 'equipment_id'}"/>
                </group>
            </search>
        </field>
    </record>

    <record id="ranking_action" model="ir.actions.act_window">
        <field name="name">Rankings</field>
        <field name="res_model">maintenance.risk.ranking</field>
        <field name="path">risk-rankings</field>
        <field name="view_mode">list,kanban,form</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">No rankings yet</p>
            <p>List a machine's elements and let experts rate them in words, to see which are the riskiest.</p>
        </field>
    </record>

    <record id="fmea_view_form_rankings" model="ir.ui.view">
        <field name="model">maintenance.risk.fmea</field>
        <field name="inherit_id" ref="fmea_view_form"/>
        <field name="arch" type="xml">
            <div name="button_box" position="inside">
                <button name="action_open_rankings" type="object" class="oe_stat_button" icon="fa-sort-amount-desc" groups="maintenance_risk.group_planner">
                    <field name="ranking_count" widget="statinfo"/>
                </button>
            </div>
        </field>
    </record>

    <record id="ranking_invitation_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.ranking.invitation</field>
        <field name="arch" type="xml">
            <form>
                <p class="text-muted">
                    Each expert gets an activity. Unless they are planners, they see neither the others' answers nor the result.
                </p>
                <group>
                    <field name="expert_ids" widget="many2many_tags" required="1" default_focus="1"
                           options="{'no_create': True}" placeholder="Users with the Expert role"/>
                    <field name="deadline"/>
                </group>
                <footer>
                    <button name="action_send" type="object" string="Send Invitations" class="btn-primary" data-hotkey="q"/>
                    <button special="cancel" string="Discard" data-hotkey="x"/>
                </footer>
            </form>
        </field>
    </record>

    <record id="ranking_survey_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.ranking.survey</field>
        <field name="arch" type="xml">
            <form create="0" duplicate="0" class="o_risk_ranking_survey">
                <sheet>
                    <div class="alert alert-success d-flex flex-wrap align-items-center gap-3" role="status" invisible="not counted">
                        <span class="flex-grow-1" invisible="state != 'submitted'">These answers are submitted.</span>
                        <span class="flex-grow-1" invisible="state == 'submitted'">The list has grown. The earlier answers still count: rate only the new elements.</span>
                        <button name="action_submit" type="object" string="Submit" class="btn-primary" invisible="state == 'submitted'"/>
                        <button name="action_reopen" type="object" string="Change Answers" class="btn-secondary"
                                confirm="The answers are kept, but do not count until you submit them again." confirm-label="Reopen"/>
                    </div>
                    <h1><field name="name"/></h1>
                    <div class="o_risk_facts text-muted">
                        <field name="equipment_id" options="{'no_open': True}" invisible="not equipment_id"/>
                        <field name="category_id" options="{'no_open': True}" invisible="not category_id"/>
                        <span invisible="not expert_id or expert_id == uid">Answers of <field name="respondent"/></span>
                    </div>
                    <field name="instructions" invisible="not instructions" class="mt-2"/>
                    <group invisible="expert_id" class="mt-2">
                        <field name="expert_name" readonly="counted"/>
                    </group>
                    <div invisible="counted and state == 'open'">
                        <separator string="Weigh the criteria"/>
                        <p class="text-muted">How important is each of these when you judge a risk here?</p>
                        <div class="row g-3">
                            <div class="col-lg-4"><field name="severity" widget="risk_importance" readonly="counted"/></div>
                            <div class="col-lg-4"><field name="occurrence" widget="risk_importance" readonly="counted"/></div>
                            <div class="col-lg-4"><field name="detection" widget="risk_importance" readonly="counted"/></div>
                        </div>
                    </div>
                    <separator string="Rate each element"/>
                    <p class="text-muted">
                        Higher always means riskier. So a <strong>high detection rating means hard to detect</strong>.
                    </p>
                    <!-- A click changes nothing else on the form, so it need not wait for the server. -->
                    <field name="rating_ids" widget="risk_element_ratings" on_change="0">
                        <list limit="200">
                            <field name="name"/>
                            <field name="description"/>
                            <field name="included"/>
                            <field name="submitted"/>
                            <field name="severity"/>
                            <field name="occurrence"/>
                            <field name="detection"/>
                        </list>
                    </field>
                    <field name="comment" placeholder="Anything the planner should know (optional)" readonly="state != 'open'"/>
                    <button name="action_submit" type="object" string="Submit" class="btn-primary btn-lg mt-3" invisible="state != 'open'" data-hotkey="q"/>
                </sheet>
            </form>
        </field>
    </record>

    <record id="ranking_survey_view_kanban" model="ir.ui.view">
        <field name="model">maintenance.risk.ranking.survey</field>
        <field name="arch" type="xml">
            <kanban create="0" records_draggable="0">
                <templates>
                    <t t-name="card">
                        <field name="name" class="fw-bold fs-5"/>
                        <field name="equipment_id" class="text-muted" invisible="not equipment_id"/>
                        <field name="category_id" class="text-muted" invisible="not category_id"/>
                        <footer>
                            <field name="state" widget="badge" decoration-info="state == 'open'" decoration-success="state == 'submitted'"/>
                            <span class="ms-auto" invisible="not deadline or state != 'open'">Answer by <field name="deadline"/></span>
                        </footer>
                    </t>
                </templates>
            </kanban>
        </field>
    </record>

    <!-- Odoo's activity menu opens this list. -->
    <record id="ranking_survey_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.ranking.survey</field>
        <field name="arch" type="xml">
            <list create="0" duplicate="0">
                <field name="name"/>
                <field name="deadline"/>
                <field name="state" widget="badge" decoration-info="state == 'open'" decoration-success="state == 'submitted'"/>
            </list>
        </field>
    </record>

    <record id="ranking_survey_view_search" model="ir.ui.view">
        <field name="model">maintenance.risk.ranking.survey</field>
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

    <record id="ranking_survey_action" model="ir.actions.act_window">
        <field name="name">My Ranking Surveys</field>
        <field name="res_model">maintenance.risk.ranking.survey</field>
        <field name="path">my-ranking-surveys</field>
        <field name="view_mode">kanban,list,form</field>
        <field name="domain">[('expert_id', '=', uid)]</field>
        <field name="context">{'search_default_open': 1}</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">No ranking surveys are waiting for you</p>
            <p>When a planner asks you to rate a list of elements, it appears here.</p>
        </field>
    </record>
</odoo>
