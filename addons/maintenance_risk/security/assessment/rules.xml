<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <!-- Companies are kept apart. -->
    <record id="template_rule_company" model="ir.rule">
        <field name="name">Template: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_template"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="indicator_rule_company" model="ir.rule">
        <field name="name">Indicator: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_indicator"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="weak_point_rule_company" model="ir.rule">
        <field name="name">Weak point: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_weak_point"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="assessment_rule_company" model="ir.rule">
        <field name="name">Assessment: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_assessment"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="agreed_rating_rule_company" model="ir.rule">
        <field name="name">Agreed rating: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_agreed_rating"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="agreed_comparison_rule_company" model="ir.rule">
        <field name="name">Agreed comparison: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_agreed_comparison"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="survey_rule_company" model="ir.rule">
        <field name="name">Survey: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_survey"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="rating_rule_company" model="ir.rule">
        <field name="name">Rating: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_rating"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="comparison_rule_company" model="ir.rule">
        <field name="name">Comparison: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_comparison"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="invitation_rule_company" model="ir.rule">
        <field name="name">Invitation: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_invitation"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>

    <!-- Experts see their own answers and no one else's. -->
    <record id="survey_rule_expert" model="ir.rule">
        <field name="name">Survey: the expert's own</field>
        <field name="model_id" ref="model_maintenance_risk_survey"/>
        <field name="domain_force">[('expert_id', '=', user.id)]</field>
        <field name="groups" eval="[Command.link(ref('group_expert'))]"/>
    </record>
    <record id="survey_rule_planner" model="ir.rule">
        <field name="name">Survey: all, for planners</field>
        <field name="model_id" ref="model_maintenance_risk_survey"/>
        <field name="domain_force">[(1, '=', 1)]</field>
        <field name="groups" eval="[Command.link(ref('group_planner'))]"/>
    </record>
    <record id="rating_rule_expert" model="ir.rule">
        <field name="name">Rating: the expert's own</field>
        <field name="model_id" ref="model_maintenance_risk_rating"/>
        <field name="domain_force">[('survey_id.expert_id', '=', user.id)]</field>
        <field name="groups" eval="[Command.link(ref('group_expert'))]"/>
    </record>
    <record id="rating_rule_planner" model="ir.rule">
        <field name="name">Rating: all, for planners</field>
        <field name="model_id" ref="model_maintenance_risk_rating"/>
        <field name="domain_force">[(1, '=', 1)]</field>
        <field name="groups" eval="[Command.link(ref('group_planner'))]"/>
    </record>
    <record id="comparison_rule_expert" model="ir.rule">
        <field name="name">Comparison: the expert's own</field>
        <field name="model_id" ref="model_maintenance_risk_comparison"/>
        <field name="domain_force">[('survey_id.expert_id', '=', user.id)]</field>
        <field name="groups" eval="[Command.link(ref('group_expert'))]"/>
    </record>
    <record id="comparison_rule_planner" model="ir.rule">
        <field name="name">Comparison: all, for planners</field>
        <field name="model_id" ref="model_maintenance_risk_comparison"/>
        <field name="domain_force">[(1, '=', 1)]</field>
        <field name="groups" eval="[Command.link(ref('group_planner'))]"/>
    </record>

    <!-- Planners edit their company's templates; the shared ones are for managers. -->
    <record id="template_rule_planner" model="ir.rule">
        <field name="name">Template: planners edit their companies'</field>
        <field name="model_id" ref="model_maintenance_risk_template"/>
        <field name="domain_force">[('company_id', '!=', False)]</field>
        <field name="groups" eval="[Command.link(ref('group_planner'))]"/>
        <field name="perm_read" eval="False"/>
    </record>
    <record id="template_rule_manager" model="ir.rule">
        <field name="name">Template: managers edit all</field>
        <field name="model_id" ref="model_maintenance_risk_template"/>
        <field name="domain_force">[(1, '=', 1)]</field>
        <field name="groups" eval="[Command.link(ref('group_manager'))]"/>
        <field name="perm_read" eval="False"/>
    </record>
    <record id="indicator_rule_planner" model="ir.rule">
        <field name="name">Indicator: planners edit their companies'</field>
        <field name="model_id" ref="model_maintenance_risk_indicator"/>
        <field name="domain_force">[('company_id', '!=', False)]</field>
        <field name="groups" eval="[Command.link(ref('group_planner'))]"/>
        <field name="perm_read" eval="False"/>
    </record>
    <record id="indicator_rule_manager" model="ir.rule">
        <field name="name">Indicator: managers edit all</field>
        <field name="model_id" ref="model_maintenance_risk_indicator"/>
        <field name="domain_force">[(1, '=', 1)]</field>
        <field name="groups" eval="[Command.link(ref('group_manager'))]"/>
        <field name="perm_read" eval="False"/>
    </record>
</odoo>
