<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="ranking_report" model="ir.actions.report">
        <field name="name">Risk Ranking</field>
        <field name="model">maintenance.risk.ranking</field>
        <field name="report_name">maintenance_risk.report_ranking</field>
        <field name="print_report_name">object.name</field>
        <field name="paperformat_id" ref="paperformat_plain"/>
        <field name="binding_model_id" ref="model_maintenance_risk_ranking"/>
    </record>

    <template id="report_ranking">
        <t t-call="maintenance_risk.report_layout">
            <div t-foreach="docs" t-as="ranking" class="page">
                <t t-set="v" t-value="ranking._prepare_print()"/>
                <h2 t-out="ranking.name"/>
                <p><t t-out="(ranking.equipment_id or ranking.category_id).name"/>. <strong t-out="v['status']"/></p>
                <table class="table table-sm">
                    <thead><tr><th>Rank</th><th>Element</th><th>Risk group</th><th>Zone</th><th>Relative risk, 0 to 1</th><th>Rank by plain RPN</th></tr></thead>
                    <tr t-foreach="v['rows']" t-as="row">
                        <td t-out="row['rank']"/>
                        <td t-out="row['name']"/>
                        <td t-out="v['label']('risk_group', row['risk_group'])"/>
                        <td t-out="v['label']('chosen_zone', row['zone'])"/>
                        <td><t t-out="'–' if row['risk'] is False else '%.3f' % row['risk']"/></td>
                        <td t-out="row['rpn_rank']"/>
                    </tr>
                </table>
                <p t-if="v['snapshot']">Experts counted: <t t-out="', '.join(expert['name'] for expert in v['snapshot']['experts'])"/>.</p>
                <p>Ranked by fuzzy FMEA with TOPSIS, after Ilić, Pavlović and Belošević. Risk runs from 0 to 1 and is relative to this list: a low one does not mean safe. The zones are the planner's decision.</p>
            </div>
        </t>
    </template>
</odoo>
