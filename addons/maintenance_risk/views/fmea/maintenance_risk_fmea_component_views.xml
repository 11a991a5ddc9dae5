<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="fmea_component_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.fmea.component</field>
        <field name="arch" type="xml">
            <list editable="bottom" duplicate="0">
                <field name="parent_id" options="{'no_create': True, 'no_open': True}" readonly="sheet_state != 'draft'"/>
                <field name="name" readonly="sheet_state != 'draft'"/>
                <field name="needed" widget="risk_number" placeholder="All" readonly="sheet_state != 'draft'"/>
                <field name="pass_up" widget="risk_number" readonly="sheet_state != 'draft'"/>
                <field name="worst_rpn" widget="risk_number"/>
                <field name="rpn" widget="risk_number"/>
                <field name="priority" optional="hide"
                       widget="badge" decoration-danger="priority == 'high'" decoration-warning="priority == 'medium'"/>
                <field name="risk_class" width="180px"
                       widget="badge" decoration-danger="risk_class == 'unacceptable'" decoration-warning="risk_class == 'undesirable'" decoration-success="risk_class == 'acceptable'"/>
                <field name="criticality"/>
                <button name="action_open_rows" type="object" string="Rows" class="btn-link"/>
            </list>
        </field>
    </record>

    <record id="fmea_component_action" model="ir.actions.act_window">
        <field name="name">Components</field>
        <field name="res_model">maintenance.risk.fmea.component</field>
        <field name="view_mode">list</field>
        <field name="domain">[('sheet_id', '=', active_id)]</field>
        <field name="context">{'default_sheet_id': active_id}</field>
    </record>
</odoo>
