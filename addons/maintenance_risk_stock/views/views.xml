<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="part_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.part</field>
        <field name="arch" type="xml">
            <list editable="bottom" class="o_risk_wrap">
                <control><create string="Add a part"/></control>
                <field name="product_id" options="{'no_create': True}"/>
                <field name="quantity"/>
                <field name="uom_id" options="{'no_open': True}"/>
                <field name="is_exchange_unit" column_invisible="not context.get('risk_spares')"/>
                <field name="on_hand" decoration-danger="on_hand &lt; quantity"/>
            </list>
        </field>
    </record>

    <record id="task_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.task</field>
        <field name="inherit_id" ref="maintenance_risk.task_view_form"/>
        <field name="arch" type="xml">
            <sheet position="inside"><field name="part_ids"/></sheet>
        </field>
    </record>

    <record id="service_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.task</field>
        <field name="inherit_id" ref="maintenance_risk.service_view_form"/>
        <field name="arch" type="xml">
            <sheet position="inside"><field name="part_ids"/></sheet>
        </field>
    </record>

    <record id="weak_point_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.weak.point</field>
        <field name="inherit_id" ref="maintenance_risk.weak_point_view_form"/>
        <field name="arch" type="xml">
            <xpath expr="//div[contains(@invisible, 'spares_note')]" position="attributes">
                <attribute name="invisible" add="part_ids" separator="or"/>
            </xpath>
            <xpath expr="//div[contains(@invisible, 'spares_note')]" position="after">
                <div class="alert alert-warning o_risk_sentence" role="alert" invisible="not missing_spares">Not on hand: <field name="missing_spares"/></div>
            </xpath>
            <xpath expr="//page[@name='spares']/field[@name='spares_note']" position="before">
                <field name="part_ids" context="{'risk_spares': True}"/>
            </xpath>
        </field>
    </record>

    <record id="equipment_view_form" model="ir.ui.view">
        <field name="model">maintenance.equipment</field>
        <field name="inherit_id" ref="maintenance.hr_equipment_view_form"/>
        <field name="arch" type="xml">
            <field name="technician_user_id" position="after">
                <field name="risk_warehouse_id" options="{'no_create': True, 'no_open': True}" groups="maintenance_risk.group_planner"/>
            </field>
        </field>
    </record>

    <record id="request_view_form" model="ir.ui.view">
        <field name="model">maintenance.request</field>
        <field name="inherit_id" ref="maintenance_risk.request_view_form"/>
        <field name="arch" type="xml">
            <xpath expr="//sheet" position="before">
                <div class="alert alert-warning" role="alert" invisible="not risk_parts_warning"><field name="risk_parts_warning"/></div>
            </xpath>
            <field name="schedule_end" position="after">
                <field name="risk_parts_state" string="Parts" widget="badge" invisible="not risk_parts_state"
                       decoration-success="risk_parts_state == 'there'" decoration-danger="risk_parts_state in ('late', 'missing')"/>
            </field>
            <notebook position="inside">
                <page string="Parts" name="risk_parts" groups="maintenance_risk.group_technician">
                    <field name="risk_part_ids" readonly="risk_state != 'open'">
                        <list editable="bottom" class="o_risk_wrap">
                            <control><create string="Add a part"/></control>
                            <field name="product_id" options="{'no_create': True}" readonly="id"/>
                            <field name="planned"/>
                            <field name="quantity"/>
                            <field name="uom_id" options="{'no_open': True}"/>
                            <field name="reserved" column_invisible="parent.risk_state != 'open'" decoration-danger="reserved &lt; quantity"/>
                            <field name="ready_on" column_invisible="parent.risk_state != 'open'"/>
                            <field name="used" column_invisible="parent.risk_state == 'open'"/>
                        </list>
                    </field>
                </page>
            </notebook>
        </field>
    </record>

    <record id="inspection_view_list" model="ir.ui.view">
        <field name="model">maintenance.request</field>
        <field name="inherit_id" ref="maintenance_risk.inspection_view_list"/>
        <field name="arch" type="xml">
            <field name="duration" position="after">
                <field name="risk_parts_state" string="Parts" widget="badge" optional="show"
                       decoration-success="risk_parts_state == 'there'" decoration-danger="risk_parts_state in ('late', 'missing')"/>
            </field>
        </field>
    </record>

    <record id="missing_spares_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.weak.point</field>
        <field name="priority">60</field>
        <field name="arch" type="xml">
            <list create="0" default_order="zone desc, id">
                <field name="equipment_id"/>
                <field name="name"/>
                <field name="zone" widget="risk_zone"/>
                <field name="missing_spares"/>
            </list>
        </field>
    </record>

    <record id="missing_spares_action" model="ir.actions.act_window">
        <field name="name">Weak points whose spare is not on hand</field>
        <field name="res_model">maintenance.risk.weak.point</field>
        <field name="view_mode">list,form</field>
        <field name="view_id" ref="missing_spares_view_list"/>
        <field name="domain">[('missing_spares', '!=', False)]</field>
    </record>
</odoo>
