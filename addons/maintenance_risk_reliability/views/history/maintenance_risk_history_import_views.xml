<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="history_import_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.history.import</field>
        <field name="arch" type="xml">
            <form duplicate="0">
                <header>
                    <button name="action_preview" type="object" string="Preview" class="btn-primary" invisible="state != 'draft' or (outcome and not blocked)"/>
                    <button name="action_import" type="object" string="Import" class="btn-primary" invisible="state != 'draft' or blocked or not imported_count" context="{'risk_in_background': True}"/>
                    <button name="action_go_on" type="object" string="Go On" class="btn-primary" invisible="state != 'stopped'"/>
                    <button name="action_preview" type="object" string="Preview Again" invisible="state != 'draft' or not outcome or blocked"/>
                    <button name="action_open_requests" type="object" string="Open the Requests" class="btn-primary" invisible="state != 'done'"/>
                    <button name="action_take_back" type="object" string="Take Back" invisible="state in ('draft', 'removing')" context="{'risk_in_background': True}"
                            confirm="This deletes every request that this import made, with any changes made to them since."/>
                    <field name="state" widget="statusbar" statusbar_visible="draft,done"/>
                </header>
                <sheet>
                    <p class="text-muted" invisible="outcome">
                        A CSV or Excel file, as it is: up and down times, stop and restart times, or a log of work orders from another system. Each row becomes a closed request. No one is notified.
                    </p>
                    <group>
                        <group>
                            <field name="file" filename="file_name" required="1" readonly="state != 'draft'" options="{'accepted_file_extensions': '.csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods,.htm,.html,.mht,.mhtml,.xml'}"/>
                            <field name="file_name" invisible="1"/>
                            <field name="equipment_id" placeholder="If the file names none" options="{'no_create': True}" readonly="state != 'draft'"/>
                            <field name="start_at" invisible="not needs_start" readonly="state != 'draft'" options="{'rounding': 1}"/>
                            <field name="unit" invisible="not unit" readonly="state != 'draft'"/>
                        </group>
                        <group invisible="state != 'draft'">
                            <field name="tab" placeholder="Found by itself"/>
                            <field name="encoding" placeholder="Found by itself"/>
                            <field name="company_id" groups="base.group_multi_company"/>
                        </group>
                    </group>
                    <div invisible="state not in ('running', 'removing')">
                        <p>This goes on in the background. You can leave the page.</p>
                        <field name="progress" widget="risk_progress"/>
                    </div>
                    <div class="alert alert-danger" role="alert" invisible="state != 'stopped'">
                        <strong>This was interrupted, and only some rows are stored.</strong>
                        <field name="stopped_because"/>
                    </div>
                    <field name="report_html" widget="risk_rendered"/>
                    <field name="answers" invisible="1"/>
                    <field name="questions" widget="risk_questions" options="{'saves': True}"/>
                    <div class="row" invisible="not kind_ids or (blocked and not imported_count)">
                        <div class="col-lg-6" invisible="not machine_ids">
                            <separator string="Machines"/>
                            <field name="machine_ids" readonly="state != 'draft'">
                                <list editable="bottom" create="0" delete="0" limit="15">
                                    <field name="company_id" column_invisible="1"/>
                                    <field name="name"/>
                                    <field name="row_count" width="60px"/>
                                    <field name="equipment_id" string="Machine (Empty: a New One)" options="{'no_create': True}"/>
                                </list>
                            </field>
                        </div>
                        <div class="col-lg-6">
                            <separator string="Types of Work"/>
                            <field name="kind_ids" readonly="state != 'draft'">
                                <list editable="bottom" create="0" delete="0" limit="40" decoration-danger="not meaning">
                                    <field name="name"/>
                                    <field name="row_count" width="60px"/>
                                    <field name="meaning"/>
                                </list>
                            </field>
                        </div>
                    </div>
                    <div invisible="not column_ids">
                        <separator string="Columns"/>
                        <field name="column_ids" readonly="state != 'draft'">
                            <list editable="bottom" create="0" delete="0" limit="300" decoration-warning="not target">
                                <field name="heading" width="220px"/>
                                <field name="target" placeholder="Left out" width="220px"/>
                                <field name="sample" class="text-muted"/>
                            </list>
                        </field>
                    </div>
                </sheet>
            </form>
        </field>
    </record>

    <record id="history_import_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.history.import</field>
        <field name="arch" type="xml">
            <list import="0" duplicate="0">
                <field name="file_name" string="File"/>
                <field name="create_date" string="Uploaded"/>
                <field name="create_uid" string="By"/>
                <field name="imported_count" invisible="state != 'done'"/>
                <field name="duplicate_count" invisible="state != 'done'"/>
                <field name="refused_count" invisible="state != 'done'"/>
                <field name="state" widget="badge" decoration-info="state == 'draft'" decoration-success="state == 'done'"/>
            </list>
        </field>
    </record>

    <record id="history_import_action" model="ir.actions.act_window">
        <field name="name">Import History</field>
        <field name="res_model">maintenance.risk.history.import</field>
        <field name="path">history-imports</field>
        <field name="view_mode">list,form</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">Bring in past failures from a spreadsheet or another system</p>
            <p>You see what becomes of every row before anything is imported.</p>
        </field>
    </record>

    <template id="history_import_report">
        <div t-if="'problem' in outcome" class="alert alert-danger o_risk_scrolls" role="alert">
            <strong>Nothing can be imported yet.</strong>
            <div t-foreach="outcome['problem'].splitlines()" t-as="line" t-out="line"/>
        </div>
        <t t-else="">
            <div t-if="outcome.get('unknown')" class="alert alert-danger" role="alert">
                <strong>Nothing can be imported yet.</strong>
                <div t-out="outcome['unknown']"/>
            </div>
            <div t-attf-class="alert alert-#{'info' if outcome.get('unknown') else 'success'}" role="status">
                <div t-if="outcome.get('totals')" class="fs-5 mb-1" t-out="' '.join(outcome['totals'])"/>
                Rows in the file: <t t-out="outcome.get('left_out_count', 0) + outcome['imported'] + outcome['known'] + len(outcome['repeated']) + len(outcome['refused'])"/>.
                <strong><t t-if="done">Imported</t><t t-else="">To import</t>: <t t-out="outcome['imported']"/>.</strong>
                Duplicates within the file: <t t-out="len(outcome['repeated'])"/>.
                Imported before: <t t-out="outcome['known']"/>.
                Refused: <t t-out="len(outcome['refused'])"/>.
                <t t-if="outcome.get('left_out')">Left out: <t t-out="outcome['left_out_count']"/>.</t>
            </div>
            <div t-if="outcome['refused']" class="alert alert-danger o_risk_scrolls" role="alert">
                <strong>Refused rows. Mend them and import the file again: only they will be added.</strong>
                <ul class="mb-0 ps-3"><li t-foreach="outcome['refused']" t-as="message" t-out="message"/></ul>
            </div>
            <div t-if="outcome['notes']" class="alert alert-warning o_risk_scrolls" role="alert">
                <ul class="mb-0 ps-3"><li t-foreach="outcome['notes']" t-as="message" t-out="message"/></ul>
            </div>
            <details t-if="outcome.get('left_out')" class="mb-2">
                <summary>The rows that are left out</summary>
                <ul class="small text-muted o_risk_scrolls ps-3"><li t-foreach="outcome['left_out']" t-as="message" t-out="message"/></ul>
            </details>
            <details t-if="outcome['repeated']" class="mb-2">
                <summary>The duplicates, each with the row that it repeats</summary>
                <p class="small text-muted o_risk_scrolls" t-out="', '.join('%s (%s)' % tuple(pair) for pair in outcome['repeated'])"/>
            </details>
            <table t-if="outcome['rows'] and not done and not outcome.get('unknown')" class="table table-sm small">
                <caption class="caption-top">The first rows to import</caption>
                <thead><tr><th>Row</th><th>Machine</th><th>When</th><th>Subject</th></tr></thead>
                <tbody>
                    <tr t-foreach="outcome['rows']" t-as="row"><td t-foreach="row" t-as="cell"><t t-out="cell"/></td></tr>
                </tbody>
            </table>
        </t>
    </template>
</odoo>
