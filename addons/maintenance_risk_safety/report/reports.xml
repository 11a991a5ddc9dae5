<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="control_chart_report" model="ir.actions.report">
        <field name="name">Control Chart</field>
        <field name="model">maintenance.risk.control.chart</field>
        <field name="report_name">maintenance_risk_safety.report_control_chart</field>
        <field name="print_report_name">'Control chart of %s' % object.display_name</field>
        <field name="paperformat_id" ref="maintenance_risk.paperformat_worksheet"/>
        <field name="binding_model_id" ref="model_maintenance_risk_control_chart"/>
    </record>
    <record id="register_report" model="ir.actions.report">
        <field name="name">Precursor Register</field>
        <field name="model">maintenance.risk.precursor</field>
        <field name="report_name">maintenance_risk_safety.report_register</field>
        <field name="paperformat_id" ref="maintenance_risk.paperformat_worksheet"/>
        <field name="binding_model_id" ref="model_maintenance_risk_precursor"/>
    </record>
    <record id="indicators_report" model="ir.actions.report">
        <field name="name">Safety Indicators</field>
        <field name="model">maintenance.risk.safety.indicators</field>
        <field name="report_name">maintenance_risk_safety.report_indicators</field>
        <field name="paperformat_id" ref="maintenance_risk.paperformat_worksheet"/>
    </record>

    <template id="report_layout">
        <t t-call="maintenance_risk.report_layout"><t t-out="0"/></t>
    </template>

    <template id="report_control_chart">
        <t t-call="maintenance_risk_safety.report_layout">
            <div t-foreach="docs" t-as="chart" class="page">
                <h3>Control chart of <t t-out="chart.display_name"/></h3>
                <p class="fw-bold" t-out="chart.answer"/>
                <p class="o_risk_lines" t-out="chart.summary"/>
                <p class="o_risk_lines fw-bold" t-out="chart.caution"/>
                <div t-out="chart.drawing"/>
                <table class="table table-sm table-bordered o_ignore_layout_styling">
                    <thead><tr><th>Day</th><th>Incident</th><th class="text-end">Rating</th><th>Standing</th></tr></thead>
                    <tbody>
                        <tr t-foreach="chart._rows(chart._read())" t-as="row" t-att-class="row['role'] in ('precursor', 'harm') and 'fw-bold'">
                            <td t-out="row['day']"/>
                            <td t-out="row['name']"/>
                            <td class="text-end" t-out="row['figure']"/>
                            <td t-out="row['verdict']"/>
                        </tr>
                    </tbody>
                </table>
            </div>
        </t>
    </template>

    <template id="report_register">
        <t t-call="maintenance_risk_safety.report_layout">
            <div class="page">
                <h3>Precursor register</h3>
                <table class="table table-sm table-bordered o_ignore_layout_styling" style="table-layout: fixed;">
                    <thead>
                        <tr>
                            <th style="width: 22%;">Incident</th><th>Root cause</th><th>Corrective action</th>
                            <th style="width: 32%;">Effectiveness</th><th style="width: 12%;">Step</th>
                        </tr>
                    </thead>
                    <tbody>
                        <tr t-foreach="docs" t-as="entry">
                            <td>
                                <div class="fw-bold o_risk_lines"><span t-field="entry.reason"/>: <t t-out="entry.name"/></div>
                                <div><t t-out="entry.equipment_id.display_name"/>, <span t-out="entry._date_words(entry.occurred_on)"/></div>
                                <div t-out="entry.weak_point_id.display_name"/>
                                <div t-out="entry.grounds"/>
                            </td>
                            <td class="o_risk_lines" t-out="entry.root_cause or ''"/>
                            <td>
                                <div class="o_risk_lines" t-out="entry.corrective_action"/>
                                <div t-if="entry.action_done_at">Done on <span t-out="entry._date_words(entry.equipment_id._risk_policy()._local_date(entry.action_done_at))"/></div>
                            </td>
                            <td>
                                <div t-out="entry.effect_html"/>
                                <div class="o_risk_lines" t-out="entry.conclusion"/>
                            </td>
                            <td>
                                <div class="fw-bold" t-field="entry.state"/>
                                <div t-if="entry.closed_on" t-out="entry._date_words(entry.closed_on)"/>
                                <div t-out="(entry.closed_by_id or entry.responsible_id).name"/>
                            </td>
                        </tr>
                    </tbody>
                </table>
            </div>
        </t>
    </template>

    <template id="report_indicators">
        <t t-call="maintenance_risk_safety.report_layout">
            <div t-foreach="docs" t-as="indicators" class="page">
                <h3>Safety indicators</h3>
                <div t-out="indicators.table"/>
            </div>
        </t>
    </template>
</odoo>
