<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="interval_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.interval</field>
        <field name="arch" type="xml">
            <list editable="bottom" create="0" delete="0">
                <field name="zone"/>
                <field name="count"/>
                <field name="unit" widget="risk_unit"/>
            </list>
        </field>
    </record>

    <record id="policy_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.policy</field>
        <field name="arch" type="xml">
            <form create="0" delete="0" duplicate="0">
                <div class="alert alert-warning" role="alert" invisible="interim_zone">
                    Weak points that are not assessed yet get no inspections but those with limits of their own. Choose a Zone Until Assessed to plan them.
                </div>
                <sheet>
                    <h1>Risk Policy</h1>
                    <group>
                        <group string="Scoring">
                            <field name="zone_basis" widget="radio"/>
                            <field name="comparison_mean" widget="radio"/>
                            <field name="review_months"/>
                        </group>
                        <group string="Planning">
                            <field name="old_from_years"/>
                            <field name="interim_zone" placeholder="None: only by the tasks' own limits"/>
                            <field name="evidence_raises_zone"/>
                            <field name="shift_hours" widget="float_time"/>
                            <field name="grace_percent"/>
                            <field name="grace_days"/>
                            <field name="long_stop_hours" widget="float_time"/>
                            <field name="default_team_id" options="{'no_create': True}" placeholder="The company's first team"/>
                            <field name="tz" placeholder="UTC"/>
                        </group>
                    </group>
                    <p class="text-muted">Saving replans the company's machines. A higher zone or an older machine cannot have a longer interval.</p>
                    <group>
                        <group string="Visual Checks">
                            <field name="visual_interval_ids" nolabel="1" colspan="2"/>
                        </group>
                        <group string="Visual Checks, Old Machines">
                            <field name="old_visual_interval_ids" nolabel="1" colspan="2"/>
                        </group>
                        <group string="Diagnostic Tests">
                            <field name="diagnostic_interval_ids" nolabel="1" colspan="2"/>
                        </group>
                        <group string="Diagnostic Tests, Old Machines">
                            <field name="old_diagnostic_interval_ids" nolabel="1" colspan="2"/>
                        </group>
                    </group>
                </sheet>
            </form>
        </field>
    </record>

    <record id="policy_action" model="ir.actions.server">
        <field name="name">Risk Policy</field>
        <field name="model_id" ref="model_maintenance_risk_policy"/>
        <field name="group_ids" eval="[Command.link(ref('group_planner'))]"/>
        <field name="state">code</field>
        <field name="code">action = model.action_open()</field>
    </record>

    <record id="res_config_settings_view_form" model="ir.ui.view">
        <field name="model">res.config.settings</field>
        <field name="inherit_id" ref="maintenance.res_config_settings_view_form"/>
        <field name="arch" type="xml">
            <xpath expr="//app[@name='maintenance']" position="inside">
                <block title="Risk-Based Maintenance" name="risk" groups="maintenance_risk.group_planner">
                    <setting string="Risk Policy" help="Intervals by zone, the age of an old machine, and the score that sets the zone">
                        <button name="%(policy_action)d" type="action" string="Open the Risk Policy" icon="oi-arrow-right" class="btn-link"/>
                    </setting>
                    <setting help="A phone page that works with no signal, QR labels and sign-off">
                        <field name="module_maintenance_risk_field"/>
                    </setting>
                    <setting help="Trends of readings, remaining life and sensor feeds">
                        <field name="module_maintenance_risk_condition"/>
                    </setting>
                    <setting help="Availability, production risk, life studies and the optimal interval">
                        <field name="module_maintenance_risk_reliability"/>
                    </setting>
                    <setting help="Incidents, barriers and accident precursors">
                        <field name="module_maintenance_risk_safety"/>
                    </setting>
                    <setting help="Working hours, the week and shutdowns">
                        <field name="module_maintenance_risk_schedule"/>
                    </setting>
                    <setting help="Parts that orders reserve and use, with Odoo's Inventory app">
                        <field name="module_maintenance_risk_stock"/>
                    </setting>
                </block>
            </xpath>
        </field>
    </record>
</odoo>
