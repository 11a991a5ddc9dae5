<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="fmea_step_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.fmea.step</field>
        <field name="arch" type="xml">
            <list editable="bottom">
                <field name="rating" width="60px"/>
                <field name="severity"/>
                <field name="severity_class"/>
                <field name="occurrence"/>
                <field name="likelihood"/>
                <field name="probability" widget="risk_number" options="{'significant': 3}"/>
                <field name="detection"/>
            </list>
        </field>
    </record>

    <record id="fmea_scale_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.fmea.scale</field>
        <field name="arch" type="xml">
            <form>
                <div class="alert alert-info" role="status" invisible="company_id">
                    This scale is shared by all companies, and only a manager can edit it. Duplicate it to make your own.
                </div>
                <sheet>
                    <h1><field name="name" placeholder="e.g. 1 to 4"/></h1>
                    <group><field name="company_id" groups="base.group_multi_company" placeholder="Shared"/></group>
                    <field name="step_ids"/>
                </sheet>
            </form>
        </field>
    </record>

    <record id="fmea_scale_action" model="ir.actions.act_window">
        <field name="name">FMEA Scales</field>
        <field name="res_model">maintenance.risk.fmea.scale</field>
        <field name="view_mode">list,form</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">Describe each rating in words</p>
            <p>An FMEA sheet rates severity, occurrence and detection on one of these scales.</p>
        </field>
    </record>
</odoo>
