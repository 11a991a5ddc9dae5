<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="network_action" model="ir.actions.client">
        <field name="name">Network</field>
        <field name="tag">maintenance_risk.network</field>
        <field name="path">fmea-network</field>
    </record>

    <record id="network_request_action" model="ir.actions.client">
        <field name="name">Likeliest Causes</field>
        <field name="tag">maintenance_risk.request_network</field>
        <field name="path">likeliest-causes</field>
    </record>

    <record id="fmea_view_form_network" model="ir.ui.view">
        <field name="model">maintenance.risk.fmea</field>
        <field name="inherit_id" ref="fmea_view_form"/>
        <field name="arch" type="xml">
            <button name="action_open_rows" position="after">
                <button name="%(network_action)d" type="action" string="Network" invisible="not row_count"/>
            </button>
        </field>
    </record>

    <record id="fmea_row_view_form_network" model="ir.ui.view">
        <field name="model">maintenance.risk.fmea.row</field>
        <field name="inherit_id" ref="fmea_row_view_form"/>
        <field name="arch" type="xml">
            <field name="occurrence" position="after">
                <field name="occurrence_before_network" widget="risk_number" invisible="not occurrence_from_network"/>
            </field>
        </field>
    </record>

    <record id="request_view_form_network" model="ir.ui.view">
        <field name="model">maintenance.request</field>
        <field name="inherit_id" ref="request_view_form_fmea"/>
        <field name="arch" type="xml">
            <!-- Not in the header, where a phone would fold it into a menu. -->
            <field name="risk_cause_id" position="after">
                <button name="%(network_request_action)d" type="action" string="Likeliest Causes" icon="fa-search" class="btn-secondary mb-2" colspan="2"
                        groups="maintenance_risk.group_technician" invisible="maintenance_type != 'corrective' or not risk_fmea_ids"/>
            </field>
        </field>
    </record>

    <template id="network_accepted">
        <p>Occurrence ratings from the network were accepted into the draft of revision <t t-out="revision"/>.</p>
        <t t-if="observed">
            <p>Observed:</p>
            <ul><li t-foreach="observed" t-as="observation" t-out="observation"/></ul>
            <p>The ratings say how likely each cause is in this one case, not how often it occurs in service.</p>
        </t>
        <p t-else="">Nothing was observed: the ratings follow the probabilities and rates on the sheet.</p>
        <p t-if="rough" t-out="rough"/>
        <ul>
            <li t-foreach="rows" t-as="row">
                <t t-out="row['place']"/> › <t t-out="row['name']"/> (<t t-out="row['after_text']"/>):
                <span>occurrence <t t-out="row['occurrence'] or '–'"/> → <t t-out="row['proposed_occurrence']"/></span><span t-if="row['proposed_rpn']">, RPN <t t-out="row['rpn'] or '–'"/> → <t t-out="row['proposed_rpn']"/></span>
            </li>
        </ul>
    </template>
</odoo>
