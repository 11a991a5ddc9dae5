<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="machine_name_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.machine.name</field>
        <field name="arch" type="xml">
            <list>
                <field name="name"/>
                <field name="serial_no"/>
            </list>
        </field>
    </record>

    <record id="machine_name_view_kanban" model="ir.ui.view">
        <field name="model">maintenance.risk.machine.name</field>
        <field name="arch" type="xml">
            <kanban>
                <templates>
                    <t t-name="card">
                        <field name="display_name" class="fs-4 py-1"/>
                    </t>
                </templates>
            </kanban>
        </field>
    </record>

    <record id="machine_name_view_search" model="ir.ui.view">
        <field name="model">maintenance.risk.machine.name</field>
        <field name="arch" type="xml">
            <search>
                <field name="name" string="Name or Serial Number" filter_domain="[('display_name', 'ilike', self)]"/>
            </search>
        </field>
    </record>

    <record id="incident_report_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.incident.report</field>
        <field name="arch" type="xml">
            <form>
                <field name="request_id" invisible="1"/> <!-- Set by the request's button. -->
                <group>
                    <field name="machine_id" options="{'no_create': True, 'no_open': True}" placeholder="Which machine?"/>
                    <field name="description" placeholder="A few words are enough. Near misses count too."/>
                    <field name="occurred_at"/>
                    <field name="harm_reported" widget="boolean_toggle" options="{'autosave': False}"/>
                    <field name="photo" widget="image" options="{'size': [0, 90]}"/>
                </group>
                <p class="text-muted">Only you and the planners can see this report and who sent it. Technicians may be shown its first line, without your name.</p>
                <footer>
                    <button name="action_send" type="object" string="Send Report" class="btn-primary"/>
                    <button special="cancel" string="Discard"/>
                </footer>
            </form>
        </field>
    </record>

    <record id="incident_report_action" model="ir.actions.act_window">
        <field name="name">Report an Incident</field>
        <field name="res_model">maintenance.risk.incident.report</field>
        <field name="path">report-incident</field>
        <field name="view_mode">form</field>
        <field name="target">new</field>
        <field name="context">{'dialog_size': 'medium'}</field>
    </record>
</odoo>
