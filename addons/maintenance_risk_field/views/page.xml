<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <template id="page">
        <t t-call="web.layout">
            <t t-set="head">
                <meta name="viewport" content="width=device-width, initial-scale=1"/>
                <link rel="manifest" href="/risk/field/manifest" crossorigin="use-credentials"/>
                <script>odoo.__session_info__ = {};</script>
                <t t-call-assets="maintenance_risk_field.assets_page"/>
            </t>
            <main class="o_risk_field" t-att-data-settings="settings">
                <noscript>This page needs JavaScript.</noscript>
            </main>
        </t>
    </template>

    <record id="page_action" model="ir.actions.act_url">
        <field name="name">Phone Page</field>
        <field name="url">/risk/field</field>
        <field name="target">self</field>
    </record>
    <menuitem id="menu_page" action="page_action" parent="maintenance.menu_m_request" sequence="30" groups="maintenance_risk.group_technician"/>
</odoo>
