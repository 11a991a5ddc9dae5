<?xml version="1.0" encoding="utf-8"?>
<odoo noupdate="1">
    <record id="mail_template_invitation" model="mail.template">
        <field name="name">Risk-Based Maintenance: Invitation</field>
        <field name="description">Sent to an outside expert. It must keep the link to each survey.</field>
        <field name="model_id" ref="model_maintenance_risk_survey"/>
        <field name="subject">{{ object._email_contents()['company'] }} asks for your ratings</field>
        <field name="body_html" type="html">
            <div style="font-family: sans-serif; font-size: 14px;">
                <t t-set="email" t-value="email or object._email_contents()"/>
                <p>We would like your judgement of the risks below. It helps us to decide how often each part is inspected.</p>
                <p t-foreach="email['surveys']" t-as="survey">
                    <a t-att-href="survey['url']" style="font-weight: bold;" t-out="survey['name']"/>
                    <t t-if="survey['machine']"><br/><t t-out="survey['machine']"/></t>
                    <t t-if="survey['deadline']"><br/>Answer by: <t t-out="survey['deadline']"/></t>
                    <t t-if="survey['last_day']"><br/>The link works until: <t t-out="survey['last_day']"/></t>
                </p>
                <p t-if="email['surveys'][0]['last_day']">You need no account. Anyone who has a link can answer in your name, so please do not forward this email.</p>
                <p><t t-if="email['sender']"><t t-out="email['sender']"/><br/></t><t t-out="email['company']"/></p>
            </div>
        </field>
    </record>
    <record id="mail_template_reminder" model="mail.template">
        <field name="name">Risk-Based Maintenance: Reminder</field>
        <field name="description">Sent to an expert who has not answered. It must keep the link to each survey.</field>
        <field name="model_id" ref="model_maintenance_risk_survey"/>
        <field name="subject">Reminder: {{ object._email_contents()['company'] }} is waiting for your ratings</field>
        <field name="body_html" type="html">
            <div style="font-family: sans-serif; font-size: 14px;">
                <t t-set="email" t-value="email or object._email_contents()"/>
                <p>We are still waiting for your ratings.</p>
                <p t-foreach="email['surveys']" t-as="survey">
                    <a t-att-href="survey['url']" style="font-weight: bold;" t-out="survey['name']"/>
                    <t t-if="survey['machine']"><br/><t t-out="survey['machine']"/></t>
                    <t t-if="survey['deadline']"><br/>Answer by: <t t-out="survey['deadline']"/></t>
                    <t t-if="survey['last_day']"><br/>The link works until: <t t-out="survey['last_day']"/></t>
                </p>
                <p t-if="email['surveys'][0]['last_day']">You need no account. Anyone who has a link can answer in your name, so please do not forward this email.</p>
                <p><t t-if="email['sender']"><t t-out="email['sender']"/><br/></t><t t-out="email['company']"/></p>
            </div>
        </field>
    </record>
    <record id="mail_template_ranking_reminder" model="mail.template">
        <field name="name">Risk-Based Maintenance: Ranking Reminder</field>
        <field name="description">Sent to an expert who has not answered. It must keep the link to each survey.</field>
        <field name="model_id" ref="model_maintenance_risk_ranking_survey"/>
        <field name="subject">Reminder: {{ object._email_contents()['company'] }} is waiting for your ratings</field>
        <field name="body_html" type="html">
            <div style="font-family: sans-serif; font-size: 14px;">
                <t t-set="email" t-value="email or object._email_contents()"/>
                <p>We are still waiting for your ratings.</p>
                <p t-foreach="email['surveys']" t-as="survey">
                    <a t-att-href="survey['url']" style="font-weight: bold;" t-out="survey['name']"/>
                    <t t-if="survey['machine']"><br/><t t-out="survey['machine']"/></t>
                    <t t-if="survey['deadline']"><br/>Answer by: <t t-out="survey['deadline']"/></t>
                </p>
                <p><t t-if="email['sender']"><t t-out="email['sender']"/><br/></t><t t-out="email['company']"/></p>
            </div>
        </field>
    </record>
</odoo>
