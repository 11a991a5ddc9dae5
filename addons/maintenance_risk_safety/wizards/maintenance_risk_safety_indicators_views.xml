<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="indicators_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.safety.indicators</field>
        <field name="arch" type="xml">
            <form create="0" delete="0" duplicate="0">
                <header>
                    <button name="%(indicators_report)d" type="action" string="Print"/>
                </header>
                <sheet>
                    <h1>Safety Indicators</h1>
                    <group>
                        <group>
                            <field name="equipment_ids" widget="many2many_tags" options="{'no_create': True}" placeholder="All that had incidents"/>
                            <field name="split"/>
                            <field name="mission_hours" widget="risk_number"/>
                        </group>
                        <group>
                            <field name="first_day"/>
                            <field name="last_day"/>
                        </group>
                    </group>
                    <field name="table" widget="risk_rendered"/>
                </sheet>
            </form>
        </field>
    </record>

    <record id="indicators_action" model="ir.actions.act_window">
        <field name="name">Safety Indicators</field>
        <field name="res_model">maintenance.risk.safety.indicators</field>
        <field name="path">safety-indicators</field>
        <field name="view_mode">form</field>
    </record>
</odoo>
