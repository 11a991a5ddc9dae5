<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <template id="timeline">
        <t t-if="for_survey">
            <h2 t-if="since" class="fs-4">Since the last approval, on <t t-out="since"/></h2>
            <h2 t-else="" class="fs-4">What has happened here</h2>
            <p t-if="old_on">The machine turned old on <t t-out="old_on"/>.</p>
        </t>
        <p t-if="not events" class="text-muted">No failure or finding has been recorded.</p>
        <table t-if="events" class="table table-sm o_risk_timeline">
            <tr t-foreach="events" t-as="event">
                <td class="text-nowrap" t-out="day(event.day)"/>
                <td t-att-class="event.serious and 'text-danger fw-bold'">
                    <a t-if="linked" class="text-reset text-decoration-underline" t-attf-href="/odoo/{{event.record._name}}/{{event.record.id}}" t-out="event.kind"/>
                    <t t-else="" t-out="event.kind"/>
                </td>
                <td class="w-75 text-break">
                    <div t-out="event.text"/>
                    <t t-foreach="event.photos" t-as="entry">
                        <img t-if="linked or entry in photos" alt="Photo of the check" class="me-1 mt-1" style="max-height: 160px; max-width: 100%;"
                             t-att-src="'/web/image/%s/%s/photo/480x480' % (entry._name, entry.id) if linked else photos[entry]"/>
                    </t>
                </td>
            </tr>
        </table>
        <p t-if="more" class="text-muted">Earlier ones are not shown.</p>
        <t t-foreach="trends or ()" t-as="trend" t-out="trend"/>
    </template>

    <record id="evidence_weak_point_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.weak.point</field>
        <field name="inherit_id" ref="weak_point_view_form"/>
        <field name="arch" type="xml">
            <sheet position="before">
                <div class="alert alert-danger" role="alert" invisible="not raised_zone">
                    <strong class="o_risk_sentence">Until a review is approved, this is planned as zone <field name="raised_zone"/></strong>
                    <field name="unreviewed" invisible="review_needed"/>
                </div>
                <div class="alert alert-info" role="status" groups="maintenance_risk.group_planner" invisible="not has_clean_run or review_needed">
                    Its checks keep finding nothing. A review might allow a longer interval.
                </div>
            </sheet>
            <xpath expr="//page[@name='history']/*[1]" position="before">
                <field name="timeline_html" widget="risk_rendered"/>
            </xpath>
        </field>
    </record>

    <record id="evidence_survey_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.survey</field>
        <field name="inherit_id" ref="survey_view_form"/>
        <field name="arch" type="xml">
            <xpath expr="//sheet/separator[1]" position="before">
                <field name="evidence_html" widget="risk_rendered" class="mt-3" invisible="not evidence_html"/>
                <group invisible="not expert_email" groups="maintenance_risk.group_planner">
                    <field name="show_evidence" readonly="state != 'open'"/>
                </group>
                <div class="alert alert-info" role="status" invisible="not starts_from_own or state != 'open'">These are your own answers from last time. Change what no longer holds.</div>
            </xpath>
        </field>
    </record>

    <record id="evidence_invitation_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.invitation</field>
        <field name="inherit_id" ref="invitation_view_form_outside"/>
        <field name="arch" type="xml">
            <field name="outside_lang" position="after">
                <field name="show_evidence" invisible="not outside_experts"/>
            </field>
        </field>
    </record>
</odoo>
