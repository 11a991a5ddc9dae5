<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="board_action" model="ir.actions.client">
        <field name="name">Risk Board</field>
        <field name="tag">maintenance_risk.board</field>
        <field name="path">risk-board</field>
    </record>

    <record id="zone_span_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.zone.span</field>
        <field name="arch" type="xml">
            <list>
                <field name="equipment_id"/>
                <field name="weak_point_id" widget="many2one"/>
                <field name="zone" widget="risk_zone"/>
                <field name="from_on"/>
                <field name="until_on"/>
            </list>
        </field>
    </record>

    <record id="zone_span_action" model="ir.actions.act_window">
        <field name="name">Zone History</field>
        <field name="res_model">maintenance.risk.zone.span</field>
        <field name="view_mode">list</field>
    </record>

    <record id="all_survey_action" model="ir.actions.act_window">
        <field name="name">Surveys</field>
        <field name="res_model">maintenance.risk.survey</field>
        <field name="view_mode">list,form</field>
    </record>

    <record id="effort_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.effort</field>
        <field name="arch" type="xml">
            <form create="0" delete="0" duplicate="0">
                <sheet>
                    <h1>What the Risk Plan Buys</h1>
                    <group>
                        <group>
                            <field name="equipment_id" placeholder="The whole fleet" options="{'no_create': True}"/>
                        </group>
                        <group>
                            <label for="flat_count"/>
                            <div class="o_row">
                                <field name="flat_count"/>
                                <field name="flat_unit" widget="risk_unit"/>
                            </div>
                            <field name="hourly_cost"/>
                        </group>
                    </group>
                    <field name="result_html" widget="risk_rendered"/>
                </sheet>
            </form>
        </field>
    </record>

    <record id="effort_action" model="ir.actions.server">
        <field name="name">What the Risk Plan Buys</field>
        <field name="model_id" ref="model_maintenance_risk_effort"/>
        <field name="group_ids" eval="[Command.link(ref('group_planner'))]"/>
        <field name="state">code</field>
        <field name="code">action = model.create({}).get_formview_action()</field>
    </record>

    <record id="policy_view_form_effort" model="ir.ui.view">
        <field name="model">maintenance.risk.policy</field>
        <field name="inherit_id" ref="policy_view_form"/>
        <field name="arch" type="xml">
            <field name="tz" position="after">
                <label for="flat_count"/>
                <div class="o_row">
                    <field name="flat_count"/>
                    <field name="flat_unit" widget="risk_unit"/>
                </div>
                <field name="hourly_cost"/>
            </field>
        </field>
    </record>

    <template id="effort_table">
        <table class="table table-sm">
            <thead>
                <tr>
                    <th t-out="heading"/>
                    <th class="text-end">Hours, risk plan</th>
                    <th class="text-end">Hours, flat</th>
                    <th class="text-end">Hours moved</th>
                    <t t-if="hourly_cost">
                        <th class="text-end">Cost, risk plan</th>
                        <th class="text-end">Cost, flat</th>
                    </t>
                </tr>
            </thead>
            <tbody>
                <tr t-foreach="rows" t-as="row">
                    <td t-out="row[0]"/>
                    <td class="text-end" t-out="hours(row[1].planned)"/>
                    <td class="text-end" t-out="hours(row[1].flat)"/>
                    <td class="text-end" t-out="('+' if row[1].moved >= 0.05 else '') + hours(row[1].moved)"/>
                    <t t-if="hourly_cost">
                        <td class="text-end text-nowrap" t-out="money(row[1].priced(hourly_cost).planned)"/>
                        <td class="text-end text-nowrap" t-out="money(row[1].priced(hourly_cost).flat)"/>
                    </t>
                </tr>
            </tbody>
        </table>
    </template>

    <template id="effort_result">
        <p t-if="not zones" class="text-muted">No inspection recurs yet. Approve an assessment, and its tasks are counted here.</p>
        <t t-else="">
            <p class="fs-5">
                <t t-set="words">The risk plan takes <strong>%%(planned)s</strong> inspection hours a year. With every inspection at %%(interval)s it would be <strong>%%(flat)s</strong>.</t>
                <span t-out="words % {'planned': hours(total.planned), 'interval': flat, 'flat': hours(total.flat)}"/>
                <t t-set="words">That is <strong>%%(planned)s</strong> against <strong>%%(flat)s</strong>.</t>
                <span t-if="hourly_cost" t-out="words % {'planned': money(total.priced(hourly_cost).planned), 'flat': money(total.priced(hourly_cost).flat)}"/>
            </p>
            <t t-call="maintenance_risk.effort_table">
                <t t-set="heading">Where the effort moved</t>
                <t t-set="rows" t-value="zones"/>
            </t>
            <t t-call="maintenance_risk.effort_table">
                <t t-set="heading"><t t-if="one_machine">Weak point</t><t t-else="">Machine</t></t>
                <t t-set="rows" t-value="parts"/>
            </t>
            <p t-if="more" class="text-muted small">These moved the most. Not listed, but in the totals: <t t-out="more"/>.</p>
            <p class="text-muted small">
                Hours are each task's duration times how often its interval fits into a year. Both plans have the same visual checks and diagnostic tests. Replacements, work after findings or at stops, and the cost of failures are not counted.
            </p>
        </t>
    </template>
</odoo>
