<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="feed_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.feed</field>
        <field name="arch" type="xml">
            <list editable="bottom">
                <field name="name"/>
                <field name="company_id" groups="base.group_multi_company"/>
                <field name="heard_at"/>
                <field name="last_problem"/>
                <button name="action_new_key" type="object" string="New Key" class="btn-secondary" groups="maintenance_risk.group_manager"
                        confirm="Any earlier key of this feed stops working."/>
            </list>
        </field>
    </record>

    <record id="feed_action" model="ir.actions.act_window">
        <field name="name">Feeds</field>
        <field name="res_model">maintenance.risk.feed</field>
        <field name="view_mode">list</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">No sensor sends readings yet</p>
            <p>A risk manager adds a feed here and makes its key. Then name each task's point.</p>
        </field>
    </record>
    <menuitem id="menu_feeds" action="feed_action" parent="maintenance.menu_maintenance_configuration" sequence="14" groups="maintenance_risk.group_planner"/>

    <record id="equipment_view_form" model="ir.ui.view">
        <field name="model">maintenance.equipment</field>
        <field name="inherit_id" ref="maintenance_risk.equipment_view_form"/>
        <field name="arch" type="xml">
            <field name="serial_no" position="after">
                <field name="risk_feed_point" groups="maintenance_risk.group_planner"/>
            </field>
        </field>
    </record>
</odoo>
