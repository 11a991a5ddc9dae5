<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="assessment_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.assessment</field>
        <field name="arch" type="xml">
            <form create="0" duplicate="0">
                <header>
                    <button name="action_approve" type="object" context="{'risk_on_screen': True}" string="Approve" class="btn-primary" invisible="state != 'draft' or not zone or open_survey_count"/>
                    <button name="action_approve" type="object" context="{'risk_on_screen': True}" string="Approve" invisible="state != 'draft' or not zone or not open_survey_count"
                            confirm="Some surveys are not submitted. Approving closes them and leaves their answers out."/>
                    <button name="action_invite" type="object" string="Invite Experts" invisible="state != 'draft' or source != 'surveys'"/>
                    <button name="action_key_in_paper_form" type="object" string="Key In a Paper Form" invisible="state != 'draft' or source != 'surveys'"/>
                    <button name="action_new_revision" type="object" string="New Revision" invisible="state != 'approved'"
                            help="Starts a draft, and invites those who answered last time."/>
                    <field name="state" widget="statusbar" statusbar_visible="draft,approved"/>
                </header>
                <div class="alert alert-danger" role="alert" invisible="not inconsistency">
                    <field name="inconsistency"/>
                </div>
                <div class="alert alert-warning" role="alert" invisible="not review_needed">
                    <strong>This assessment needs a review. Start a new revision.</strong>
                    <field name="review_reason"/>
                </div>
                <div class="alert alert-warning" role="alert" invisible="state != 'draft' or not pending_review">
                    <strong>Approving this draft settles a review. Take it into account:</strong>
                    <field name="pending_review"/>
                </div>
                <div name="no_result" class="alert alert-info" role="status" invisible="zone">
                    <span invisible="source != 'surveys'">The result appears when the first survey is submitted.</span>
                    <span invisible="source != 'agreed'">The result appears when each rating adds up to 100% and each comparison is entered.</span>
                </div>
                <sheet>
                    <h1><field name="display_name"/></h1>
                    <div name="answer" class="mb-4" invisible="not zone">
                        <field name="zone" widget="risk_zone" class="o_risk_lead"/>
                        <field name="summary" class="fs-4"/>
                        <field name="panel_html" widget="risk_rendered" invisible="state != 'draft'"/>
                        <separator string="If You Approve" invisible="state != 'draft'"/>
                        <field name="preview_html" widget="risk_rendered" invisible="state != 'draft'"/>
                        <field name="plan_html" widget="risk_rendered" invisible="not plan_html"/>
                    </div>
                    <group>
                        <group>
                            <field name="weak_point_id" readonly="1"/>
                            <field name="equipment_id"/>
                            <field name="source" widget="radio" readonly="state != 'draft'"/>
                        </group>
                        <group>
                            <field name="approved_by_id" invisible="state == 'draft'"/>
                            <field name="approved_on" invisible="state == 'draft'"/>
                            <field name="review_on" invisible="state != 'approved'"/>
                        </group>
                    </group>
                    <div invisible="state != 'draft' or source != 'agreed'">
                        <separator string="Agreed Ratings"/>
                        <field name="agreed_rating_ids" readonly="state != 'draft'">
                            <list editable="bottom" create="0" delete="0" class="o_risk_wrap">
                                <field name="indicator_id" width="100px" options="{'no_open': True}"/>
                                <field name="share_a" digits="[16, 1]" width="48px"/>
                                <field name="share_b" digits="[16, 1]" width="48px"/>
                                <field name="share_c" digits="[16, 1]" width="48px"/>
                                <field name="share_d" digits="[16, 1]" width="48px"/>
                                <field name="share_e" digits="[16, 1]" width="48px"/>
                                <field name="total" digits="[16, 1]" width="60px"/>
                                <field name="legend" class="text-muted"/>
                            </list>
                        </field>
                        <separator string="Agreed Comparisons"/>
                        <field name="agreed_comparison_ids" readonly="state != 'draft'">
                            <list editable="bottom" create="0" delete="0" limit="105">
                                <field name="left_id" options="{'no_open': True}"/>
                                <field name="right_id" options="{'no_open': True}"/>
                                <field name="ratio" digits="[16, 3]"/>
                                <field name="meaning" class="text-muted"/>
                            </list>
                        </field>
                    </div>
                    <notebook>
                        <page string="Surveys" name="surveys" invisible="source != 'surveys'">
                            <field name="survey_ids" widget="risk_links" readonly="state != 'draft'">
                                <list create="0">
                                    <field name="respondent" string="Expert"/>
                                    <field name="deadline"/>
                                    <field name="submitted_by_id"/>
                                    <field name="state" widget="badge" decoration-info="state == 'open'" decoration-success="state == 'submitted'"/>
                                </list>
                            </field>
                        </page>
                        <page string="Answers" name="answers" invisible="not zone">
                            <field name="answers_html" widget="risk_rendered"/>
                        </page>
                        <page string="The Working" name="working" invisible="not zone">
                            <div class="row">
                                <div class="col-lg-7"><field name="result_html" widget="risk_rendered"/></div>
                                <div class="col-lg-5"><field name="chart" widget="risk_memberships"/></div>
                            </div>
                            <field name="two_scores_note" class="text-muted" invisible="not two_scores_note"/>
                            <separator string="How Firm the Zone Is"/>
                            <field name="firmness"/>
                            <separator string="Other Compositions"/>
                            <field name="comparison_html" widget="risk_rendered"/>
                        </page>
                        <page string="Note" name="note">
                            <field name="note" readonly="state != 'draft'" placeholder="Who met, and what they took into account"/>
                        </page>
                    </notebook>
                </sheet>
                <chatter/>
            </form>
        </field>
    </record>

    <record id="assessment_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.assessment</field>
        <field name="arch" type="xml">
            <list create="0" duplicate="0">
                <header>
                    <button name="action_approve" type="object" context="{'risk_on_screen': True}" string="Approve"
                            confirm="Approving freezes these drafts and changes the plan. Surveys not yet submitted are left out."/>
                </header>
                <field name="weak_point_id"/>
                <field name="equipment_id"/>
                <field name="revision"/>
                <field name="zone" widget="risk_zone"/>
                <field name="weighted_score" digits="[16, 2]" invisible="not zone" width="130px"/>
                <field name="synthesis_score" digits="[16, 3]" invisible="not synthesis_score" optional="hide"/>
                <field name="open_survey_count" invisible="not open_survey_count" width="150px"/>
                <field name="review_on" decoration-danger="review_needed" optional="show"/>
                <field name="state" widget="badge" decoration-info="state == 'draft'" decoration-success="state == 'approved'"/>
                <field name="activity_ids" widget="list_activity" optional="hide"/>
            </list>
        </field>
    </record>

    <record id="assessment_view_search" model="ir.ui.view">
        <field name="model">maintenance.risk.assessment</field>
        <field name="arch" type="xml">
            <search>
                <field name="weak_point_id"/>
                <field name="equipment_id"/>
                <filter name="draft" string="Draft" domain="[('state', '=', 'draft')]"/>
                <filter name="approved" string="In Force" domain="[('state', '=', 'approved')]"/>
                <separator/>
                <filter name="review" string="Needs Review" domain="[('review_needed', '=', True)]"/>
                <group>
                    <filter name="by_machine" string="Machine" context="{'group_by': 'equipment_id'}"/>
                    <filter name="by_zone" string="Zone" context="{'group_by': 'zone'}"/>
                </group>
            </search>
        </field>
    </record>

    <record id="assessment_action" model="ir.actions.act_window">
        <field name="name">Assessments</field>
        <field name="res_model">maintenance.risk.assessment</field>
        <field name="path">risk-assessments</field>
        <field name="view_mode">list,form</field>
        <field name="context">{'search_default_draft': 1, 'search_default_approved': 1}</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">No assessments yet</p>
            <p>Open a weak point and invite experts, or enter a panel's agreed means.</p>
        </field>
    </record>
</odoo>
