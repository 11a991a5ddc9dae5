<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="paperformat_worksheet" model="report.paperformat">
        <field name="name">A4 Landscape Worksheet</field>
        <field name="format">A4</field>
        <field name="orientation">Landscape</field>
        <field name="margin_top">10</field>
        <field name="margin_bottom">10</field>
        <field name="margin_left">7</field>
        <field name="margin_right">7</field>
        <field name="header_spacing">0</field>
    </record>

    <record id="fmea_report" model="ir.actions.report">
        <field name="name">FMEA Worksheet</field>
        <field name="model">maintenance.risk.fmea</field>
        <field name="report_name">maintenance_risk.report_fmea</field>
        <field name="print_report_name">object._title()</field>
        <field name="paperformat_id" ref="paperformat_worksheet"/>
    </record>

    <record id="fmea_revision_report" model="ir.actions.report">
        <field name="name">FMEA Revision</field>
        <field name="model">maintenance.risk.fmea.revision</field>
        <field name="report_name">maintenance_risk.report_fmea_revision</field>
        <field name="print_report_name">object._title()</field>
        <field name="paperformat_id" ref="paperformat_worksheet"/>
    </record>

    <template id="report_fmea_revision">
        <t t-call="maintenance_risk.report_fmea"/>
    </template>

    <template id="report_fmea">
        <t t-call="maintenance_risk.report_layout">
            <div t-foreach="docs" t-as="doc" class="page">
                <t t-set="v" t-value="doc._report_values()"/>
                <t t-set="labels" t-value="v['labels']"/>
                <h3 t-out="v['title']"/>
                <p>
                    <t t-if="v['revision']">
                        <t t-set="words">Approved by %%(approver)s on %%(approved_on)s.</t>
                        <t t-out="words % {'approver': v['revision'].approved_by_id.name, 'approved_on': v['day'](v['revision'].approved_on)}"/>
                    </t>
                    Severity (S), occurrence (O) and detection (D) are rated from 1 to <t t-out="v['sheet'].scale.top"/>. RPN is their product. Rates are per million hours.
                </p>
                <table class="table table-sm table-bordered o_ignore_layout_styling">
                    <thead>
                        <tr>
                            <th>Ref.</th><th>Cause</th><th>Effects</th><th>Controls</th><th>S</th><th>O</th><th>D</th>
                            <th>RPN</th><th>Priority</th><th>Risk</th><th>Actions and notes</th>
                        </tr>
                    </thead>
                    <tbody>
                        <t t-foreach="v['sheet'].modes" t-as="mode">
                            <t t-set="result" t-value="v['analysis'].modes[mode.key]"/>
                            <t t-set="decision" t-value="mode.decision"/>
                            <tr class="o_risk_heading">
                                <td colspan="11">
                                    <t t-if="v['paths'][mode.key]"><t t-out="v['paths'][mode.key]"/>: </t><strong t-out="mode.name"/>
                                    <t t-if="mode.function"> · Function: <t t-out="mode.function"/></t>
                                    <t t-if="mode.functional_failure"> · Functional failure: <t t-out="mode.functional_failure"/></t>
                                    <t t-if="result.totals.rpn">
                                        <t t-set="words">· RPN sum %%(rpn)s, worst cause %%(worst_rpn)s</t>
                                        <t t-out="words % {'rpn': result.totals.rpn, 'worst_rpn': result.totals.worst_rpn}"/>
                                    </t>
                                    <t t-if="mode.failure_rate is not None"> · Rate <t t-out="'%g' % mode.failure_rate"/></t>
                                    <t t-if="result.criticality"> · Criticality <t t-out="'%.3g' % result.criticality.value"/></t>
                                    <t t-foreach="[decision.visibility, decision.consequence, decision.strategy]" t-as="choice">
                                        <t t-if="choice"> · <t t-out="labels[choice]"/></t>
                                    </t>
                                    <t t-if="decision.pf_interval"> · P-F interval <t t-out="v['span'](decision.pf_interval)"/></t>
                                    <t t-if="decision.task_interval"> · At least every <t t-out="v['span'](decision.task_interval)"/></t>
                                </td>
                            </tr>
                            <tr t-foreach="v['rows_of'][mode.key]" t-as="row">
                                <t t-set="rated" t-value="v['analysis'].rows[row.key]"/>
                                <td><t t-out="row.reference"/></td>
                                <td><t t-out="row.cause"/><div t-if="row.operating_state" t-out="row.operating_state" class="text-muted"/></td>
                                <td><div t-out="row.local_effect"/><div t-out="row.system_effect"/></td>
                                <td><div t-out="row.controls"/><div t-out="row.detection_method"/><div t-out="row.mitigation"/></td>
                                <td><t t-out="row.severity"/></td>
                                <td><t t-out="row.occurrence"/></td>
                                <td><t t-out="row.detection"/></td>
                                <td><strong t-out="rated.rpn"/></td>
                                <td><t t-out="labels.get(rated.priority)"/></td>
                                <td><t t-out="labels.get(rated.risk_class)"/></td>
                                <td>
                                    <div t-foreach="row.actions" t-as="action">
                                        <t t-out="action.description"/>
                                        <t t-if="action.owner"> · <t t-out="action.owner"/></t>
                                        <t t-if="action.deadline"> · <t t-out="v['day'](action.deadline)"/></t>
                                        <t t-if="rated.after[action_index].rpn"> · RPN after <t t-out="rated.after[action_index].rpn"/></t>
                                        <t t-if="action.done"> · Done</t>
                                    </div>
                                    <div t-out="row.notes" class="text-muted"/>
                                </td>
                            </tr>
                        </t>
                    </tbody>
                </table>
                <t t-set="system" t-value="v['analysis'].system.totals"/>
                <div t-if="system.rpn" class="o_risk_keep">
                    <h4>RPN by component</h4>
                    <table class="table table-sm w-50">
                        <thead><tr><th>Component, with its parts</th><th class="text-end">RPN sum</th><th class="text-end">Worst cause</th></tr></thead>
                        <tr t-foreach="v['components']" t-as="component">
                            <td t-out="component[0]"/>
                            <td class="text-end"><t t-out="component[1].rpn"/></td>
                            <td class="text-end"><t t-out="component[1].worst_rpn"/></td>
                        </tr>
                        <tr class="fw-bold"><td>The system</td><td class="text-end" t-out="system.rpn"/><td class="text-end" t-out="system.worst_rpn"/></tr>
                    </table>
                </div>
            </div>
        </t>
    </template>
</odoo>
