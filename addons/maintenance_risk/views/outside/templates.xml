<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <!-- Not the website's layout, whose menus and trackers would come with it. -->
    <template id="survey_page">
        <t t-call="web.layout">
            <t t-set="head">
                <meta name="viewport" content="width=device-width, initial-scale=1"/>
                <script>odoo.__session_info__ = {};</script>
                <t t-call-assets="maintenance_risk.assets_survey_page"/>
            </t>
            <main class="o_risk_outside">
                <div t-if="refusal" class="alert alert-info" role="status" t-out="refusal"/>
                <div t-else="" t-att-data-props="props">
                    <noscript>This survey needs JavaScript. Open the link in another browser.</noscript>
                </div>
            </main>
        </t>
    </template>

    <!-- Sent when an email's own template cannot be used. -->
    <template id="survey_email">
        <div style="font-family: sans-serif; font-size: 14px;">
            <p t-if="reminder">We are still waiting for your ratings.</p>
            <p t-else="">We would like your judgement of the risks below. It helps us to decide how often each part is inspected.</p>
            <p t-foreach="email['surveys']" t-as="survey">
                <a t-att-href="survey['url']" style="font-weight: bold;" t-out="survey['name']"/>
                <t t-if="survey['machine']"><br/><t t-out="survey['machine']"/></t>
                <t t-if="survey['deadline']"><br/>Answer by: <t t-out="survey['deadline']"/></t>
                <t t-if="survey['last_day']"><br/>The link works until: <t t-out="survey['last_day']"/></t>
            </p>
            <p t-if="email['surveys'][0]['last_day']">You need no account. Anyone who has a link can answer in your name, so please do not forward this email.</p>
            <p><t t-if="email['sender']"><t t-out="email['sender']"/><br/></t><t t-out="email['company']"/></p>
        </div>
    </template>
</odoo>
