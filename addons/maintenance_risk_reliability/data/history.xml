<?xml version="1.0" encoding="utf-8"?>
<odoo noupdate="1">
    <record id="cron_history" model="ir.cron">
        <field name="name">Risk-Based Maintenance: Refresh Availability</field>
        <field name="model_id" ref="maintenance.model_maintenance_equipment"/>
        <field name="state">code</field>
        <field name="code">model._cron_risk_history()</field>
        <field name="user_id" ref="base.user_root"/>
        <field name="interval_number">1</field>
        <field name="interval_type">days</field>
    </record>

    <record id="template_history" model="maintenance.risk.template">
        <field name="name">Production risk, from the failure history</field>
        <field name="sequence">20</field>
        <field name="aspect">production</field>
        <field name="description">Availability and downtime are graded from the machine's stops. Experts rate detection, and weigh all three. After S. Đenadić, doctoral dissertation, University of Belgrade, 2022.</field>
        <field name="company_id" eval="False"/>
        <field name="indicator_ids" eval="[
            Command.create({
                'sequence': 1, 'name': 'Availability', 'measure': 'availability',
                'question': 'How much of the time does the machine run?',
                'grade_a': 'Very poor', 'grade_b': 'Poor', 'grade_c': 'Middling', 'grade_d': 'Good', 'grade_e': 'Very good',
            }),
            Command.create({
                'sequence': 2, 'name': 'Downtime', 'measure': 'downtime',
                'question': 'How long does a stop last?',
                'grade_a': 'Very long', 'grade_b': 'Long', 'grade_c': 'Middling', 'grade_d': 'Short', 'grade_e': 'Very short',
            }),
            Command.create({
                'sequence': 3, 'name': 'Detection', 'question': 'How are faults caught?',
                'grade_a': 'Run to failure, long stops', 'grade_b': 'Little monitoring, short stops', 'grade_c': 'Time-based checks',
                'grade_d': 'Condition-based checks', 'grade_e': 'Proactive, always monitored',
            }),
        ]"/>
    </record>
</odoo>
