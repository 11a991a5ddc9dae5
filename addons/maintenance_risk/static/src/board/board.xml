<?xml version="1.0" encoding="utf-8"?>
<templates xml:space="preserve">
    <t t-name="maintenance_risk.Board">
        <div class="o_action o_risk_board overflow-auto p-3">
            <div class="d-flex align-items-center justify-content-between mb-2">
                <h2 class="m-0">Risk Board</h2>
                <button t-if="board.can_start and !board.is_empty" type="button" class="btn btn-secondary" t-on-click="start">Plan a Machine</button>
            </div>
            <section t-if="board.is_empty" class="o_risk_card text-center py-5">
                <h3>Inspect what is risky, as often as it needs</h3>
                <p>Name a machine's weak point and rate it. Its risk zone sets the interval, and the orders appear by themselves.</p>
                <button t-if="board.can_start" type="button" class="btn btn-primary btn-lg" t-on-click="start">Plan a Machine</button>
                <p t-else="" class="text-muted">A planner sets up the first machine.</p>
            </section>
            <t t-else="">
                <div class="o_risk_panels">
                    <section class="o_risk_card o_risk_double" name="today">
                        <h3>Needs action today</h3>
                        <p t-if="!board.today.rows.length" class="text-muted">No check or repair is due today, and none is late.</p>
                        <button t-foreach="board.today.rows" t-as="row" t-key="row_index" type="button" class="o_risk_call" t-on-click="() => this.open(...row.figure)">
                            <span><span t-if="row.zone" t-attf-class="badge rounded-pill o_risk_zone o_risk_zone_{{row.zone}}" t-out="zoneName(row.zone)"/></span>
                            <span class="text-break"><strong class="d-block" t-out="row.machine"/><t t-out="row.what"/></span>
                            <span class="text-nowrap" t-att-class="row.is_late ? 'text-danger fw-bold' : 'text-muted'" t-out="row.when"/>
                        </button>
                        <p t-if="board.today.more" class="text-muted small mb-0">These come first. The counts under Waiting open the rest.</p>
                    </section>
                    <section class="o_risk_card o_risk_tiles">
                        <h3>Waiting</h3>
                        <p t-if="!tiles.length" class="text-muted">Nothing is waiting.</p>
                        <button t-foreach="tiles" t-as="tile" t-key="tile.key" type="button" t-att-name="tile.key" t-on-click="() => this.open('tile', tile.key)">
                            <span t-out="tile.label"/>
                            <strong class="fs-3" t-att-class="{ 'text-danger': tile.urgent }" t-out="tile.count"/>
                        </button>
                    </section>
                    <section class="o_risk_card" name="workload">
                        <div class="d-flex justify-content-between align-items-baseline gap-3">
                            <h3>Workload</h3>
                            <select t-if="board.workload.rows.length > 1" class="o_input w-auto pe-4" aria-label="Team" t-on-change="(event) => this.state.team = event.target.value">
                                <option t-foreach="board.workload.rows" t-as="row" t-key="row_index" t-att-value="row_index" t-att-selected="row === team" t-out="row.label"/>
                            </select>
                        </div>
                        <t t-if="team">
                            <p class="o_risk_answer" t-out="workloadAnswer"/>
                            <MonthChart label="workloadAnswer" months="board.workload.months" series="workloadSeries"/>
                        </t>
                        <button type="button" class="btn btn-link p-0" t-att-aria-expanded="state.figures === 'workload' ? 'true' : 'false'" t-on-click="() => this.toggle('workload')">The figures</button>
                    </section>
                    <section t-if="state.figures === 'workload'" class="o_risk_card o_risk_figures">
                        <h3>Hours of planned work, by team</h3>
                        <p class="text-muted small mb-1">Hours by team, from each task's next date and interval, if all work is done on time. Overdue work counts in this month. Repairs are not counted. The crew's hours start today, and leave out time off and the share kept for breakdowns.</p>
                        <t t-call="maintenance_risk.BoardMonths"><t t-set="part" t-value="'workload'"/></t>
                    </section>
                    <Compliance table="board.compliance" open.bind="open" withFigures="state.figures === 'compliance'" toggle="() => this.toggle('compliance')"/>
                    <section class="o_risk_card" name="trend">
                        <h3>Risk trend</h3>
                        <p class="o_risk_answer" t-out="trendAnswer"/>
                        <MonthChart label="trendAnswer" months="board.trend.months" series="trendSeries"/>
                        <button type="button" class="btn btn-link p-0" t-att-aria-expanded="state.figures === 'trend' ? 'true' : 'false'" t-on-click="() => this.toggle('trend')">The figures</button>
                    </section>
                    <section t-if="state.figures === 'trend'" class="o_risk_card o_risk_figures">
                        <h3>Weak points by zone</h3>
                        <p class="text-muted small mb-1">Weak points in each zone at the end of each month, and today for this one.</p>
                        <t t-call="maintenance_risk.BoardMonths"><t t-set="part" t-value="'trend'"/></t>
                    </section>
                    <section class="o_risk_card order-last" name="zones">
                        <h3>Machines by their highest zone</h3>
                        <button t-foreach="board.zones" t-as="row" t-key="row.label" type="button" class="o_risk_zone_row" t-on-click="() => this.open('zone', row.zone)">
                            <span t-esc="row.label"/>
                            <strong t-esc="row.count"/>
                            <span t-attf-class="o_risk_board_bar o_risk_bar_{{row.zone}}" t-att-style="bar(row.count, machineCounts)"/>
                        </button>
                    </section>
                    <section class="o_risk_card o_risk_double order-last" name="worst">
                        <h3>The worst weak points</h3>
                        <p t-if="!board.worst.length" class="text-muted">None has a zone yet. Open one under Risk, and invite experts.</p>
                        <button t-foreach="board.worst" t-as="point" t-key="point.id" type="button" class="o_risk_point_row" t-on-click="() => this.openPoint(point)">
                            <span t-attf-class="badge rounded-pill flex-shrink-0 o_risk_zone o_risk_zone_{{point.zone}}" t-esc="zoneName(point.zone)"/>
                            <span class="flex-grow-1 text-break"><t t-esc="point.name"/> <span class="text-muted d-inline-block" t-esc="point.machine"/></span>
                            <span t-if="!point.due" class="text-danger text-nowrap">Nothing planned</span>
                            <span t-elif="point.overdue" class="text-danger text-nowrap">Overdue</span>
                            <span t-else="" class="text-muted text-nowrap" title="Next due" t-esc="point.due"/>
                        </button>
                    </section>
                </div>
            </t>
        </div>
    </t>

    <t t-name="maintenance_risk.BoardMonths">
        <t t-set="table" t-value="board[part]"/>
        <t t-set="all" t-value="values(table)"/>
        <div t-if="table.rows.length" class="overflow-x-auto">
            <table class="o_risk_months">
                <thead><tr><td/><th t-foreach="table.months" t-as="month" t-key="month_index" scope="col" t-esc="month"/></tr></thead>
                <tbody>
                    <tr t-foreach="table.rows" t-as="row" t-key="row_index">
                        <th scope="row" t-esc="row.label or zoneName(row.key)"/>
                        <td t-foreach="row.values" t-as="value" t-key="value_index">
                            <button t-if="value" type="button" t-on-click="() => this.open(part, row.key, value_index)">
                                <t t-esc="hours(value)"/>
                                <span class="o_risk_board_bar" t-att-class="row.label ? '' : 'o_risk_bar_' + row.key" t-att-style="bar(value, all)"/>
                            </button>
                            <span t-else="" class="text-muted">–</span>
                        </td>
                    </tr>
                </tbody>
            </table>
        </div>
    </t>
</templates>
