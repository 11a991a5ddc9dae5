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

    <template id="survey_email">
        <div style="font-family: sans-serif; font-size: 14px;">
            <p t-if="reminder">We are still waiting for your ratings.</p>
            <p t-else="">We would like your judgement of the risks below. It helps us to decide how often each part is inspected.</p>
            <p t-foreach="surveys" t-as="survey">
                <a t-att-href="survey._answer_url()" style="font-weight: bold;" t-out="survey.name"/>
                <t t-if="survey.equipment_id"><br/><t t-out="survey.equipment_id.name"/></t>
                <t t-if="survey.deadline"><br/>Answer by: <t t-out="day(survey.deadline)"/></t>
                <t t-if="survey._last_day()"><br/>The link works until: <t t-out="day(survey._last_day())"/></t>
            </p>
            <p t-if="surveys[0]._last_day()">You need no account. Anyone who has a link can answer in your name, so please do not forward this email.</p>
            <p><t t-if="sender"><t t-out="sender"/><br/></t><t t-out="company.name"/></p>
        </div>
    </template>
</odoo>
