<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="fmea_action_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.fmea.action</field>
        <field name="arch" type="xml">
            <list multi_edit="1" duplicate="0" class="o_risk_wrap" decoration-muted="done" decoration-danger="not done and deadline and deadline &lt; current_date">
                <field name="mode_id"/>
                <field name="row_id" readonly="1"/>
                <field name="description" readonly="sheet_state != 'draft'"/>
                <field name="user_id" widget="many2one_avatar_user" readonly="sheet_state != 'draft'"/>
                <field name="owner_name" optional="show" readonly="sheet_state != 'draft'"/>
                <field name="deadline" readonly="sheet_state != 'draft'"/>
                <field name="rpn_before" widget="risk_number"/>
                <field name="rpn" widget="risk_number"/>
                <field name="done" width="60px"/>
            </list>
        </field>
    </record>

    <record id="fmea_action_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.fmea.action</field>
        <field name="arch" type="xml">
            <form duplicate="0">
                <sheet>
                    <h1><field name="description" placeholder="e.g. Fit a guard" required="1" readonly="sheet_state == 'approved'"/></h1>
                    <group>
                        <group>
                            <field name="row_id" readonly="id" options="{'no_create': True}" context="{'risk_with_mode': True}"
                                   domain="[('sheet_id', '=?', sheet_id)]"/>
                            <field name="mode_id"/>
                            <field name="user_id" widget="many2one_avatar_user" options="{'no_create': True}" readonly="sheet_state == 'approved'"/>
                            <field name="owner_name" invisible="user_id" readonly="sheet_state == 'approved'"/>
                            <field name="deadline" readonly="sheet_state == 'approved'"/>
                            <field name="done"/>
                        </group>
                        <group>
                            <label for="rpn_before" string="Before" invisible="not rpn_before"/>
                            <div class="o_risk_sentence" invisible="not rpn_before">
                                <field name="severity_before"/> × <field name="occurrence_before"/> × <field name="detection_before"/> = <field name="rpn_before"/>
                            </div>
                            <field name="severity" widget="risk_number" placeholder="Unchanged" readonly="sheet_state == 'approved'"/>
                            <field name="occurrence" widget="risk_number" placeholder="Unchanged" readonly="sheet_state == 'approved'"/>
                            <field name="detection" widget="risk_number" placeholder="Unchanged" readonly="sheet_state == 'approved'"/>
                            <field name="rpn" invisible="not rpn"/>
                            <field name="priority" invisible="not priority"/>
                        </group>
                    </group>
                </sheet>
                <chatter/>
            </form>
        </field>
    </record>

    <record id="fmea_action_view_search" model="ir.ui.view">
        <field name="model">maintenance.risk.fmea.action</field>
        <field name="arch" type="xml">
            <search>
                <field name="description"/>
                <field name="user_id"/>
                <filter name="mine" string="My Actions" domain="[('user_id', '=', uid)]"/>
                <separator/>
                <filter name="open" string="Not Done" domain="[('done', '=', False)]"/>
            </search>
        </field>
    </record>

    <record id="fmea_action_action" model="ir.actions.act_window">
        <field name="name">Actions</field>
        <field name="res_model">maintenance.risk.fmea.action</field>
        <field name="view_mode">list,form</field>
        <field name="domain">[('sheet_id', '=', active_id)]</field>
        <field name="context">{'default_sheet_id': active_id}</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">No actions yet</p>
            <p>An action lowers a cause's ratings, and has an owner and a deadline.</p>
        </field>
    </record>
</odoo>
