<?xml version="1.0" encoding="utf-8"?>
<odoo noupdate="1">
    <record id="team_inspection" model="maintenance.team">
        <field name="name">Inspection</field>
        <field name="member_ids" eval="[Command.link(ref('user_technician'))]"/>
    </record>
    <record id="category_excavator" model="maintenance.equipment.category">
        <field name="name">Bucket-Wheel Excavators</field>
        <field name="technician_user_id" ref="user_technician"/>
    </record>
    <record id="excavator_old" model="maintenance.equipment">
        <field name="name">Excavator SRs2000 No. 1</field>
        <field name="model">Takraf SRs2000</field>
        <field name="category_id" ref="category_excavator"/>
        <field name="maintenance_team_id" ref="team_inspection"/>
        <field name="technician_user_id" ref="user_technician"/>
        <field name="risk_commissioned_on" eval="(DateTime.today() - relativedelta(years=28, months=3)).strftime('%Y-%m-%d')"/>
    </record>
    <record id="excavator_young" model="maintenance.equipment">
        <field name="name">Excavator SRs2000 No. 4</field>
        <field name="model">Takraf SRs2000</field>
        <field name="category_id" ref="category_excavator"/>
        <field name="maintenance_team_id" ref="team_inspection"/>
        <field name="technician_user_id" ref="user_technician"/>
        <field name="risk_commissioned_on" eval="(DateTime.today() - relativedelta(years=8, months=3)).strftime('%Y-%m-%d')"/>
    </record>
    <record id="excavator_history" model="maintenance.equipment">
        <field name="name">Excavator No. 2</field>
        <field name="category_id" ref="category_excavator"/>
        <field name="maintenance_team_id" ref="team_inspection"/>
        <field name="technician_user_id" ref="user_technician"/>
        <field name="risk_commissioned_on" eval="(DateTime.today() - relativedelta(years=14, months=3)).strftime('%Y-%m-%d')"/>
        <field name="risk_hours_per_day">24</field>
        <field name="risk_hourly_rate">1500</field>
    </record>
    <record id="railway_switch" model="maintenance.equipment">
        <field name="name">Railway switch 12</field>
        <field name="maintenance_team_id" ref="team_inspection"/>
        <field name="technician_user_id" ref="user_technician"/>
        <field name="risk_commissioned_on" eval="(DateTime.today() - relativedelta(years=12, months=3)).strftime('%Y-%m-%d')"/>
    </record>
    <record id="vehicle" model="maintenance.equipment">
        <field name="name">Haul truck 14</field>
        <field name="maintenance_team_id" ref="team_inspection"/>
        <field name="technician_user_id" ref="user_technician"/>
        <field name="risk_commissioned_on" eval="(DateTime.today() - relativedelta(years=4, months=1)).strftime('%Y-%m-%d')"/>
    </record>
    <record id="gas_detector" model="maintenance.equipment">
        <field name="name">Gas detector GD-101</field>
        <field name="maintenance_team_id" ref="team_inspection"/>
        <field name="technician_user_id" ref="user_technician"/>
        <field name="risk_commissioned_on" eval="(DateTime.today() - relativedelta(years=5, months=3)).strftime('%Y-%m-%d')"/>
    </record>
</odoo>
