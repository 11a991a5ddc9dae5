<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <!-- Companies are kept apart. -->
    <record id="policy_rule_company" model="ir.rule">
        <field name="name">Policy: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_policy"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="interval_rule_company" model="ir.rule">
        <field name="name">Interval: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_interval"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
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
    <record id="task_rule_company" model="ir.rule">
        <field name="name">Task: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_task"/>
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
    <record id="line_rule_company" model="ir.rule">
        <field name="name">Line: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_line"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="follow_up_rule_company" model="ir.rule">
        <field name="name">Follow up: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_follow_up"/>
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

    <!-- Odoo shows plain users only what they follow. Technicians need the whole plan. -->
    <record id="equipment_rule_technician" model="ir.rule">
        <field name="name">Equipment: readable for technicians</field>
        <field name="model_id" ref="maintenance.model_maintenance_equipment"/>
        <field name="domain_force">[(1, '=', 1)]</field>
        <field name="groups" eval="[Command.link(ref('group_technician'))]"/>
        <field name="perm_write" eval="False"/>
        <field name="perm_create" eval="False"/>
        <field name="perm_unlink" eval="False"/>
    </record>
    <record id="request_rule_technician" model="ir.rule">
        <field name="name">Requests: those of the risk plan, for technicians</field>
        <field name="model_id" ref="maintenance.model_maintenance_request"/>
        <field name="domain_force">[('risk_origin', '!=', False)]</field>
        <field name="groups" eval="[Command.link(ref('group_technician'))]"/>
        <field name="perm_unlink" eval="False"/>
    </record>
    <record id="line_rule_user" model="ir.rule">
        <field name="name">Checklist line: on the user's own orders</field>
        <field name="model_id" ref="model_maintenance_risk_line"/>
        <field name="domain_force">[
            '|', '|',
            ('request_id.user_id', '=', user.id),
            ('request_id.owner_user_id', '=', user.id),
            ('request_id.message_partner_ids', 'in', [user.partner_id.id]),
        ]</field>
        <field name="groups" eval="[Command.link(ref('base.group_user'))]"/>
    </record>
    <record id="line_rule_technician" model="ir.rule">
        <field name="name">Checklist line: all, for those who see every order</field>
        <field name="model_id" ref="model_maintenance_risk_line"/>
        <field name="domain_force">[(1, '=', 1)]</field>
        <field name="groups" eval="[Command.link(ref('group_technician')), Command.link(ref('maintenance.group_equipment_manager'))]"/>
    </record>
</odoo>
