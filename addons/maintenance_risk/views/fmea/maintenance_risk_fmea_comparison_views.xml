<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="fmea_comparison_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.fmea.comparison</field>
        <field name="arch" type="xml">
            <form>
                <group>
                    <group><field name="before_id" widget="selection" placeholder="Choose a revision"/></group>
                    <group><field name="after_id" widget="selection" placeholder="The sheet as it is now"/></group>
                </group>
                <field name="changes_html" widget="risk_rendered" invisible="not before_id"/>
                <footer><button special="cancel" string="Close" data-hotkey="x"/></footer>
            </form>
        </field>
    </record>

    <template id="fmea_changes">
        <p t-if="not changes" class="text-muted">The two are the same.</p>
        <table t-else="" class="table table-sm">
            <tr t-foreach="changes" t-as="change">
                <td>
                    <span t-if="change['status'] == 'added'" class="badge text-bg-success">Added</span>
                    <span t-elif="change['status'] == 'removed'" class="badge text-bg-danger">Removed</span>
                    <span t-else="" class="badge text-bg-info">Changed</span>
                </td>
                <td class="text-muted">
                    <t t-if="change['subject'] == 'row'">Cause</t>
                    <t t-elif="change['subject'] == 'mode'">Mode</t>
                    <t t-elif="change['subject'] == 'component'">Component</t>
                    <t t-else="">Sheet</t>
                </td>
                <td t-out="change['name']"/>
                <td>
                    <div t-foreach="change['fields']" t-as="field"><t t-out="field[0]"/>: <t t-out="field[1]"/> → <strong t-out="field[2]"/></div>
                </td>
            </tr>
        </table>
    </template>
</odoo>
