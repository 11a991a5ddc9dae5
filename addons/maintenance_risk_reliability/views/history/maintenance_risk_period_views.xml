<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="period_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.period</field>
        <field name="arch" type="xml">
            <list import="0" duplicate="0">
                <field name="currency_id" column_invisible="1"/>
                <field name="equipment_id"/>
                <field name="name" width="90px"/>
                <field name="start_at" options="{'show_time': False}"/>
                <field name="counted_until" string="Until" options="{'show_time': False}"/>
                <field name="failure_count"/>
                <field name="mtbf_hours" string="MTBF (h)" width="90px" digits="[16, 1]" invisible="not failure_count"/>
                <field name="mean_downtime_hours" string="Mean Downtime (h)" width="160px" digits="[16, 1]" invisible="not mean_downtime_hours"/>
                <field name="observed_availability" string="Observed Availability" width="170px" widget="percentage" digits="[16, 1]" invisible="not is_timed" class="fw-bold"/>
                <field name="study_availability" string="Study's" widget="percentage" digits="[16, 1]" invisible="not study_availability" optional="hide"/>
                <field name="inherent_availability" string="Inherent" widget="percentage" digits="[16, 1]" invisible="not is_timed" optional="hide"/>
                <field name="achieved_availability" string="Achieved" widget="percentage" digits="[16, 1]" invisible="not is_timed" optional="hide"/>
                <field name="operational_availability" string="Operational" widget="percentage" digits="[16, 1]" invisible="not is_timed" optional="hide"/>
                <field name="downtime_hours" digits="[16, 1]" invisible="not is_timed" optional="hide"/>
                <field name="downtime_cost" width="150px" invisible="not downtime_cost" optional="show"/>
            </list>
        </field>
    </record>

    <record id="period_view_kanban" model="ir.ui.view">
        <field name="model">maintenance.risk.period</field>
        <field name="arch" type="xml">
            <kanban records_draggable="0">
                <templates>
                    <t t-name="card">
                        <field name="display_name" class="fw-bolder"/>
                        <span class="d-flex gap-1" invisible="not is_timed">Observed availability: <field name="observed_availability" widget="percentage" digits="[16, 1]"/></span>
                        <span>Failures: <field name="failure_count"/></span>
                    </t>
                </templates>
            </kanban>
        </field>
    </record>

    <record id="period_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.period</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <div class="oe_button_box" name="button_box">
                        <button name="action_open_requests" type="object" class="oe_stat_button" icon="fa-wrench" string="Failures and Stops"/>
                    </div>
                    <widget name="web_ribbon" title="Left Out" bg_color="text-bg-danger" invisible="active"/>
                    <h1><field name="name" placeholder="e.g. Since the overhaul"/></h1>
                    <group>
                        <group>
                            <field name="equipment_id" readonly="origin != 'own'" options="{'no_create': True}"/>
                            <field name="origin"/>
                        </group>
                        <group>
                            <field name="start_at" readonly="origin != 'own'"/>
                            <field name="end_at" readonly="origin != 'own'"/>
                            <field name="counted_until" invisible="not ongoing"/>
                        </group>
                    </group>
                    <field name="figures_html" widget="risk_rendered"/>
                    <div class="row">
                        <div class="col-lg-4"><field name="curve_chart" widget="risk_period_chart"/></div>
                        <div class="col-lg-4"><field name="uptime_chart" widget="risk_period_chart"/></div>
                        <div class="col-lg-4"><field name="downtime_chart" widget="risk_period_chart"/></div>
                    </div>
                </sheet>
            </form>
        </field>
    </record>

    <record id="period_view_search" model="ir.ui.view">
        <field name="model">maintenance.risk.period</field>
        <field name="arch" type="xml">
            <search>
                <field name="equipment_id"/>
                <field name="name"/>
                <filter name="ongoing" string="Ongoing" domain="[('ongoing', '=', True)]"/>
                <filter name="own" string="Made by a Planner" domain="[('origin', '=', 'own')]"/>
                <separator/>
                <filter name="archived" string="Left Out" domain="[('active', '=', False)]"/>
                <filter name="by_machine" string="Machine" context="{'group_by': 'equipment_id'}"/>
            </search>
        </field>
    </record>

    <record id="period_action" model="ir.actions.act_window">
        <field name="name">Availability</field>
        <field name="res_model">maintenance.risk.period</field>
        <field name="path">availability</field>
        <field name="view_mode">list,kanban,form</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">No machine has a failure history yet</p>
            <p>Each year appears here by itself, once a failure or a stop is recorded or imported.</p>
        </field>
    </record>

    <template id="period_figures">
        <div t-if="not figures.is_timed" class="alert alert-info" role="status">
            These failures have dates but no stop times, so they say nothing of downtime or availability.
        </div>
        <p t-elif="figures.observed_availability is not None" class="fs-4">
            <t t-set="words">It was available %%(share)s of the time, and failures kept it down for %%(down)s.</t>
            <t t-if="not figures.down" t-set="words">No failure kept it down in this period.</t>
            <t t-out="words % {'share': percent(figures.observed_availability), 'down': duration(figures.down)}"/>
        </p>
        <table class="table table-sm o_risk_figures">
            <tr>
                <th>Failures</th>
                <td t-out="number(figures.failures)"/>
                <td>
                    Overlapping stops count once.
                    <t t-if="figures.untimed_failures">
                        With no stop times, counted once a day and as no downtime: <t t-out="number(figures.untimed_failures)"/>.
                    </t>
                </td>
            </tr>
            <tr t-if="figures.failures">
                <th>MTBF</th>
                <td t-out="duration(figures.mtbf)"/>
                <td>
                    <t t-set="words">The %%(running)s on the clock in which it was not stopped, divided by the failures.</t>
                    <t t-out="words % {'running': duration(figures.running)}"/>
                </td>
            </tr>
            <tr t-if="hours_per_failure">
                <th>MTBF in operating hours</th>
                <td t-out="duration(60 * hours_per_failure)"/>
                <td>
                    <t t-set="words">From %%(operating_hours)s h of operation, at %%(per_day)s h a day.</t>
                    <t t-if="by_meter" t-set="words">From %%(operating_hours)s h of operation, by the meter.</t>
                    <t t-out="words % {'operating_hours': number(operating_hours), 'per_day': hours_per_day}"/>
                </td>
            </tr>
            <tr t-if="figures.downtimes">
                <th>Mean downtime</th>
                <td t-out="duration(figures.mean_downtime)"/>
                <td>From stop to restart, over the failures that began in this period.</td>
            </tr>
            <t t-if="figures.observed_availability is not None">
                <tr class="fw-bold">
                    <th>Observed availability</th>
                    <td t-out="percent(figures.observed_availability)"/>
                    <td>
                        <t t-set="words">Running time against %%(down)s down after failures. Planned stops are kept apart.</t>
                        <t t-out="words % {'down': duration(figures.down)}"/>
                    </td>
                </tr>
                <tr>
                    <th>Cost of downtime</th>
                    <td t-out="cost if hourly_rate else '–'"/>
                    <td t-if="hourly_rate">
                        <t t-set="words">%%(lost_hours)s lost to failures, at most %%(hours_per_day)s h a day, at %%(hourly_rate)s an hour.</t>
                        <t t-out="words % {'lost_hours': duration(60 * lost_hours), 'hours_per_day': hours_per_day, 'hourly_rate': hourly_rate}"/>
                    </td>
                    <td t-else="">Enter the cost of an hour's downtime on the machine, under Running.</td>
                </tr>
            </t>
        </table>
        <details t-if="figures.observed_availability is not None" t-att-open="printing and 'open'" class="mb-3">
            <summary>Availability by other definitions</summary>
            <table class="table table-sm o_risk_figures">
                <tr>
                    <th>The study's availability</th>
                    <t t-set="rates" t-value="figures.rates"/>
                    <td t-out="percent(rates.availability) if rates else '–'"/>
                    <td t-if="rates">
                        <t t-set="words">From the mean and the spread of the times, which give a failure every %%(failure_rate)s and a repair in %%(repair_rate)s. It assumes the exponential law.</t>
                        <t t-out="words % {'failure_rate': duration(1 / rates.failure_rate), 'repair_rate': duration(1 / rates.repair_rate)}"/>
                    </td>
                    <td t-else="">It needs at least two uptimes, and two downtimes, that differ.</td>
                </tr>
                <tr>
                    <th>Inherent availability</th>
                    <td t-out="percent(figures.inherent_availability) if figures.inherent_availability is not None else '–'"/>
                    <td>
                        <t t-set="words">Against repair work alone, without %%(waiting_down)s of recorded waiting.</t>
                        <t t-out="words % {'waiting_down': duration(figures.waiting_down)}"/>
                    </td>
                </tr>
                <tr>
                    <th>Achieved availability</th>
                    <td t-out="percent(figures.achieved_availability) if figures.achieved_availability is not None else '–'"/>
                    <td>
                        <t t-set="words">Against repair work and %%(waiting_planned)s of planned work.</t>
                        <t t-out="words % {'waiting_planned': duration(figures.planned - figures.waiting_planned)}"/>
                    </td>
                </tr>
                <tr>
                    <th>Operational availability</th>
                    <td t-out="percent(figures.operational_availability)"/>
                    <td>Against every stop, planned or not, with its waiting.</td>
                </tr>
            </table>
        </details>
    </template>
</odoo>
