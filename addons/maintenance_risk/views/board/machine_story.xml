<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <template id="weak_point_chart">
        <t t-set="chart" t-value="machine._risk_point_chart()"/>
        <div t-if="chart" class="o_risk_point_chart" style="page-break-inside: avoid;">
            <t t-set="box" t-value="chart['box']"/>
            <div class="overflow-x-auto">
                <svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="The weak points side by side" font-size="11"
                     t-att-width="chart['width']" t-att-height="chart['height']" t-attf-viewBox="0 0 {{chart['width']}} {{chart['height']}}">
                    <t t-foreach="chart['ticks']" t-as="tick">
                        <line t-att-x1="box['left']" t-att-x2="box['right']" t-att-y1="tick['y']" t-att-y2="tick['y']" stroke="#e4e4e4"/>
                        <text t-att-x="box['left'] - 6" t-att-y="tick['y'] + 4" text-anchor="end" fill="#666" t-out="tick['share']"/>
                        <text t-att-x="box['right'] + 6" t-att-y="tick['y'] + 4" fill="#1f3a5f" t-out="tick['score']"/>
                    </t>
                    <t t-foreach="chart['groups']" t-as="group">
                        <rect t-foreach="group['bars']" t-as="bar" t-att-x="bar['x']" t-att-y="bar['y']" t-att-width="chart['bar_width']"
                              t-att-height="bar['height']" t-att-fill="bar['colour']"><title t-out="bar['title']"/></rect>
                        <text t-foreach="group['lines']" t-as="words" t-att-x="group['x']" t-att-y="box['bottom'] + 16 + 14 * words_index"
                              text-anchor="middle" fill="#333" t-out="words"/>
                    </t>
                    <polyline t-att-points="chart['line']" fill="none" stroke="#1f3a5f" stroke-width="1.5"/>
                    <t t-foreach="chart['groups']" t-as="group">
                        <circle t-att-cx="group['x']" t-att-cy="group['y']" r="4" fill="#1f3a5f"/>
                        <rect t-att-x="group['x'] - 15" t-att-y="group['y'] - 20" width="30" height="14" rx="3" fill="white" opacity="0.85"/>
                        <text t-att-x="group['x']" t-att-y="group['y'] - 9" text-anchor="middle" font-weight="bold" fill="#1f3a5f" t-out="group['score']"/>
                    </t>
                </svg>
            </div>
            <p class="text-muted small">
                <t t-foreach="chart['legend']" t-as="grade"><span t-attf-style="display: inline-block; width: 10px; height: 10px; background: {{grade[1]}};"/> <span class="me-2" t-out="grade[0]"/></t>
                <span>The bars show how much of each weak point's risk falls in each grade, from E (lowest) to A (highest). The line is its score, from 1 to 5.</span>
                <span t-if="chart['more']">Weak points with a lower score, not drawn: <t t-out="chart['more']"/>.</span>
            </p>
        </div>
    </template>

    <template id="machine_story">
        <div class="o_risk_story">
            <section name="work">
                <h4>Next work</h4>
                <p t-if="not work" class="text-muted">Nothing is planned.</p>
                <a t-foreach="work" t-as="row" t-attf-href="/odoo/{{row['record']._name}}/{{row['record'].id}}">
                    <span t-att-class="row['due_on'] &lt; today and 'text-danger'"><t t-out="day(row['due_on'])"/><strong t-if="row['due_on'] &lt; today" class="d-block">Overdue</strong></span>
                    <span><t t-out="row['places']"/> <span class="text-muted text-nowrap">· <t t-out="row['hours']"/> h</span></span>
                    <span t-if="row['zone']" t-attf-class="badge rounded-pill o_risk_zone o_risk_zone_{{row['zone']}}">Zone <t t-out="row['zone']"/></span>
                </a>
            </section>
            <div>
                <section name="findings">
                    <h4>Open findings</h4>
                    <p t-if="not findings" class="text-muted">No finding is open.</p>
                    <a t-foreach="findings" t-as="finding" t-attf-href="/odoo/{{finding._name}}/{{finding.id}}">
                        <span t-att-class="finding.is_overdue and 'text-danger'"><small class="d-block text-muted">Deadline</small><t t-out="day(finding.deadline)"/><strong t-if="finding.is_overdue" class="d-block">Overdue</strong></span>
                        <span t-out="finding.display_name"/>
                        <span t-attf-class="badge rounded-pill text-bg-{{'danger' if finding.severity == 'stop' else 'warning'}}" t-out="label_of(finding, 'severity')"/>
                    </a>
                    <p t-if="more_findings" class="text-muted">Further ones, under Findings: <t t-out="more_findings"/>.</p>
                </section>
                <section name="failures">
                    <h4>Latest failures</h4>
                    <p t-if="not failures" class="text-muted">No failure has been recorded.</p>
                    <a t-foreach="failures" t-as="failure" t-attf-href="/odoo/{{failure.record._name}}/{{failure.record.id}}">
                        <span t-out="day(failure.day)"/>
                        <span><t t-out="failure.text"/> <span class="text-muted" t-out="failure.record.risk_weak_point_id.display_name or ''"/></span>
                    </a>
                </section>
            </div>
        </div>
        <t t-foreach="trends" t-as="trend" t-out="trend"/>
        <h4 t-if="machine.risk_weak_point_ids">Weak points</h4>
        <t t-call="maintenance_risk.weak_point_chart"/>
    </template>
</odoo>
