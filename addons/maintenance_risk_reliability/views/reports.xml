<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="life_study_report" model="ir.actions.report">
        <field name="name">Life Study</field>
        <field name="model">maintenance.risk.life.study</field>
        <field name="report_name">maintenance_risk_reliability.report_life_study</field>
        <field name="print_report_name">object.name</field>
        <field name="paperformat_id" ref="maintenance_risk.paperformat_plain"/>
        <field name="binding_model_id" ref="model_maintenance_risk_life_study"/>
    </record>

    <template id="report_life_study">
        <t t-call="maintenance_risk.report_layout">
            <div t-foreach="docs" t-as="study" class="page">
                <h2>Life study: <t t-out="study.name"/></h2>
                <p t-if="study.answer and not study.has_trend" class="fw-bold" t-out="study.answer"/>
                <p t-foreach="[study.problem, study.has_trend and study.trend_note, study.cautions, study.interval_cautions]" t-as="warning" t-if="warning" class="o_risk_lines fw-bold" t-out="warning"/>
                <p t-if="study.outdated" class="fw-bold">The work orders have changed since these lives were gathered.</p>
                <p t-if="not study.life_ids">There are no lives yet.</p>
                <p t-if="study.origin_note" class="o_risk_lines text-muted" t-out="study.origin_note"/>
                <div><t t-foreach="study._printed_charts()" t-as="chart" t-out="chart"/></div>
                <t t-if="study.advice">
                    <h4>Optimal interval</h4>
                    <p>
                        <span>A planned replacement costs <span t-field="study.preventive_cost"/>, and a failure <span t-field="study.corrective_cost"/>.</span>
                        <t t-if="study.repair_hours">
                            <t t-set="words">They stop the machine for %%(planned)g h and %%(failure)g h.</t>
                            <t t-out="words % {'planned': study.preventive_hours, 'failure': study.repair_hours}"/>
                        </t>
                        <t t-out="study.advice"/>
                    </p>
                    <t t-out="study.interval_html"/>
                </t>
                <t t-if="study.finding">
                    <h4>Fit</h4>
                    <p t-if="not study.has_trend"><t t-out="study.finding"/> <t t-out="study.trend_note"/></p>
                    <t t-out="study.figures_html"/>
                    <t t-out="study.ranking_html"/>
                    <h4>Life table</h4>
                    <t t-out="study.life_table_html"/>
                </t>
                <p t-if="study.note" class="o_risk_lines text-muted" t-out="study.note"/>
            </div>
        </t>
    </template>

    <template id="life_drawing">
        <svg role="img" t-att-aria-label="chart['title']" width="500" height="345" font-size="13" fill="#212529">
            <text x="0" y="16" font-size="15" font-weight="bold" t-out="chart['title']"/>
            <text x="0" y="36" t-out="chart['y'].get('title')"/>
            <t t-foreach="y_ticks" t-as="tick">
                <path t-attf-d="M{{box['left']}} {{tick[0]}}H{{box['right']}}" stroke="#d0d4d9"/>
                <text t-att-x="box['left'] - 8" t-att-y="tick[0] + 4" text-anchor="end" t-out="tick[1]"/>
            </t>
            <text t-foreach="x_ticks" t-as="tick" t-att-x="tick[0]" t-att-y="box['bottom'] + 18" text-anchor="middle" t-out="tick[1]"/>
            <text t-att-x="(box['left'] + box['right']) / 2" t-att-y="box['bottom'] + 38" text-anchor="middle" t-out="chart['x']['title']"/>
            <t t-set="labelled" t-value="[one for one in drawn if one['label']]"/>
            <t t-foreach="drawn" t-as="one">
                <t t-set="colour" t-value="{'line': '#714b67', 'steps': '#017e84', 'best': '#017e84', 'today': '#b35c00'}.get(one['style'], '#777777')"/>
                <t t-set="key" t-value="one['label'] and (box['left'] + 135 * labelled.index(one), box['bottom'] + 58)"/>
                <t t-if="one['style'] in ('best', 'today')">
                    <circle t-foreach="one['points'] + [(key[0] + 10, key[1])]" t-as="point" t-att-cx="point[0]" t-att-cy="point[1]" r="5" t-att-fill="colour if one['style'] == 'best' else 'white'" t-att-stroke="colour" stroke-width="2"/>
                </t>
                <g t-else="" fill="none" t-att-stroke="colour" t-att-stroke-width="2 if one['style'] == 'line' else 1" t-att-stroke-dasharray="one['style'] not in ('line', 'steps') and '5 4'">
                    <polyline t-att-points="' '.join('%s,%s' % point for point in one['points'])"/>
                    <path t-if="key" t-att-d="'M%s %sh20' % key"/>
                </g>
                <text t-if="key" t-att-x="key[0] + 26" t-att-y="key[1] + 4" t-out="one['label']"/>
            </t>
        </svg>
    </template>

    <record id="period_report" model="ir.actions.report">
        <field name="name">Availability</field>
        <field name="model">maintenance.risk.period</field>
        <field name="report_name">maintenance_risk_reliability.report_availability</field>
        <field name="paperformat_id" ref="maintenance_risk.paperformat_plain"/>
        <field name="binding_model_id" ref="model_maintenance_risk_period"/>
    </record>

    <template id="report_availability">
        <t t-call="maintenance_risk.report_layout">
            <div t-foreach="docs.grouped('equipment_id').values()" t-as="periods" class="page">
                <h2>Availability: <t t-out="periods.equipment_id.name"/></h2>
                <t t-set="printed" t-value="periods._prepare_print()"/>
                <table t-if="len(printed) > 1" class="table table-sm">
                    <thead><tr><th>Period</th><th>Days</th><th class="text-end">Failures</th><th class="text-end">MTBF</th><th class="text-end">Mean downtime</th><th class="text-end">Observed availability</th></tr></thead>
                    <tr t-foreach="printed" t-as="one">
                        <t t-set="figures" t-value="one['figures']"/>
                        <td t-out="one['name']"/>
                        <td t-out="one['days']"/>
                        <td class="text-end"><t t-out="one['number'](figures.failures)"/></td>
                        <td class="text-end" t-out="one['duration'](figures.mtbf) if figures.failures else '–'"/>
                        <td class="text-end" t-out="one['duration'](figures.mean_downtime) if figures.downtimes else '–'"/>
                        <td class="text-end fw-bold" t-out="'–' if figures.observed_availability is None else one['percent'](figures.observed_availability)"/>
                    </tr>
                </table>
                <div t-foreach="printed" t-as="one" class="o_risk_keep">
                    <h4><t t-out="one['name']"/>, <t t-out="one['days']"/></h4>
                    <t t-out="one['html']"/>
                </div>
            </div>
        </t>
    </template>
</odoo>
