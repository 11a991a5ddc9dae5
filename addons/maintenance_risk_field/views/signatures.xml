<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="signing_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.signing</field>
        <field name="arch" type="xml">
            <form>
                <field name="request_id" invisible="1"/> <!-- Set by the order's button. -->
                <field name="signer" invisible="1"/> <!-- Offered by the signature pad. -->
                <p>You sign for the answers as they stand. Your login and the time are recorded with it.</p>
                <field name="drawing" widget="signature" options="{'full_name': 'signer', 'size': [360, 120]}"/>
                <footer>
                    <button name="action_sign" type="object" string="Sign" class="btn-primary"/>
                    <button special="cancel" string="Discard"/>
                </footer>
            </form>
        </field>
    </record>

    <record id="request_view_form" model="ir.ui.view">
        <field name="model">maintenance.request</field>
        <field name="inherit_id" ref="maintenance_risk.request_view_form"/>
        <field name="arch" type="xml">
            <button name="action_risk_close" position="attributes">
                <attribute name="invisible" add="risk_signatures_missing" separator="or"/>
            </button>
            <button name="action_risk_close" position="before">
                <field name="risk_signed" class="d-block" invisible="not risk_signed"/>
                <p class="text-muted" invisible="not risk_signatures_missing or risk_state != 'open'">This order closes when two people have signed it.</p>
                <button name="action_risk_open_signing" type="object" string="Sign Off" class="btn-primary btn-lg mb-4 me-2"
                        invisible="risk_origin != 'inspection' or risk_state != 'open'"/>
            </button>
        </field>
    </record>

    <record id="policy_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.policy</field>
        <field name="inherit_id" ref="maintenance_risk.policy_view_form"/>
        <field name="arch" type="xml">
            <field name="review_months" position="after">
                <field name="second_signature_zone" placeholder="Never"/>
            </field>
        </field>
    </record>

    <template id="report_checklist" inherit_id="maintenance_risk.report_checklist">
        <xpath expr="//table" position="after">
            <!-- sudo: whoever may print the order sees who signed it. -->
            <div t-foreach="order.sudo().risk_signature_ids" t-as="signature" class="o_risk_keep">
                <img t-if="signature.drawing" t-att-src="image_data_uri(signature.drawing)" style="max-height: 60px;" alt=""/>
                <p t-out="signature._in_words()"/>
            </div>
            <p t-if="order.risk_state == 'open' and order.risk_signatures_missing">This order closes when two people have signed it.</p>
        </xpath>
    </template>
</odoo>
