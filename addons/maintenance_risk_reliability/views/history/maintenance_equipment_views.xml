<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="equipment_view_form" model="ir.ui.view">
        <field name="model">maintenance.equipment</field>
        <field name="inherit_id" ref="maintenance_risk.equipment_view_form"/>
        <field name="arch" type="xml">
            <button name="action_risk_invite" position="after">
                <button name="action_risk_production" type="object" string="Production Risk" invisible="not risk_period_ids"/>
            </button>
            <xpath expr="//button[@name='action_risk_invite']/.." position="attributes">
                <attribute name="invisible">not risk_weak_point_count and not risk_period_ids</attribute>
            </xpath>
            <button name="action_risk_invite" position="attributes">
                <attribute name="invisible">not risk_weak_point_count</attribute>
            </button>
            <div name="button_box" position="inside">
                <button name="action_risk_periods" type="object" class="oe_stat_button" icon="fa-line-chart" string="Availability"
                        groups="maintenance_risk.group_technician" invisible="not risk_period_ids"/>
            </div>
            <page name="description" position="before">
                <page string="Running" name="risk_running" groups="maintenance_risk.group_technician">
                    <group>
                        <group>
                            <field name="risk_hours_per_day"/>
                            <field name="risk_recorded_from"/>
                        </group>
                        <group><field name="risk_hourly_rate"/></group>
                    </group>
                    <field name="risk_downtime_html" widget="risk_rendered" invisible="not risk_downtime_html"/>
                    <separator string="Meter Readings"/>
                    <field name="risk_reading_ids">
                        <list editable="top" limit="10">
                            <field name="read_at"/>
                            <field name="unit"/>
                            <field name="value"/>
                            <field name="new_meter"/>
                        </list>
                    </field>
                </page>
            </page>
        </field>
    </record>

    <record id="production_weak_point_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.weak.point</field>
        <field name="inherit_id" ref="maintenance_risk.weak_point_view_form"/>
        <field name="arch" type="xml">
            <div name="nothing_planned" position="attributes">
                <attribute name="invisible" add="is_whole_machine" separator="or"/>
            </div>
            <p name="gets_visual_check" position="attributes">
                <attribute name="invisible" add="is_whole_machine" separator="or"/>
            </p>
            <notebook position="before">
                <field name="downtime_html" widget="risk_rendered" invisible="not downtime_html"/>
            </notebook>
        </field>
    </record>

    <template id="downtime">
        <h2 class="fs-4 mt-3">Downtime by weak point, in the last twelve months</h2>
        <p t-if="not places" class="text-muted">No failure has been recorded in that time.</p>
        <p t-elif="not any(place.key for place in places)" class="text-muted">None of these failures names its weak point, so there is nothing to rank. Set Weak Point on their requests.</p>
        <table t-else="" class="table table-sm align-middle o_risk_pareto">
            <thead><tr><th>Weak point</th><th class="text-end">Failures</th><th class="text-end">Downtime</th><th class="w-25"/><th class="text-end d-none d-md-table-cell">Running share</th></tr></thead>
            <tr t-foreach="places" t-as="place">
                <td>
                    <a t-if="place.key" t-attf-href="/odoo/maintenance.risk.weak.point/{{place.key.id}}" t-out="place.key.display_name"/>
                    <span t-else="" class="text-muted">No weak point named on the request</span>
                </td>
                <td class="text-end" t-out="place.failures"/>
                <td class="text-end text-nowrap" t-out="duration(place.downtime)"/>
                <td><div t-attf-style="height: 12px; background: #1f6fb2; width: {{round(100 * place.share)}}%;"/></td>
                <td class="text-end d-none d-md-table-cell" t-out="percent(place.cumulative)"/>
            </tr>
        </table>
        <h2 class="fs-4">Observed availability by month</h2>
        <div class="o_risk_latest"><div class="d-flex gap-1 text-center small o_risk_availability" style="min-width: 560px;">
            <div t-foreach="months" t-as="month" class="flex-fill" style="width: 8%;">
                <div class="d-flex flex-column justify-content-end" style="height: 110px;">
                    <t t-out="'–' if month[1] is None else percent(month[1])"/>
                    <div t-if="month[1] is not None" t-attf-style="background: #1f6fb2; height: {{round(85 * month[1])}}px;"/>
                </div>
                <t t-out="month[0]"/>
            </div>
        </div></div>
        <p t-if="any(month[1] is None for month in months)" class="text-muted small">A dash is a month with no records, or with failures that have no stop times.</p>
    </template>
</odoo>
