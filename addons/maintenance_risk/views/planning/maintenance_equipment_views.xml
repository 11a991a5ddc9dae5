<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="equipment_view_form" model="ir.ui.view">
        <field name="model">maintenance.equipment</field>
        <field name="inherit_id" ref="maintenance.hr_equipment_view_form"/>
        <field name="arch" type="xml">
            <xpath expr="//sheet" position="before">
                <header groups="maintenance_risk.group_planner" invisible="not risk_weak_point_count">
                    <button name="action_risk_invite" type="object" string="Invite Experts"/>
                </header>
                <div class="alert alert-danger" role="alert" invisible="not risk_plan_problem">
                    <field name="risk_plan_problem"/>
                </div>
                <div class="alert alert-warning" role="alert" groups="maintenance_risk.group_technician"
                     invisible="risk_commissioned_on or not (risk_weak_point_count or risk_next_inspection_on)">
                    This machine's age is unknown, so it is planned as a young one. If it is old, it is inspected too seldom. Enter its commissioning date.
                </div>
            </xpath>
            <div name="button_box" position="inside">
                <button name="action_risk_weak_points" type="object" class="oe_stat_button" icon="fa-crosshairs" groups="maintenance_risk.group_technician">
                    <field name="risk_weak_point_count" widget="statinfo" string="Weak Points"/>
                </button>
                <button name="action_risk_orders" type="object" class="oe_stat_button" icon="fa-check-square-o" groups="maintenance_risk.group_technician">
                    <field name="risk_open_order_count" widget="statinfo" string="Inspections"/>
                </button>
                <button name="action_risk_effort" type="object" class="oe_stat_button" icon="fa-balance-scale" string="Effort"
                        groups="maintenance_risk.group_planner" invisible="not risk_next_inspection_on"/>
            </div>
            <group name="service_info_group" position="after">
                <group name="risk" groups="maintenance_risk.group_technician">
                    <group>
                        <field name="risk_commissioned_on"/>
                        <label for="risk_age"/>
                        <div class="d-flex gap-2 align-items-baseline">
                            <field name="risk_age" class="w-auto"/>
                            <span class="badge text-bg-warning" invisible="not risk_is_old">Old: tighter checks</span>
                            <i class="fa fa-exclamation-triangle text-warning" title="Enter the commissioning date" invisible="risk_commissioned_on"/>
                        </div>
                    </group>
                    <group invisible="not (risk_weak_point_count or risk_next_inspection_on)">
                        <field name="risk_zone" widget="risk_zone"/>
                        <field name="risk_next_inspection_on"/>
                    </group>
                </group>
            </group>
            <page name="description" position="before">
                <page string="Overview" name="risk_weak_points" groups="maintenance_risk.group_technician" invisible="not risk_story_html">
                    <field name="risk_story_html" widget="risk_rendered"/>
                    <field name="risk_weak_point_ids" widget="risk_links" readonly="1" invisible="not risk_weak_point_count">
                        <list class="o_risk_wrap">
                            <field name="display_name" string="Weak Point"/>
                            <field name="zone" widget="risk_zone"/>
                            <field name="score" digits="[16, 2]" invisible="not score"/>
                            <field name="next_due_on"/>
                        </list>
                    </field>
                </page>
            </page>
        </field>
    </record>

    <record id="equipment_view_list" model="ir.ui.view">
        <field name="model">maintenance.equipment</field>
        <field name="inherit_id" ref="maintenance.hr_equipment_view_tree"/>
        <field name="arch" type="xml">
            <field name="category_id" position="after">
                <field name="risk_age" optional="show" groups="maintenance_risk.group_technician"/>
                <field name="risk_zone" widget="risk_zone" optional="show" groups="maintenance_risk.group_technician"/>
                <field name="risk_next_inspection_on" optional="show" groups="maintenance_risk.group_technician"/>
            </field>
        </field>
    </record>

    <record id="equipment_view_kanban" model="ir.ui.view">
        <field name="model">maintenance.equipment</field>
        <field name="inherit_id" ref="maintenance.hr_equipment_view_kanban"/>
        <field name="arch" type="xml">
            <xpath expr="//footer" position="before">
                <div class="d-flex flex-wrap gap-2 align-items-center my-1" groups="maintenance_risk.group_technician">
                    <field name="risk_zone" widget="risk_zone" invisible="not risk_zone"/>
                    <span invisible="not risk_next_inspection_on">Inspect <field name="risk_next_inspection_on"/></span>
                    <span class="badge text-bg-danger" invisible="not risk_plan_problem">Not planned</span>
                </div>
            </xpath>
        </field>
    </record>

    <record id="equipment_view_search" model="ir.ui.view">
        <field name="model">maintenance.equipment</field>
        <field name="inherit_id" ref="maintenance.hr_equipment_view_search"/>
        <field name="arch" type="xml">
            <xpath expr="//group" position="inside">
                <filter name="risk_by_zone" string="Highest Zone" context="{'group_by': 'risk_zone'}" groups="maintenance_risk.group_technician"/>
            </xpath>
            <filter name="under_maintenance" position="after">
                <separator/>
                <filter name="risk_high" string="Zones 4 and 5" domain="[('risk_zone', 'in', ['4', '5'])]" groups="maintenance_risk.group_technician"/>
                <filter name="risk_age_unknown" string="Age Unknown" domain="[('risk_commissioned_on', '=', False)]"/>
                <filter name="risk_problem" string="Planning Problem" domain="[('risk_plan_problem', '!=', False)]"/>
            </filter>
        </field>
    </record>
</odoo>
