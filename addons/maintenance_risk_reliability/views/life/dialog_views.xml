<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="life_import_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.life.import</field>
        <field name="arch" type="xml">
            <form>
                <p>
                    A CSV or Excel file with the column <strong>time</strong>: how long each part lasted.
                    It may have <strong>failed</strong> (1, or 0 for a part that still worked) and <strong>count</strong> (how many parts).
                    Its lives replace those in the study.
                </p>
                <group>
                    <group>
                        <field name="file_name" invisible="1"/>
                        <field name="file" filename="file_name" options="{'accepted_file_extensions': '.csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods,.htm,.html,.mht,.mhtml,.xml'}"/>
                        <field name="unit"/>
                    </group>
                    <group>
                        <field name="column" placeholder="time"/>
                        <field name="tab" placeholder="Found by its columns"/>
                        <field name="encoding" placeholder="Detected"/>
                    </group>
                </group>
                <field name="report_html" widget="risk_rendered"/>
                <field name="answers" invisible="1"/>
                <field name="questions" widget="risk_questions"/>
                <footer>
                    <button name="action_import" type="object" string="Import" class="btn-primary"/>
                    <button special="cancel" string="Discard"/>
                </footer>
            </form>
        </field>
    </record>

    <template id="life_import_report">
        <div t-if="problem" class="alert alert-danger" role="alert" t-out="problem"/>
        <div t-if="outcome" class="alert alert-success" role="status" t-out="outcome"/>
        <div t-if="notes" class="alert alert-warning o_risk_scrolls" role="alert">
            <ul class="mb-0 ps-3"><li t-foreach="notes" t-as="message" t-out="message"/></ul>
        </div>
    </template>

    <record id="life_adoption_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.life.adoption</field>
        <field name="arch" type="xml">
            <form>
                <div class="alert alert-warning" role="alert" invisible="not cautions">
                    <field name="cautions"/>
                    <div class="d-flex gap-2 mt-2"><field name="accepted" class="w-auto"/><label for="accepted"/></div>
                </div>
                <group>
                    <group>
                        <label for="interval"/>
                        <div class="o_row">
                            <field name="interval" widget="risk_number"/>
                            <field name="unit"/>
                        </div>
                    </group>
                    <group><field name="basis" widget="radio" invisible="unit == 'day'"/></group>
                </group>
                <field name="line_ids">
                    <list editable="bottom" create="0" class="o_risk_wrap">
                        <field name="weak_point_id" column_invisible="1"/>
                        <field name="display_name" string="Where"/>
                        <field name="task_id" width="170px" placeholder="A new task" options="{'no_create': True, 'no_open': True}"/>
                        <field name="replaced_on" readonly="recorded" width="130px"/>
                        <field name="outcome"/>
                    </list>
                </field>
                <footer>
                    <button name="action_adopt" type="object" string="Adopt" class="btn-primary"/>
                    <button special="cancel" string="Discard"/>
                </footer>
            </form>
        </field>
    </record>
</odoo>
