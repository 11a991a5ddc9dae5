<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <!-- Companies are kept apart. -->
    <record id="line_rule_company" model="ir.rule">
        <field name="name">Line: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_line"/>
        <!-- A machine's past checks go with it to another company. -->
        <field name="domain_force">['|', ('company_id', 'in', company_ids + [False]), ('equipment_id.company_id', 'in', company_ids)]</field>
    </record>
    <record id="follow_up_rule_company" model="ir.rule">
        <field name="name">Follow up: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_follow_up"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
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
