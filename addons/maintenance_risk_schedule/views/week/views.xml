<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="week_action" model="ir.actions.client">
        <field name="name">The Week</field>
        <field name="tag">maintenance_risk_schedule.week</field>
        <field name="path">the-week</field>
    </record>

    <record id="week_report" model="ir.actions.report">
        <field name="name">Each Person's List</field>
        <field name="model">maintenance.risk.week</field>
        <field name="report_name">maintenance_risk_schedule.report_week</field>
        <field name="print_report_name">object.display_name</field>
        <field name="paperformat_id" ref="maintenance_risk.paperformat_plain"/>
    </record>

    <template id="report_week">
        <t t-call="maintenance_risk.report_layout">
            <t t-foreach="docs" t-as="week">
                <t t-set="v" t-value="week._prepare_lists()"/>
                <div t-foreach="v['rows']" t-as="row" class="page">
                    <h2 t-out="row['name']"/>
                    <p><t t-out="v['team']"/>, <t t-out="v['title']"/></p>
                    <table class="table table-sm">
                        <thead><tr><th>Day</th><th>Start</th><th>Hours</th><th>Order</th><th>Machine</th><th>Zone</th><th>Due</th><th>Done</th></tr></thead>
                        <t t-foreach="row['cells']" t-as="cell">
                            <tr t-foreach="cell['cards']" t-as="card">
                                <td class="text-nowrap"><strong t-if="card_first" t-out="v['days'][cell_index]['name']"/></td>
                                <td t-out="card['start']"/>
                                <td t-out="card['length']"/>
                                <td><t t-out="card.get('number')"/> <t t-out="card['name']"/></td>
                                <td><t t-out="card.get('machine')"/></td>
                                <td><t t-out="card.get('zone')"/></td>
                                <td class="text-nowrap"><t t-out="card.get('due')"/></td>
                                <td><span class="o_risk_box"><t t-out="'X' if card['is_done'] else ''"/></span></td>
                            </tr>
                        </t>
                    </table>
                </div>
            </t>
        </t>
    </template>
</odoo>
