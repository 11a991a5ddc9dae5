<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="request_view_form" model="ir.ui.view">
        <field name="model">maintenance.request</field>
        <field name="inherit_id" ref="maintenance_risk.request_view_form"/>
        <field name="arch" type="xml">
            <button name="archive_equipment_request" position="before">
                <button name="action_risk_stopped" type="object" string="Machine Stopped Now"
                        invisible="risk_stopped_at or not equipment_id or done or archive"/>
                <button name="action_risk_restarted" type="object" string="Running Again Now" class="btn-primary"
                        invisible="not risk_stopped_at or risk_restarted_at or archive"/>
            </button>
            <field name="risk_weak_point_id" position="attributes">
                <attribute name="invisible">not risk_weak_point_id and (risk_origin or not equipment_id)</attribute>
                <attribute name="readonly">risk_origin</attribute>
                <attribute name="domain">[('equipment_id', '=', equipment_id)]</attribute>
                <attribute name="options">{'no_create': True}</attribute>
            </field>
            <field name="risk_weak_point_id" position="after">
                <field name="risk_replaced" invisible="not risk_weak_point_id" groups="maintenance_risk.group_technician"/>
            </field>
            <notebook position="before">
                <group name="risk_stop" string="Stop" invisible="not equipment_id or (risk_origin == 'inspection' and not risk_stopped_at)">
                    <group>
                        <field name="risk_stopped_at" options="{'rounding': 1}" placeholder="The machine kept running"/>
                        <field name="risk_restarted_at" options="{'rounding': 1}" invisible="not risk_stopped_at and not risk_restarted_at" placeholder="Still stopped"/>
                        <field name="risk_planned_work"/>
                    </group>
                    <group>
                        <label for="risk_downtime_hours" invisible="not risk_restarted_at"/>
                        <div class="o_row" invisible="not risk_restarted_at"><field name="risk_downtime_hours" widget="float_time" class="oe_inline"/> hours</div>
                        <label for="risk_waiting_hours" invisible="not risk_stopped_at"/>
                        <div class="o_row" invisible="not risk_stopped_at"><field name="risk_waiting_hours" widget="float_time" class="oe_inline"/> hours</div>
                        <field name="risk_cost" groups="maintenance_risk.group_technician"/>
                    </group>
                </group>
            </notebook>
        </field>
    </record>

    <record id="history_view_list" model="ir.ui.view">
        <field name="model">maintenance.request</field>
        <field name="priority">60</field>
        <field name="arch" type="xml">
            <list default_order="request_date desc, risk_stopped_at desc, id desc" decoration-danger="risk_stopped_at and not risk_restarted_at">
                <field name="request_date" string="Date"/>
                <field name="equipment_id" string="Machine"/>
                <field name="name" string="Subject"/>
                <field name="risk_weak_point_id" optional="show"/>
                <field name="risk_stopped_at"/>
                <field name="risk_restarted_at"/>
                <field name="risk_downtime_hours" string="Hours Down" widget="float_time" invisible="not risk_restarted_at"/>
                <field name="risk_planned_work" string="Planned" width="70px" readonly="1"/>
                <field name="risk_cost" optional="hide" sum="Total"/>
            </list>
        </field>
    </record>

    <record id="request_view_search" model="ir.ui.view">
        <field name="model">maintenance.request</field>
        <field name="inherit_id" ref="maintenance_risk.request_view_search"/>
        <field name="arch" type="xml">
            <filter name="risk_too_late" position="after">
                <separator/>
                <filter name="risk_failures" string="Failures" domain="[('risk_is_failure', '=', True)]"/>
                <filter name="risk_planned_stops" string="Planned Stops" domain="[('risk_planned_work', '=', True), ('risk_stopped_at', '!=', False)]"/>
                <filter name="risk_still_stopped" string="Still Stopped" domain="[('risk_stopped_at', '!=', False), ('risk_restarted_at', '=', False)]"/>
                <filter name="risk_imported" string="Imported" domain="[('risk_import_key', '!=', False)]"/>
            </filter>
        </field>
    </record>

    <record id="history_action" model="ir.actions.act_window">
        <field name="name">Failures and Stops</field>
        <field name="res_model">maintenance.request</field>
        <field name="path">failures</field>
        <field name="view_mode">list,form</field>
        <field name="view_id" ref="history_view_list"/>
        <field name="domain">[('archive', '=', False), '|', '|', ('risk_is_failure', '=', True), ('risk_stopped_at', '!=', False), ('risk_import_key', '!=', False)]</field>
        <field name="context">{'default_maintenance_type': 'corrective'}</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">No failures are recorded</p>
            <p>Every corrective request on a machine appears here. Planners can import past ones under Reporting, Import History.</p>
        </field>
    </record>
</odoo>
