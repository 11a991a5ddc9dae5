<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="audit_report" model="ir.actions.report">
        <field name="name">Audit File</field>
        <field name="model">maintenance.risk.audit</field>
        <field name="report_name">maintenance_risk.report_audit</field>
        <field name="print_report_name">'%s %s' % (object.equipment_id.name, object.last_day)</field>
        <field name="paperformat_id" ref="paperformat_plain"/>
        <field name="group_ids" eval="[Command.link(ref('group_planner'))]"/>
    </record>

    <template id="report_audit">
        <t t-call="maintenance_risk.report_layout">
            <div t-foreach="docs" t-as="audit" class="page">
                <t t-set="v" t-value="audit._prepare_audit()"/>
                <t t-set="day" t-value="v['day']"/>
                <t t-set="none"><p class="text-muted">None in this period.</p></t>
                <h2>Audit file: <t t-out="audit.equipment_id.name"/></h2>
                <p>
                    <span t-if="audit.equipment_id.company_id"><t t-out="audit.equipment_id.company_id.name"/>.</span>
                    <t t-set="words">From %%(first)s to %%(last)s, as the record stood on %%(today)s.</t>
                    <t t-out="words % {'first': day(audit.first_day), 'last': day(audit.last_day), 'today': day(v['today'])}"/>
                </p>
                <p t-if="v['figures']['due']">
                    <t t-set="words">Done on time: %%(on_time)s of %%(due)s, or %%(percent)s percent. Deferred, and counted apart: %%(deferred)s.</t>
                    <strong t-out="words % v['figures']"/>
                </p>

                <h4>What was due</h4>
                <t t-if="not v['due']" t-out="none"/>
                <table t-else="" class="table table-sm">
                    <thead><tr><th>Due</th><th>Check</th><th>Zone</th><th>On time until</th><th>Done</th><th>Outcome</th></tr></thead>
                    <tr t-foreach="v['due']" t-as="row">
                        <td class="text-nowrap" t-out="day(row.due_on)"/>
                        <td><t t-out="row.place or row.weak_point_id.display_name"/>: <t t-out="row.name"/></td>
                        <td t-out="row.zone or '–'"/>
                        <td class="text-nowrap" t-out="day(row.on_time_until)"/>
                        <td class="text-nowrap" t-out="day(row.done_on) or '–'"/>
                        <td><span t-field="row.outcome"/></td>
                    </tr>
                </table>

                <h4>What was entered, with every correction</h4>
                <t t-if="not v['entries']" t-out="none"/>
                <table t-else="" class="table table-sm">
                    <thead><tr><th>Order</th><th>Check</th><th>When</th><th>By</th><th>Entry</th></tr></thead>
                    <tr t-foreach="v['entries']" t-as="entry">
                        <td><span class="text-nowrap" t-out="entry.order_number"/><div t-if="not entry.line_id"><strong>Deleted</strong></div></td>
                        <td><t t-out="entry.place"/>: <t t-out="entry.name"/></td>
                        <td class="text-nowrap"><t t-out="v['moment'](entry.entered_at)"/><t t-if="entry.carried_over">*</t></td>
                        <td><t t-out="entry.author_name"/></td>
                        <td><div t-if="entry.is_correction"><strong>Correction</strong></div><t t-out="entry.summary"/></td>
                    </tr>
                </table>
                <p t-if="any(v['entries'].mapped('carried_over'))" class="text-muted">* Older than the list of entries: this is the time of the line's last change.</p>

                <h4>What was found</h4>
                <t t-if="not v['findings']" t-out="none"/>
                <table t-else="" class="table table-sm">
                    <thead><tr><th>Found</th><th>Finding</th><th>Severity</th><th>Deadline</th><th>Outcome</th></tr></thead>
                    <tr t-foreach="v['findings']" t-as="finding">
                        <td><div class="text-nowrap" t-out="day(finding.found_on)"/><t t-out="finding.found_by"/></td>
                        <td>
                            <t t-out="finding.display_name"/>
                            <div style="white-space: pre-wrap" t-out="finding.note"/>
                            <div t-out="finding.reading"/>
                            <img t-foreach="finding.photo_entry_ids" t-as="entry" t-att-src="image_data_uri(entry.photo)" style="max-height: 90px; max-width: 160px; margin: 2px;" alt=""/>
                        </td>
                        <td><span t-field="finding.severity"/></td>
                        <td class="text-nowrap" t-out="day(finding.deadline)"/>
                        <td>
                            <div><strong t-if="finding.is_overdue">Overdue</strong><strong t-else="" t-field="finding.state"/></div>
                            <div t-if="finding.closed_on"><t t-out="day(finding.closed_on)"/>, <t t-out="finding.closed_by"/></div>
                            <div t-if="finding.closed_on" style="white-space: pre-wrap" t-out="finding.resolution"/>
                        </td>
                    </tr>
                </table>

                <h4>What was deferred</h4>
                <t t-if="not v['deferrals']" t-out="none"/>
                <table t-else="" class="table table-sm">
                    <thead><tr><th>Work</th><th>Was Due</th><th>New Date</th><th>Reason</th><th>Asked By</th><th>Outcome</th></tr></thead>
                    <tr t-foreach="v['deferrals']" t-as="deferral">
                        <td t-out="deferral.name"/>
                        <td class="text-nowrap" t-out="day(deferral.due_on)"/>
                        <td class="text-nowrap" t-out="day(deferral.until_on)"/>
                        <td style="white-space: pre-wrap" t-out="deferral.reason"/>
                        <td><t t-out="day(deferral.asked_on)"/>, <t t-out="deferral.asked_by"/></td>
                        <td><div><strong t-field="deferral.state"/></div><t t-if="deferral.decided_on"><t t-out="day(deferral.decided_on)"/>, <t t-out="deferral.decided_by"/></t></td>
                    </tr>
                </table>

                <h4>What was approved</h4>
                <t t-if="not v['assessments'] and not v['revisions']" t-out="none"/>
                <table t-else="" class="table table-sm">
                    <thead><tr><th>Approved</th><th>What</th><th>Zone</th><th>By</th></tr></thead>
                    <tr t-foreach="v['assessments']" t-as="assessment">
                        <td class="text-nowrap" t-out="day(assessment.approved_on)"/>
                        <td t-out="assessment.display_name"/>
                        <td t-out="assessment.zone"/>
                        <td t-out="assessment.approved_by_id.name"/>
                    </tr>
                    <tr t-foreach="v['revisions']" t-as="revision">
                        <td class="text-nowrap" t-out="day(revision.approved_on)"/>
                        <td t-out="revision._title()"/>
                        <td>–</td>
                        <td t-out="revision.approved_by_id.name"/>
                    </tr>
                </table>

                <h4>Decisions and Changes</h4>
                <t t-if="not v['logs']" t-out="none"/>
                <table t-else="" class="table table-sm">
                    <thead><tr><th>When</th><th>By</th><th>What</th><th>Details</th></tr></thead>
                    <tr t-foreach="v['logs']" t-as="log">
                        <td class="text-nowrap" t-out="v['moment'](log.entered_at)"/>
                        <td><t t-out="log.author_name"/></td>
                        <td><span t-field="log.kind"/></td>
                        <td style="white-space: pre-wrap" t-out="log.text"/>
                    </tr>
                </table>
            </div>
        </t>
    </template>
</odoo>
