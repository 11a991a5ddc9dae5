<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="history_import_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.history.import</field>
        <field name="arch" type="xml">
            <form duplicate="0">
                <header>
                    <button name="action_preview" type="object" string="Preview" class="btn-primary" invisible="state == 'done' or (outcome and not blocked)"/>
                    <button name="action_import" type="object" string="Import" class="btn-primary" invisible="state == 'done' or not imported_count"/>
                    <button name="action_preview" type="object" string="Preview Again" invisible="state == 'done' or not outcome or blocked"/>
                    <button name="action_open_requests" type="object" string="Open the Requests" class="btn-primary" invisible="state != 'done'"/>
                    <button name="action_take_back" type="object" string="Take Back" invisible="state != 'done'"
                            confirm="This deletes every request that this import made, with any changes made to them since."/>
                    <field name="state" widget="statusbar"/>
                </header>
                <sheet>
                    <p class="text-muted" invisible="outcome">
                        A CSV or Excel file, as it is: up and down times, stop and restart times, or a log of work orders from another system. Each row becomes a closed request. No one is notified.
                    </p>
                    <group>
                        <group>
                            <field name="file" filename="file_name" required="1" readonly="state == 'done'" options="{'accepted_file_extensions': '.csv,.tsv,.txt,.xlsx,.xlsm,.xls'}"/>
                            <field name="file_name" invisible="1"/>
                            <field name="equipment_id" placeholder="If the file names none" options="{'no_create': True}" readonly="state == 'done'"/>
                            <field name="start_at" invisible="not needs_start" readonly="state == 'done'" options="{'rounding': 1}"/>
                            <field name="unit" invisible="not needs_unit" readonly="state == 'done'"/>
                        </group>
                        <group invisible="state == 'done'">
                            <field name="tab" placeholder="Found by itself"/>
                            <field name="encoding" placeholder="Found by itself"/>
                            <field name="company_id" groups="base.group_multi_company"/>
                        </group>
                    </group>
                    <field name="report_html" widget="risk_rendered"/>
                    <div class="row" invisible="blocked or not outcome">
                        <div class="col-lg-6" invisible="not machine_ids">
                            <separator string="Machines"/>
                            <field name="machine_ids" readonly="state == 'done'">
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
                            <field name="kind_ids" readonly="state == 'done'">
                                <list editable="bottom" create="0" delete="0" limit="15">
                                    <field name="name"/>
                                    <field name="row_count" width="60px"/>
                                    <field name="meaning"/>
                                </list>
                            </field>
                        </div>
                    </div>
                    <div invisible="not column_ids">
                        <separator string="Columns"/>
                        <field name="column_ids" readonly="state == 'done'">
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
            <div class="alert alert-success" role="status">
                Rows in the file: <t t-out="outcome['imported'] + outcome['known'] + len(outcome['repeated']) + len(outcome['refused'])"/>.
                <strong><t t-if="done">Imported</t><t t-else="">To import</t>: <t t-out="outcome['imported']"/>.</strong>
                Duplicates within the file: <t t-out="len(outcome['repeated'])"/>.
                Imported before: <t t-out="outcome['known']"/>.
                Refused: <t t-out="len(outcome['refused'])"/>.
            </div>
            <div t-if="outcome['refused']" class="alert alert-danger o_risk_scrolls" role="alert">
                <strong>Refused rows. Mend them and import the file again: only they will be added.</strong>
                <ul class="mb-0 ps-3"><li t-foreach="outcome['refused']" t-as="message" t-out="message"/></ul>
            </div>
            <div t-if="outcome['notes']" class="alert alert-warning o_risk_scrolls" role="alert">
                <ul class="mb-0 ps-3"><li t-foreach="outcome['notes']" t-as="message" t-out="message"/></ul>
            </div>
            <details t-if="outcome['repeated']" class="mb-2">
                <summary>The duplicates, each with the row that it repeats</summary>
                <p class="small text-muted o_risk_scrolls" t-out="', '.join('%s (%s)' % tuple(pair) for pair in outcome['repeated'])"/>
            </details>
            <table t-if="outcome['rows'] and not done" class="table table-sm small">
                <thead><tr><th>Row</th><th>Machine</th><th>When</th><th>Subject</th></tr></thead>
                <tbody>
                    <tr t-foreach="outcome['rows']" t-as="row"><td t-foreach="row" t-as="cell"><t t-out="cell"/></td></tr>
                </tbody>
            </table>
        </t>
    </template>
</odoo>
