<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="import_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.import</field>
        <field name="arch" type="xml">
            <form>
                <div invisible="report_html">
                    <group>
                        <group>
                            <field name="subject" widget="radio"/>
                            <field name="library_id" readonly="1" force_save="1" invisible="not library_id" options="{'no_open': True}"/>
                            <field name="equipment_id" invisible="library_id" placeholder="As named in the file" options="{'no_create': True, 'no_open': True}"/>
                            <field name="file" filename="file_name" options="{'accepted_file_extensions': '.csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods,.htm,.html,.mht,.mhtml,.xml'}"/>
                            <field name="file_name" invisible="1"/>
                        </group>
                        <group>
                            <field name="tab" placeholder="Found by itself"/>
                            <field name="encoding" placeholder="Found by itself"/>
                        </group>
                    </group>
                    <p class="text-muted" invisible="subject != 'weak_points'">
                        One row for each task. A blank weak point means the one above. Kind is visual, diagnostic or replacement, and an interval is written like “3 months”.
                    </p>
                    <p class="text-muted" invisible="subject != 'services'">
                        One row for each step. A blank service means the one above. An interval is written like “3 months” or “250 h”.
                    </p>
                    <p class="text-muted" invisible="subject != 'surveys'">
                        One row for each question. A blank expert means the one above. Choose a machine, and the blank file lists its questions and their choices.
                    </p>
                    <p class="text-muted">Nothing is saved until you have seen a preview.</p>
                </div>
                <field name="report_html" widget="risk_rendered" invisible="not report_html"/>
                <field name="answers" invisible="1"/>
                <field name="questions" widget="risk_questions" options="{'saves': True}" invisible="not report_html"/>
                <footer>
                    <button name="action_preview" type="object" context="{'risk_on_screen': True}" string="Preview" class="btn-primary" invisible="report_html" data-hotkey="q"/>
                    <button name="action_import" type="object" context="{'risk_on_screen': True}" string="Import" class="btn-primary" invisible="not report_html or blocked" data-hotkey="q"/>
                    <button name="action_download_blank" type="object" string="Download a Blank File" invisible="report_html"/>
                    <button name="action_back" type="object" string="Back" invisible="not report_html"/>
                    <button special="cancel" string="Discard" data-hotkey="x"/>
                </footer>
            </form>
        </field>
    </record>

    <record id="import_action" model="ir.actions.act_window">
        <field name="name">Import a Spreadsheet</field>
        <field name="res_model">maintenance.risk.import</field>
        <field name="view_mode">form</field>
        <field name="target">new</field>
    </record>

    <template id="import_problem">
        <div class="alert alert-danger" t-out="problem"/>
    </template>

    <template id="import_report">
        <div t-if="run.errors" class="alert alert-danger o_risk_scrolls">
            <strong>Nothing can be imported yet. Mend the file, and choose it again. Problems: <t t-out="len(run.errors)"/></strong>
            <ul class="mb-0 ps-3"><li t-foreach="run.errors" t-as="message" t-out="message"/></ul>
        </div>
        <div t-else="" class="alert alert-success" t-out="run.summary()"/>
        <div t-if="run.warnings" class="alert alert-warning o_risk_scrolls">
            <ul class="mb-0 ps-3"><li t-foreach="run.warnings" t-as="message" t-out="message"/></ul>
        </div>
        <table t-if="rows" class="table table-sm small">
            <thead><tr><th t-foreach="run.headings()" t-as="heading" t-out="heading"/></tr></thead>
            <tbody>
                <tr t-foreach="rows" t-as="row"><td t-foreach="row" t-as="cell"><t t-out="cell"/></td></tr>
            </tbody>
        </table>
        <p t-if="len(run.preview) > len(rows)" class="text-muted">Rows checked but not shown: <t t-out="len(run.preview) - len(rows)"/></p>
    </template>
</odoo>
