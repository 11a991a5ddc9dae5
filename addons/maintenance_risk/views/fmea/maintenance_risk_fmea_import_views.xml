<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="fmea_import_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.fmea.import</field>
        <field name="arch" type="xml">
            <form>
                <div invisible="column_ids">
                    <p class="text-muted">
                        A CSV or Excel file, as it is. Title rows, merged cells and blanks that mean “as above” are fine. Nothing is saved until you have seen a preview.
                    </p>
                    <group>
                        <group>
                            <field name="file" filename="file_name" required="1" options="{'accepted_file_extensions': '.csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods,.htm,.html,.mht,.mhtml,.xml'}"/>
                            <field name="file_name" invisible="1"/>
                            <field name="sheet_id" readonly="1" force_save="1" invisible="not sheet_id" options="{'no_open': True}"/>
                            <field name="equipment_id" invisible="sheet_id or category_id" required="not sheet_id and not category_id" options="{'no_create': True}"/>
                            <field name="category_id" string="Or a Category" invisible="sheet_id or equipment_id" options="{'no_create': True}"/>
                        </group>
                        <group>
                            <field name="tab" placeholder="Found by itself"/>
                            <field name="encoding" placeholder="Found by itself"/>
                        </group>
                    </group>
                </div>
                <field name="answers" invisible="1"/>
                <field name="questions" widget="risk_questions"/>
                <div invisible="not column_ids">
                    <group>
                        <group>
                            <field name="scale_id" required="column_ids" options="{'no_create': True, 'no_open': True}"/>
                            <field name="scale_note" nolabel="1" colspan="2" readonly="1" class="text-muted"/>
                        </group>
                        <group><field name="name" invisible="sheet_id"/></group>
                    </group>
                    <field name="report_html" widget="risk_rendered"/>
                    <separator string="Columns"/>
                    <field name="column_ids">
                        <list editable="bottom" create="0" delete="0" limit="300" decoration-warning="not target">
                            <field name="heading" width="220px" readonly="1"/>
                            <field name="target" placeholder="Left out" width="220px"/>
                            <field name="sample" readonly="1" class="text-muted"/>
                        </list>
                    </field>
                </div>
                <footer>
                    <button name="action_read" type="object" string="Preview" class="btn-primary" invisible="column_ids" data-hotkey="q"/>
                    <button name="action_import" type="object" string="Import" class="btn-primary" invisible="not column_ids or blocked" data-hotkey="q"/>
                    <button name="action_back" type="object" string="Back" invisible="not column_ids"/>
                    <button special="cancel" string="Discard" data-hotkey="x"/>
                </footer>
            </form>
        </field>
    </record>

    <record id="fmea_import_action" model="ir.actions.act_window">
        <field name="name">Import a Worksheet</field>
        <field name="res_model">maintenance.risk.fmea.import</field>
        <field name="view_mode">form</field>
        <field name="target">new</field>
    </record>

    <template id="fmea_import_report">
        <div t-if="errors" class="alert alert-danger o_risk_scrolls" role="alert">
            <strong>Nothing can be imported yet. Mend the file, or change the scale or the columns. Problems: <t t-out="len(errors)"/></strong>
            <ul class="mb-0 ps-3"><li t-foreach="errors" t-as="message" t-out="message"/></ul>
        </div>
        <div t-if="sheet" class="alert alert-success" role="status">
            Ready. Rows: <t t-out="len(sheet.rows)"/>. Failure modes: <t t-out="len(sheet.modes)"/>. Components: <t t-out="len(sheet.components)"/>.
            <div t-if="top" class="mt-1">The highest risks:</div>
            <ol t-if="top" class="mb-0 ps-3">
                <li t-foreach="top" t-as="risk">
                    <t t-out="' / '.join(name for name in risk[1:4] if name)"/>:
                    <strong t-out="', '.join('%s %s' % pair for pair in zip(('S', 'O', 'D', 'RPN'), risk[4:]) if pair[1])"/>
                </li>
            </ol>
        </div>
        <div t-if="updated" class="alert alert-warning" role="alert">
            Rows that the sheet has already, and that take these values: <t t-out="updated"/>.
        </div>
        <div t-if="removed" class="alert alert-warning" role="alert">
            Rows of the sheet that are not in this file, and will be removed: <t t-out="removed"/>.
        </div>
        <div t-if="warnings" class="alert alert-warning o_risk_scrolls" role="alert">
            <ul class="mb-0 ps-3"><li t-foreach="warnings" t-as="message" t-out="message"/></ul>
        </div>
        <table t-if="sheet" class="table table-sm small">
            <thead>
                <tr><th>Row</th><th>Component</th><th>Failure mode</th><th>Cause</th><th>S</th><th>O</th><th>D</th><th>RPN</th></tr>
            </thead>
            <tbody>
                <tr t-foreach="rows" t-as="row"><td t-foreach="row" t-as="cell"><t t-out="cell"/></td></tr>
            </tbody>
        </table>
    </template>
</odoo>
