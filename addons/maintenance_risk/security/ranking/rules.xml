<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <!-- Companies are kept apart. -->
    <record id="ranking_rule_company" model="ir.rule">
        <field name="name">Ranking: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_ranking"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="ranking_element_rule_company" model="ir.rule">
        <field name="name">Ranked element: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_ranking_element"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="ranking_survey_rule_company" model="ir.rule">
        <field name="name">Ranking survey: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_ranking_survey"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="ranking_rating_rule_company" model="ir.rule">
        <field name="name">Element rating: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_ranking_rating"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="ranking_invitation_rule_company" model="ir.rule">
        <field name="name">Ranking invitation: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_ranking_invitation"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>

    <!-- Experts see their own answers and no one else's. -->
    <record id="ranking_survey_rule_expert" model="ir.rule">
        <field name="name">Ranking survey: the expert's own</field>
        <field name="model_id" ref="model_maintenance_risk_ranking_survey"/>
        <field name="domain_force">[('expert_id', '=', user.id)]</field>
        <field name="groups" eval="[Command.link(ref('group_expert'))]"/>
    </record>
    <record id="ranking_survey_rule_planner" model="ir.rule">
        <field name="name">Ranking survey: all, for planners</field>
        <field name="model_id" ref="model_maintenance_risk_ranking_survey"/>
        <field name="domain_force">[(1, '=', 1)]</field>
        <field name="groups" eval="[Command.link(ref('group_planner'))]"/>
    </record>
    <record id="ranking_rating_rule_expert" model="ir.rule">
        <field name="name">Element rating: the expert's own</field>
        <field name="model_id" ref="model_maintenance_risk_ranking_rating"/>
        <field name="domain_force">[('survey_id.expert_id', '=', user.id)]</field>
        <field name="groups" eval="[Command.link(ref('group_expert'))]"/>
    </record>
    <record id="ranking_rating_rule_planner" model="ir.rule">
        <field name="name">Element rating: all, for planners</field>
        <field name="model_id" ref="model_maintenance_risk_ranking_rating"/>
        <field name="domain_force">[(1, '=', 1)]</field>
        <field name="groups" eval="[Command.link(ref('group_planner'))]"/>
    </record>
</odoo>
