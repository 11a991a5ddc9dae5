<?xml version="1.0" encoding="utf-8"?>
<templates xml:space="preserve">
    <t t-name="maintenance_risk.Compliance">
        <t t-set="table" t-value="state.table"/>
        <section class="o_risk_card" name="compliance">
            <h3>Compliance<t t-if="table.total.due">: <t t-out="table.total.percent"/>%</t></h3>
            <p class="o_risk_answer" t-out="answer"/>
            <MonthChart t-if="props.table.rows.length" label="answer" months="table.months" series="series"/>
            <button type="button" class="btn btn-link p-0" t-att-aria-expanded="props.withFigures ? 'true' : 'false'" t-on-click="props.toggle">The figures</button>
        </section>
        <section t-if="props.withFigures" class="o_risk_card o_risk_figures">
            <h3>Checks done on time</h3>
            <div class="d-flex flex-wrap justify-content-between align-items-center gap-2">
                <span class="text-muted small" t-out="method"/>
                <div class="btn-group" role="group">
                    <button t-foreach="groups" t-as="group" t-key="group.by" type="button" class="btn btn-sm btn-secondary"
                            t-att-class="{ active: table.by === group.by }" t-on-click="() => this.groupBy(group.by)" t-out="group.label"/>
                </div>
            </div>
            <div t-if="table.rows.length" class="overflow-x-auto">
                <table class="o_risk_months">
                    <thead><tr><td/><th t-foreach="table.months" t-as="month" t-key="month_index" scope="col" t-out="month"/></tr></thead>
                    <tbody>
                        <tr t-foreach="table.rows" t-as="row" t-key="row_index">
                            <th scope="row" class="text-break" t-out="row.label"/>
                            <td t-foreach="row.cells" t-as="cell" t-key="cell_index">
                                <button t-if="cell.due or cell.deferred" type="button" t-on-click="() => props.open('compliance_' + table.by, row.key, cell_index)">
                                    <t t-if="cell.due">
                                        <strong t-att-class="{ 'text-danger': cell.on_time lt cell.due }"><t t-out="cell.percent"/>%</strong>
                                        <span class="d-block small text-muted" t-out="counts(cell)"/>
                                    </t>
                                    <span t-if="cell.deferred" class="d-block small text-muted">Deferred: <t t-out="cell.deferred"/></span>
                                </button>
                                <span t-else="" class="text-muted">–</span>
                            </td>
                        </tr>
                    </tbody>
                </table>
            </div>
            <p t-if="table.more" class="text-muted small mb-0">These missed most. All are under Reporting, in Compliance.</p>
        </section>
    </t>
</templates>
