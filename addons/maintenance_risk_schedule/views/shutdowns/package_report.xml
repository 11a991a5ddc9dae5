<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="package_report" model="ir.actions.report">
        <field name="name">Shutdown Package</field>
        <field name="model">maintenance.risk.shutdown</field>
        <field name="report_name">maintenance_risk_schedule.report_package</field>
        <field name="print_report_name">object.name</field>
        <field name="paperformat_id" ref="maintenance_risk.paperformat_plain"/>
    </record>

    <template id="report_package" inherit_id="maintenance_risk.report_checklist" primary="True">
        <xpath expr="//div[@t-as='order']" position="attributes">
            <attribute name="t-foreach">docs.order_ids.filtered('risk_line_ids')</attribute>
        </xpath>
        <xpath expr="//div[@t-as='order']" position="before">
            <div t-foreach="docs" t-as="shutdown" class="page">
                <h2 t-out="shutdown.name"/>
                <p t-out="shutdown._period_words()"/>
                <p style="white-space: pre-wrap" t-out="shutdown.summary"/>
                <table class="table table-sm">
                    <thead><tr><th>Start</th><th>Hours</th><th>Order</th><th>Machine</th><th>Person</th><th>Done</th></tr></thead>
                    <tr t-foreach="shutdown.order_ids" t-as="job">
                        <td class="text-nowrap"><t t-if="job.schedule_date and not job._risk_lacks_place()" t-out="shutdown._policy()._moment_words(job.schedule_date)"/></td>
                        <td><span t-field="job.duration" t-options="{'widget': 'float_time'}"/></td>
                        <td>
                            <t t-out="job.risk_number"/> <t t-out="job.name"/>
                            <div t-if="job.risk_finding_id" style="white-space: pre-wrap" t-out="job.risk_finding_id.note"/>
                            <div t-if="job._risk_lacks_place()"><strong t-field="job.risk_obstacle"/></div>
                        </td>
                        <td t-out="job.equipment_id.name"/>
                        <td><t t-out="job.risk_assignee_id.name"/></td>
                        <td><span class="o_risk_box"><t t-out="'X' if job.risk_state == 'done' else ''"/></span></td>
                    </tr>
                </table>
            </div>
        </xpath>
    </template>
</odoo>
