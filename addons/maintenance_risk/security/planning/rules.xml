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
    <record id="task_rule_company" model="ir.rule">
        <field name="name">Task: own companies</field>
        <field name="model_id" ref="model_maintenance_risk_task"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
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
</odoo>
