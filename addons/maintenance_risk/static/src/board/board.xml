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
                <div class="o_risk_tiles mb-3">
                    <button t-foreach="board.tiles" t-as="tile" t-key="tile.key" type="button" class="o_risk_card" t-att-name="tile.key"
                            t-att-class="{ o_risk_urgent: tile.urgent and tile.count, 'text-muted': !tile.count }" t-on-click="() => this.open('tile', tile.key)">
                        <strong class="fs-1" t-esc="tile.count"/>
                        <span class="flex-grow-1" t-esc="tile.label"/>
                        <i t-if="tile.urgent and tile.count" class="fa fa-exclamation-triangle text-danger" aria-hidden="true"/>
                    </button>
                </div>
                <div class="o_risk_panels">
                    <section class="o_risk_card" name="zones">
                        <h3>Machines by their highest zone</h3>
                        <button t-foreach="board.zones" t-as="row" t-key="row.label" type="button" class="o_risk_zone_row" t-on-click="() => this.open('zone', row.zone)">
                            <span t-esc="row.label"/>
                            <strong t-esc="row.count"/>
                            <span t-attf-class="o_risk_board_bar o_risk_bar_{{row.zone}}" t-att-style="bar(row.count, machineCounts)"/>
                        </button>
                    </section>
                    <section class="o_risk_card" name="worst">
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
                    <Compliance table="board.compliance" open.bind="open"/>
                    <section class="o_risk_card o_risk_wide" name="workload">
                        <h3>Hours of planned work, by team</h3>
                        <p class="text-muted small mb-1">A forecast from each task's next date and interval, if all work is done on time. Overdue work counts in this month.</p>
                        <t t-call="maintenance_risk.BoardMonths"><t t-set="part" t-value="'workload'"/></t>
                    </section>
                    <section class="o_risk_card o_risk_wide" name="trend" t-ref="trend">
                        <h3>Risk trend</h3>
                        <p class="text-muted small mb-1">Weak points in each zone at the end of each month, and today for this one.</p>
                        <t t-call="maintenance_risk.BoardMonths"><t t-set="part" t-value="'trend'"/></t>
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
