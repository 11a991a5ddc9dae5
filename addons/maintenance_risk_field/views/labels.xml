<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="label_report" model="ir.actions.report">
        <field name="name">QR Labels</field>
        <field name="model">maintenance.equipment</field>
        <field name="report_name">maintenance_risk_field.report_labels</field>
        <field name="paperformat_id" ref="maintenance_risk.paperformat_plain"/>
        <field name="binding_model_id" ref="maintenance.model_maintenance_equipment"/>
        <field name="group_ids" eval="[Command.link(ref('maintenance_risk.group_technician'))]"/>
    </record>

    <template id="report_labels">
        <t t-call="maintenance_risk.report_layout">
            <t t-set="title">QR Labels</t>
            <div class="page" t-att-data-title="title">
                <div t-foreach="docs" t-as="machine" class="o_risk_keep"
                     style="display: inline-block; vertical-align: top; width: 48%; margin: 4px; padding: 8px; border: 1px dashed #999; text-align: center;">
                    <img t-att-src="image_data_uri(machine._risk_label_code())" style="width: 220px; height: 220px;" t-att-alt="machine._risk_label_address()"/>
                    <h3 t-out="machine.name"/>
                    <div t-if="machine.serial_no" t-out="machine.serial_no"/>
                    <div>Scan to see its work, or to report a fault.</div>
                </div>
            </div>
        </t>
    </template>
</odoo>
