<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="paperformat_plain" model="report.paperformat">
        <field name="name">A4 without a Letterhead</field>
        <field name="format">A4</field>
        <field name="orientation">Portrait</field>
        <field name="margin_top">12</field>
        <field name="margin_bottom">12</field>
        <field name="margin_left">10</field>
        <field name="margin_right">10</field>
        <field name="header_spacing">0</field>
    </record>

    <!-- For every report. Each div.page begins a page, and its first heading stands in the footer. -->
    <template id="report_layout">
        <t t-call="web.basic_layout">
            <t t-set="paged" t-value="report_type == 'pdf' and risk_page"/>
            <!-- A system font: Debian's wkhtmltopdf draws web fonts as outlines, which cannot be searched. -->
            <style>
                html, body, .page, .page * { font-family: Arial, sans-serif !important; }
                .page { font-size: 15px; }
                .page h2, .page h3 { font-size: 26px; }
                .page h4 { font-size: 19px; margin-top: 18px; }
                .page td, .page th { border-bottom: 1px solid #ccc; padding-right: 10px; vertical-align: top; }
                .page thead th { font-weight: bold; }
                .page .fs-2, .page .fs-5 { font-size: 17px !important; }
                .page .gap-4 > div { margin-right: 24px; }
                .page p.fs-4 { font-size: 15px !important; font-weight: bold; }
                .page svg { max-width: 100%; }
                .page details { display: block; }
                .page summary { display: none; }
                .page .o_risk_figures th { width: 24%; }
                .page .o_risk_figures th + td { width: 14%; }
                .o_risk_lines { white-space: pre-line; word-wrap: break-word; }
                .o_risk_heading { background: #eee; }
                .o_risk_box { display: inline-block; width: 16px; height: 16px; border: 1px solid #000; line-height: 15px; text-align: center; }
                .o_risk_choices td { width: 20%; border: 1px solid #ccc; text-align: center; }
            </style>
            <style t-if="paged">
                body.o_body_pdf { width: auto !important; max-width: none !important; margin: 0 !important; padding: 0 !important; overflow: visible !important; }
                .page * { page-break-inside: auto !important; }
                .page td { word-wrap: break-word; }
                .o_risk_page_end { clear: both; font-size: 13px; color: #555; white-space: nowrap; }
                .o_risk_page_end span { float: right; margin-left: 24px; }
                .o_risk_page_end div { overflow: hidden; text-overflow: ellipsis; }
            </style>
            <!-- A browser breaks pages well by itself. -->
            <style t-else="">
                .page + .page { break-before: page; }
                .page tr, .o_risk_keep { break-inside: avoid; }
                @page { @bottom-right { content: counter(page) " / " counter(pages); } }
            </style>
            <t t-set="page_words">Page {page} of {pages}</t>
            <div class="o_risk_report" t-att-style="paged and 'width: %spx;' % paged[0]" t-att-data-height="paged and paged[1]" t-att-data-page="page_words">
                <t t-out="0"/>
            </div>
            <script t-if="paged" src="/maintenance_risk/static/print/pages.js"/>
        </t>
    </template>

    <record id="risk_report" model="ir.actions.report">
        <field name="name">Risk Report</field>
        <field name="model">maintenance.equipment</field>
        <field name="report_name">maintenance_risk.report_risk</field>
        <field name="print_report_name">object.name</field>
        <field name="paperformat_id" ref="paperformat_plain"/>
        <field name="binding_model_id" ref="maintenance.model_maintenance_equipment"/>
        <field name="group_ids" eval="[Command.link(ref('group_planner'))]"/>
    </record>

    <template id="report_risk">
        <t t-call="maintenance_risk.report_layout">
            <div t-foreach="docs" t-as="machine" class="page">
                <t t-set="v" t-value="machine._prepare_risk_report()"/>
                <t t-set="day" t-value="v['day']"/>
                <h2>Risk report: <t t-out="machine.name"/></h2>
                <p>
                    <span>As of <t t-out="day(v['today'])"/>. Age: <t t-out="machine.risk_age"/>.</span>
                    <span t-if="machine.risk_is_old">It is planned as an old machine, with tighter checks.</span>
                    <span t-if="not machine.risk_commissioned_on">It is planned as a young machine.</span>
                    <strong t-out="machine.risk_plan_problem"/>
                </p>
                <h4>Ranking</h4>
                <div class="o_risk_keep"><t t-call="maintenance_risk.weak_point_chart"/></div>
                <table class="table table-sm">
                    <thead><tr><th>Weak point</th><th>Zone</th><th>Score</th><th>Synthesis score</th><th>Approved</th></tr></thead>
                    <tr t-foreach="v['points']" t-as="point">
                        <t t-set="approved" t-value="point.approved_assessment_id"/>
                        <t t-set="sheet" t-value="point.sheet_zone and point.fmea_id.approved_revision_id"/>
                        <td t-out="point.display_name"/>
                        <td><span t-if="point.zone" t-field="point.zone"/><t t-else="">Not assessed</t></td>
                        <td><t t-out="'%.3f' % point.score if point.score else '–'"/></td>
                        <td><t t-out="'%.3f' % point.synthesis_score if point.synthesis_score else '–'"/></td>
                        <td>
                            <div t-if="approved">
                                <t t-set="words">Revision %%(revision)s, by %%(approver)s on %%(approved_on)s</t>
                                <t t-out="words % {'revision': approved.revision, 'approver': approved.approved_by_id.name, 'approved_on': day(approved.approved_on)}"/>
                            </div>
                            <div t-if="sheet">
                                <t t-set="words">%%(title)s, by %%(approver)s on %%(approved_on)s</t>
                                <t t-out="words % {'title': sheet._title(), 'approver': sheet.approved_by_id.name, 'approved_on': day(sheet.approved_on)}"/>
                            </div>
                            <strong t-if="approved.review_needed">Needs review: <t t-out="approved.review_reason"/></strong>
                        </td>
                    </tr>
                </table>
                <h4>Method</h4>
                <p>
                    Experts grade each indicator of a weak point from 1 (lowest risk) to 5, and compare the indicators in pairs, which gives their weights. The weighted score is the sum of each grade times its weight. The synthesis score is the published TOPSIS composition of the same answers (S. Đenadić, 2022); it leans to zone 3, so it never lowers a zone. An FMEA sheet can also give a zone, and the higher one holds. A task's interval is the shortest of its zone's, its own limit, and one adopted from a study.
                </p>
                <h4>Plan</h4>
                <table class="table table-sm">
                    <thead><tr><th>Weak point</th><th>Task</th><th>Interval</th><th>Due</th><th>Why</th></tr></thead>
                    <tr t-foreach="v['points'].task_ids" t-as="task">
                        <td t-out="task.weak_point_id.display_name"/>
                        <td t-out="task.name"/>
                        <td class="text-nowrap"><t t-out="task.interval or '–'"/></td>
                        <td class="text-nowrap"><t t-out="day(task.due_on) if task.due_on else '–'"/></td>
                        <td><t t-out="task.reason"/></td>
                    </tr>
                </table>
                <div class="o_risk_keep">
                    <h4>Effort</h4>
                    <t t-out="v['effort']"/>
                </div>
                <div t-foreach="v['points'].filtered('zone')" t-as="point" class="o_risk_keep">
                    <t t-set="approved" t-value="point.approved_assessment_id"/>
                    <h4 class="mt-4">Inputs: <t t-out="point.display_name"/></h4>
                    <p t-if="point.zone_reason" t-out="point.zone_reason"/>
                    <t t-if="approved">
                        <p><t t-out="approved.summary"/> <t t-out="approved.two_scores_note"/> <t t-out="approved.firmness"/></p>
                        <div name="inputs" t-out="approved.result_html"/>
                        <t t-out="approved.answers_html"/>
                        <p t-if="approved.note" class="text-muted" t-out="approved.note"/>
                    </t>
                </div>
            </div>
        </t>
    </template>

    <record id="checklist_report" model="ir.actions.report">
        <field name="name">Service Checklist</field>
        <field name="model">maintenance.request</field>
        <field name="report_name">maintenance_risk.report_checklist</field>
        <field name="print_report_name">object.name</field>
        <field name="paperformat_id" ref="paperformat_plain"/>
        <field name="binding_model_id" ref="maintenance.model_maintenance_request"/>
        <field name="domain">[('risk_origin', '=', 'inspection')]</field>
    </record>

    <template id="report_checklist">
        <t t-call="maintenance_risk.report_layout">
            <div t-foreach="docs" t-as="order" class="page">
                <t t-set="v" t-value="order._prepare_risk_why()"/>
                <h2><t t-out="order.risk_number"/> <t t-out="order.name"/></h2>
                <p>
                    <span t-if="v['on']">Planned for <t t-out="v['day'](v['on'])"/>.</span>
                    <span>Team: <t t-out="order.maintenance_team_id.name"/>.</span>
                    <span t-if="order.risk_assignee_id">Responsible: <t t-out="order.risk_assignee_id.name"/>.</span>
                    <strong t-if="order.risk_state == 'cancelled'">Cancelled.</strong>
                </p>
                <table class="table table-sm">
                    <thead><tr><th>Check</th><th colspan="3" class="text-center">Answer</th><th style="width: 30%">Reading and note</th></tr></thead>
                    <tr t-foreach="order.risk_line_ids" t-as="line">
                        <td>
                            <div class="text-muted">
                                <t t-out="line.weak_point_name"/>
                                <t t-if="line.zone"> · <span t-field="line.zone"/></t>
                                <t t-if="line.age_effect"> · <strong t-field="line.age_effect"/></t>
                            </div>
                            <strong t-out="line.name"/>
                            <div t-if="line.method and line.method != line.name">Method: <t t-out="line.method"/></div>
                            <div style="white-space: pre-wrap" t-out="line.instructions"/>
                        </td>
                        <td t-foreach="['ok', 'finding', 'skipped']" t-as="result" class="text-center text-nowrap">
                            <span class="o_risk_box"><t t-out="'X' if line.result == result else ''"/></span>
                            <div class="small" t-out="line.task_id._answer_words(result)"/>
                        </td>
                        <td>
                            <div t-if="line.reading_check">
                                <t t-out="'%.12g' % line.reading if line.has_reading else '________'"/> <t t-out="line.reading_unit"/>
                                <div t-if="line.reading_check in ('min', 'range')" class="text-muted">At least <t t-out="'%.12g' % line.reading_min"/></div>
                                <div t-if="line.reading_check in ('max', 'range')" class="text-muted">At most <t t-out="'%.12g' % line.reading_max"/></div>
                            </div>
                            <div style="white-space: pre-wrap" t-out="line.note"/>
                            <div t-if="line.result == 'finding'"><strong t-field="line.severity"/></div>
                            <div t-if="line.result" class="text-muted"><t t-out="line.answered_by"/><t t-if="line.done_on">, <t t-out="v['day'](line.done_on)"/></t></div>
                            <div t-if="line.history" class="mt-1">
                                <strong>Corrected. Every entry:</strong>
                                <div style="white-space: pre-wrap" t-out="line.history"/>
                            </div>
                        </td>
                    </tr>
                </table>
                <p t-if="order.risk_state == 'done' and order.risk_done_on">Work done on <t t-out="v['day'](order.risk_done_on)"/>.</p>
                <p t-else="" class="mt-5">Work done on: ______________ By: ______________________ Signature: ______________________</p>
            </div>
        </t>
    </template>

    <record id="survey_form_report" model="ir.actions.report">
        <field name="name">Blank Survey Form</field>
        <field name="model">maintenance.risk.weak.point</field>
        <field name="report_name">maintenance_risk.report_survey_form</field>
        <field name="paperformat_id" ref="paperformat_plain"/>
        <field name="binding_model_id" ref="model_maintenance_risk_weak_point"/>
    </record>

    <template id="report_survey_form">
        <t t-call="maintenance_risk.report_layout">
            <div t-foreach="docs" t-as="point" class="page">
                <t t-set="template" t-value="point.template_id"/>
                <img t-if="point.image_256" t-att-src="image_data_uri(point.image_256)" style="float: right; max-height: 130px;" alt=""/>
                <h2 t-out="point.display_name"/>
                <p>
                    <span><t t-out="point.equipment_id.name"/>. Age: <t t-out="point.equipment_id.risk_age"/>.</span>
                    <span t-if="point.assembly_path"><t t-out="point.assembly_path"/>.</span>
                    <span t-if="point.redundant">Another part takes over if it fails.</span>
                    <span t-else="">No other part takes over if it fails.</span>
                </p>
                <p style="white-space: pre-wrap" t-out="point.description"/>
                <p>Your name: ______________________________ Date: ______________</p>
                <h4 style="clear: both">Rate it</h4>
                <p class="text-muted">Tick one grade. If you are between two, tick both and write each one's share of 100%. The risk rises from left to right.</p>
                <div t-foreach="template._rated_by_people()" t-as="indicator" class="o_risk_keep">
                    <strong t-out="indicator.name"/>: <t t-out="indicator.question"/>
                    <table class="table table-sm o_risk_choices">
                        <tr><td t-foreach="indicator._grades()[::-1]" t-as="grade"><span class="o_risk_box"/><div class="fw-bold" t-out="grade"/><div class="small" t-out="indicator._meanings()[-1 - grade_index]"/></td></tr>
                    </table>
                </div>
                <h4>Weigh it</h4>
                <p class="text-muted">“A little more” counts as twice as much, and “much more” as three times. The other pairs follow from these.</p>
                <t t-set="first" t-value="template.indicator_ids[:1].name"/>
                <div t-foreach="template.indicator_ids[1:]" t-as="other" class="o_risk_keep">
                    Which matters more here: <strong t-out="first"/> or <strong t-out="other.name"/>?
                    <table class="table table-sm o_risk_choices">
                        <tr>
                            <td><span class="o_risk_box"/><div><t t-out="first"/>, much more</div></td>
                            <td><span class="o_risk_box"/><div><t t-out="first"/>, a little more</div></td>
                            <td><span class="o_risk_box"/><div>Both equally</div></td>
                            <td><span class="o_risk_box"/><div><t t-out="other.name"/>, a little more</div></td>
                            <td><span class="o_risk_box"/><div><t t-out="other.name"/>, much more</div></td>
                        </tr>
                    </table>
                </div>
                <p>Anything the planner should know:</p>
            </div>
        </t>
    </template>

    <record id="register_action" model="ir.actions.server">
        <field name="name">Risk Register (Excel)</field>
        <field name="model_id" ref="model_maintenance_risk_weak_point"/>
        <field name="binding_model_id" ref="model_maintenance_risk_weak_point"/>
        <field name="binding_type">report</field>
        <field name="group_ids" eval="[Command.link(ref('group_planner'))]"/>
        <field name="state">code</field>
        <field name="code">action = env['maintenance.risk.register']._download(records or model.search([('equipment_id.active', '=', True)]))</field>
    </record>

    <template id="order_why">
        <p t-if="on == first_due">
            <t t-set="words">The order is for %%(on)s, when its first check is due. Checks due within %%(grouping_days)s days of that are done with it.</t>
            <t t-out="words % {'on': day(on), 'grouping_days': grouping_days}"/>
        </p>
        <p t-elif="on and first_due">
            <t t-set="words">The order is for %%(on)s, and its first check is due on %%(first_due)s. Planning leaves an order where a person has put it.</t>
            <t t-out="words % {'on': day(on), 'first_due': day(first_due)}"/>
        </p>
        <table class="table table-sm">
            <thead><tr><th class="w-25">Check</th><th>Due, and why</th><th>Zone, and from where</th></tr></thead>
            <tbody>
                <tr t-foreach="lines" t-as="line">
                    <td><t t-out="line.name"/><div class="text-muted" t-out="line.weak_point_name"/></td>
                    <td><strong t-out="day(line.due_on)"/><div t-out="line.reason"/></td>
                    <td>
                        <strong t-if="line.zone" t-field="line.zone"/><t t-else="">No zone</t>
                        <t t-set="assessment" t-value="line.zone_assessment_id"/>
                        <div t-if="assessment">
                            <span>
                                <t t-set="words">Revision %%(revision)s scored %%(score)s, approved by %%(approver)s on %%(approved_on)s.</t>
                                <t t-out="words % {'revision': assessment.revision, 'score': '%.3f' % assessment.score, 'approver': assessment.approved_by_id.name, 'approved_on': day(assessment.approved_on)}"/>
                            </span>
                            <a t-if="is_planner" t-attf-href="/odoo/risk-assessments/{{assessment.id}}">See the answers</a>
                        </div>
                        <t t-set="revision" t-value="line.zone_revision_id"/>
                        <div t-if="revision">
                            <span>
                                <t t-set="words">%%(title)s, approved by %%(approver)s on %%(approved_on)s.</t>
                                <t t-out="words % {'title': revision._title(), 'approver': revision.approved_by_id.name, 'approved_on': day(revision.approved_on)}"/>
                            </span>
                            <a t-if="is_planner" t-attf-href="/odoo/fmea-sheets/{{revision.sheet_id.id}}">See the sheet</a>
                        </div>
                    </td>
                </tr>
            </tbody>
        </table>
    </template>
</odoo>
