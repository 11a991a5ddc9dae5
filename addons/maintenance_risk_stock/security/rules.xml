<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="part_rule_company" model="ir.rule">
        <field name="name">Part: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_part"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="order_part_rule_company" model="ir.rule">
        <field name="name">Part of an order: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_order_part"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="order_part_rule_technician" model="ir.rule">
        <field name="name">Part of an order: on the orders that a technician sees</field>
        <field name="model_id" ref="model_maintenance_risk_order_part"/>
        <field name="domain_force">[
            '|', '|', '|',
            ('request_id.risk_origin', '!=', False),
            ('request_id.risk_assignee_id', '=', user.id),
            ('request_id.owner_user_id', '=', user.id),
            ('request_id.message_partner_ids', 'in', [user.partner_id.id]),
        ]</field>
        <field name="groups" eval="[Command.link(ref('maintenance_risk.group_technician'))]"/>
    </record>
    <record id="order_part_rule_manager" model="ir.rule">
        <field name="name">Part of an order: all, for those who see every order</field>
        <field name="model_id" ref="model_maintenance_risk_order_part"/>
        <field name="domain_force">[(1, '=', 1)]</field>
        <field name="groups" eval="[Command.link(ref('maintenance.group_equipment_manager'))]"/>
    </record>
</odoo>
