<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="reading_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.meter.reading</field>
        <field name="arch" type="xml">
            <list editable="top">
                <field name="equipment_id" options="{'no_create': True}"/>
                <field name="read_at"/>
                <field name="unit"/>
                <field name="value"/>
                <field name="new_meter"/>
            </list>
        </field>
    </record>

    <record id="reading_view_search" model="ir.ui.view">
        <field name="model">maintenance.risk.meter.reading</field>
        <field name="arch" type="xml">
            <search>
                <field name="equipment_id"/>
                <filter name="by_machine" string="Machine" context="{'group_by': 'equipment_id'}"/>
            </search>
        </field>
    </record>

    <record id="reading_action" model="ir.actions.act_window">
        <field name="name">Meter Readings</field>
        <field name="res_model">maintenance.risk.meter.reading</field>
        <field name="path">meter-readings</field>
        <field name="view_mode">list</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">Note what a machine's meter shows</p>
            <p>Operating hours or kilometres measure the lives of parts and bring tasks due.</p>
        </field>
    </record>
</odoo>
