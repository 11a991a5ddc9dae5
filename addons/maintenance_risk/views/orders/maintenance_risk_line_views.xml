<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="line_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.line</field>
        <field name="arch" type="xml">
            <list create="0" edit="0" default_order="found_on desc, id desc">
                <field name="found_on"/>
                <field name="equipment_id"/>
                <field name="weak_point_name"/>
                <field name="name"/>
                <field name="note"/>
                <field name="answered_by_id"/>
                <field name="corrective_id" optional="show"/>
            </list>
        </field>
    </record>

    <record id="line_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.line</field>
        <field name="arch" type="xml">
            <form create="0" edit="0">
                <sheet>
                    <h1><field name="name"/></h1>
                    <group>
                        <group>
                            <field name="equipment_id"/>
                            <field name="weak_point_id"/>
                            <field name="request_id"/>
                            <field name="due_on"/>
                            <field name="reason"/>
                        </group>
                        <group>
                            <field name="result"/>
                            <field name="answered_by_id"/>
                            <field name="done_on" invisible="not done_on"/>
                            <label for="reading" invisible="not reading_check"/>
                            <div class="o_row" invisible="not reading_check">
                                <field name="reading" widget="risk_number" invisible="not has_reading"/>
                                <field name="reading_unit" invisible="not has_reading"/>
                                <span class="text-muted" invisible="has_reading">Not taken</span>
                            </div>
                            <field name="note"/>
                            <field name="corrective_id" invisible="not corrective_id"/>
                        </group>
                    </group>
                    <field name="photo" widget="image" invisible="not photo" options="{'img_class': 'mw-100'}"/>
                </sheet>
            </form>
        </field>
    </record>

    <record id="line_view_search" model="ir.ui.view">
        <field name="model">maintenance.risk.line</field>
        <field name="arch" type="xml">
            <search>
                <field name="equipment_id"/>
                <field name="weak_point_id"/>
                <field name="note"/>
                <group>
                    <filter name="by_machine" string="Machine" context="{'group_by': 'equipment_id'}"/>
                    <filter name="by_weak_point" string="Weak Point" context="{'group_by': 'weak_point_id'}"/>
                </group>
            </search>
        </field>
    </record>

    <record id="finding_action" model="ir.actions.act_window">
        <field name="name">Findings</field>
        <field name="res_model">maintenance.risk.line</field>
        <field name="path">findings</field>
        <field name="view_mode">list,form</field>
        <field name="domain">[('result', '=', 'finding')]</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_neutral_face">No findings</p>
            <p>What technicians mark as a finding on a checklist appears here.</p>
        </field>
    </record>
</odoo>
