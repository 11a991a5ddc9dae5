<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="assessment_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.assessment</field>
        <field name="inherit_id" ref="maintenance_risk.assessment_view_form"/>
        <field name="arch" type="xml">
            <div name="no_result" position="attributes">
                <attribute name="invisible" add="history_problem" separator="or"/>
            </div>
            <div name="no_result" position="before">
                <div class="alert alert-warning" role="alert" invisible="not history_problem">
                    <strong>Availability and downtime cannot be graded yet.</strong>
                    <field name="history_problem"/>
                </div>
            </div>
            <field name="source" position="after">
                <field name="grade_basis" widget="radio" invisible="not uses_history" readonly="state != 'draft'"/>
                <field name="history_months" widget="risk_number" placeholder="All" readonly="state != 'draft'"
                       invisible="not uses_history or (state != 'draft' and not history_months)"/>
            </field>
            <notebook position="inside">
                <page string="Where the Downtime Goes" name="downtime" invisible="not downtime_html">
                    <field name="downtime_html" widget="risk_rendered"/>
                </page>
            </notebook>
            <xpath expr="//sheet/group" position="after">
                <div invisible="not uses_history or history_problem">
                    <separator string="From the Failure History"/>
                    <field name="history_html" widget="risk_rendered"/>
                </div>
            </xpath>
        </field>
    </record>

    <template id="history_grades">
        <t t-set="up" t-value="grades['availability']"/>
        <t t-set="down" t-value="grades['downtime']"/>
        <t t-set="by_targets" t-value="grades['basis'] == 'targets'"/>
        <table class="table table-sm o_risk_figures">
            <tr>
                <th>Availability</th>
                <td t-out="percent(up['value'])"/>
                <td>
                    Graded <strong t-out="number(up['position'], 2)"/> on 1 to 5.
                    <t t-if="by_targets">
                        <t t-set="words">It is the observed one. The target of %%(best)s gives 1, and %%(worst)s gives 5.</t>
                        <t t-out="words % {'best': percent(up['best']), 'worst': percent(up['worst'])}"/>
                    </t>
                    <t t-else="">
                        <t t-set="words">It is the study's, averaged over the periods by their uptime. The best period, %%(best)s, gives 1, and the worst, %%(worst)s, gives 5.</t>
                        <t t-out="words % {'best': percent(up['best']), 'worst': percent(up['worst'])}"/>
                    </t>
                </td>
            </tr>
            <tr>
                <th>Downtime</th>
                <td t-out="duration(down['value'])"/>
                <td>
                    Graded <strong t-out="number(down['position'], 2)"/> on 1 to 5.
                    <t t-if="by_targets">
                        <span t-if="grades.get('longest')">It is the longest stop.</span>
                        <span t-else="">It is the mean of all stops.</span>
                        <t t-set="words">The target of %%(best)s gives 1, and %%(worst)s gives 5.</t>
                        <t t-out="words % {'best': duration(down['best']), 'worst': duration(down['worst'])}"/>
                    </t>
                    <t t-else="">
                        It is the mean of the shorter four fifths of the stops, placed among all of them.
                    </t>
                </td>
            </tr>
        </table>
        <p t-att-class="'text-muted small' if by_targets else 'alert alert-warning'">
            <t t-set="words">From %%(from)s to %%(until)s. Stops: %%(stops)s. The published method leaves out the longest %%(trimmed_stops)s, which hold %%(trimmed_share)s%%%% of the downtime.</t>
            <t t-out="words % {'from': day(grades['from']), 'until': day(grades['until']), 'stops': number(grades['stops']), 'trimmed_stops': number(grades['trimmed_stops']), 'trimmed_share': number(100 * grades['trimmed_share'])}"/>
            <t t-if="by_targets">Here they count.</t>
            <t t-else="">These grades cannot be compared with another machine's.</t>
        </p>
        <p t-if="grades['untimed']" class="alert alert-warning">
            Failures with no stop times: <t t-out="number(grades['untimed'])"/>. If they stopped the machine, its availability is lower than shown.
        </p>
    </template>

    <template id="report_risk" inherit_id="maintenance_risk.report_risk">
        <div name="inputs" position="before">
            <t t-out="approved.history_html"/>
        </div>
    </template>

    <record id="template_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.template</field>
        <field name="inherit_id" ref="maintenance_risk.template_view_form"/>
        <field name="arch" type="xml">
            <field name="grade_e" position="after">
                <field name="measure" optional="show"/>
            </field>
        </field>
    </record>

    <record id="policy_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.policy</field>
        <field name="inherit_id" ref="maintenance_risk.policy_view_form_fmea"/>
        <field name="arch" type="xml">
            <xpath expr="//sheet/group" position="after">
                <group string="Targets for Production Risk">
                    <group>
                        <field name="target_availability" widget="percentage"/>
                        <field name="worst_availability" widget="percentage"/>
                    </group>
                    <group>
                        <field name="target_downtime"/>
                        <field name="worst_downtime"/>
                    </group>
                </group>
            </xpath>
        </field>
    </record>
</odoo>
