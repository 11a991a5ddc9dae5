<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="invitation_view_form_outside" model="ir.ui.view">
        <field name="model">maintenance.risk.invitation</field>
        <field name="inherit_id" ref="invitation_view_form"/>
        <field name="arch" type="xml">
            <field name="expert_ids" position="attributes">
                <attribute name="required">not outside_experts</attribute>
            </field>
            <field name="expert_ids" position="after">
                <field name="outside_experts" placeholder="No account needed. One on each line: Name &lt;name@example.com&gt;"/>
            </field>
            <field name="deadline" position="after">
                <field name="link_expires_on" invisible="not outside_experts" required="outside_experts"/>
                <field name="outside_lang" invisible="not outside_experts"/>
            </field>
            <footer position="before">
                <div class="alert alert-warning" role="alert" invisible="not link_warning"><field name="link_warning"/></div>
            </footer>
        </field>
    </record>

    <record id="survey_view_form_outside" model="ir.ui.view">
        <field name="model">maintenance.risk.survey</field>
        <field name="inherit_id" ref="survey_view_form"/>
        <field name="arch" type="xml">
            <xpath expr="//sheet/*[1]" position="before">
                <div class="alert alert-info" role="status" groups="maintenance_risk.group_planner" invisible="not expert_email">
                    <div class="o_risk_sentence">Outside expert: <field name="expert_email"/></div>
                    <field name="link_status" class="d-block"/>
                    <div class="d-flex flex-wrap gap-2 mt-2" invisible="assessment_state != 'draft'">
                        <field name="link_url" widget="CopyClipboardButton" string="Copy Link" class="w-auto" options="{'btn_class': 'secondary'}" invisible="not link_url"/>
                        <button name="action_send_new_link" type="object" string="Send a New Link" class="btn-secondary"
                                confirm="The old link will stop working. Answers given so far are kept."/>
                        <button name="action_revoke_link" type="object" string="Revoke Link" class="btn-secondary" invisible="not link_url"/>
                    </div>
                </div>
            </xpath>
            <xpath expr="//field[@name='expert_name']/.." position="attributes">
                <attribute name="class">mt-2</attribute>
            </xpath>
        </field>
    </record>

    <record id="assessment_view_form_outside" model="ir.ui.view">
        <field name="model">maintenance.risk.assessment</field>
        <field name="inherit_id" ref="assessment_view_form"/>
        <field name="arch" type="xml">
            <xpath expr="//field[@name='survey_ids']/list/field[@name='deadline']" position="after">
                <field name="link_status" string="Link" optional="show"/>
                <field name="reminded_on" optional="hide"/>
            </xpath>
        </field>
    </record>
</odoo>
