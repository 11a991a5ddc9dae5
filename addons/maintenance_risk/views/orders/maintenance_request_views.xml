<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="request_view_form" model="ir.ui.view">
        <field name="model">maintenance.request</field>
        <field name="inherit_id" ref="maintenance.hr_equipment_request_view_form"/>
        <field name="arch" type="xml">
            <field name="stage_id" position="attributes">
                <attribute name="invisible" add="risk_origin == 'inspection'" separator="or"/>
            </field>
            <button name="archive_equipment_request" position="attributes">
                <attribute name="invisible" add="risk_origin == 'inspection' and risk_state == 'done'" separator="or"/>
            </button>
            <button name="reset_equipment_request" position="attributes">
                <attribute name="invisible">not archive and not (risk_origin == 'inspection' and risk_state == 'done')</attribute>
            </button>
            <button name="reset_equipment_request" position="after">
                <button name="action_risk_hand_back" type="object" string="Hand Back to Planning" groups="maintenance_risk.group_planner"
                        invisible="risk_origin != 'inspection' or not risk_touched or risk_state != 'open'"/>
            </button>
            <xpath expr="//sheet" position="before">
                <div class="alert alert-danger" role="alert" invisible="not risk_needed_on">
                    <strong class="o_risk_sentence">This order is too late. One of its tasks is due on <field name="risk_needed_on"/></strong>
                    <div>Planning has not moved it, because someone has started or changed it. The due date stands unless a deferral is approved.</div>
                </div>
            </xpath>
            <xpath expr="//div[hasclass('oe_title')]/h1" position="before">
                <div class="o_risk_sentence text-muted" invisible="not risk_number">
                    <field name="risk_number"/>
                    <field name="risk_outcome" widget="badge" invisible="risk_origin != 'inspection'" decoration-info="risk_state == 'open'"/>
                </div>
            </xpath>
            <!-- Our orders have long names, which a single line would clip. -->
            <xpath expr="//h1/field[@name='name']" position="attributes">
                <attribute name="invisible">risk_origin</attribute>
            </xpath>
            <xpath expr="//h1/field[@name='name']" position="after">
                <field name="name" widget="text" options="{'line_breaks': False}" class="fs-2 w-100" invisible="not risk_origin"/>
            </xpath>
            <!-- The checklist leads, so that a phone opens on it. -->
            <xpath expr="//div[hasclass('oe_title')]" position="after">
                <field name="risk_line_ids" widget="risk_checklist" invisible="risk_origin != 'inspection'" readonly="risk_state != 'open'">
                    <list limit="10000">
                        <field name="name"/>
                        <field name="weak_point_name"/>
                        <field name="assembly_path"/>
                        <field name="kind"/>
                        <field name="background"/>
                        <field name="method"/>
                        <field name="instructions"/>
                        <field name="zone"/>
                        <field name="reason"/>
                        <field name="reading_check"/>
                        <field name="reading_unit"/>
                        <field name="reading_min"/>
                        <field name="reading_max"/>
                        <field name="reading"/>
                        <field name="has_reading"/>
                        <field name="result"/>
                        <field name="note"/>
                        <field name="photo"/>
                        <field name="severity"/>
                        <field name="reason_required"/>
                        <field name="history"/>
                        <field name="corrective_id"/>
                    </list>
                </field>
                <button name="action_risk_close" type="object" string="Close the Order" class="btn-primary btn-lg mb-4"
                        invisible="risk_origin != 'inspection' or risk_state != 'open'"/>
            </xpath>
            <field name="equipment_id" position="attributes">
                <attribute name="readonly">risk_origin</attribute>
            </field>
            <field name="maintenance_type" position="attributes">
                <attribute name="invisible">risk_origin == 'inspection'</attribute>
            </field>
            <field name="close_date" position="attributes">
                <attribute name="invisible" add="risk_origin" separator="or"/>
            </field>
            <xpath expr="//label[@for='recurring_maintenance']" position="attributes">
                <attribute name="invisible" add="risk_origin" separator="or"/>
            </xpath>
            <xpath expr="//field[@name='recurring_maintenance']/.." position="attributes">
                <attribute name="invisible" add="risk_origin" separator="or"/>
            </xpath>
            <field name="maintenance_type" position="after">
                <field name="risk_done_on" invisible="not risk_origin" placeholder="Only for work keyed in later"/>
                <field name="risk_major_service" invisible="risk_origin == 'inspection' or not equipment_id"/>
                <field name="risk_weak_point_id" invisible="not risk_weak_point_id" groups="maintenance_risk.group_technician"/>
            </field>
            <notebook position="inside">
                <page string="Why This Date?" name="risk_why" invisible="risk_origin != 'inspection'">
                    <field name="risk_why_html" widget="risk_rendered"/>
                </page>
            </notebook>
            <field name="description" position="after">
                <field name="risk_finding_photo" widget="image" invisible="not risk_finding_photo" options="{'img_class': 'mw-100'}"/>
            </field>
        </field>
    </record>

    <record id="request_view_kanban" model="ir.ui.view">
        <field name="model">maintenance.request</field>
        <field name="inherit_id" ref="maintenance.hr_equipment_request_view_kanban"/>
        <field name="arch" type="xml">
            <xpath expr="//footer" position="before">
                <field name="risk_number" class="text-muted small" invisible="not risk_number"/>
                <field name="risk_lateness" widget="badge" decoration-danger="1" invisible="not risk_lateness"/>
                <field name="risk_outcome" widget="badge" invisible="risk_origin != 'inspection' or risk_state != 'done'"/>
            </xpath>
        </field>
    </record>

    <record id="inspection_view_list" model="ir.ui.view">
        <field name="model">maintenance.request</field>
        <field name="priority">50</field>
        <field name="arch" type="xml">
            <list create="0" default_order="schedule_date, id" decoration-muted="risk_state != 'open'">
                <field name="schedule_date" string="Date" options="{'show_time': False}"/>
                <field name="risk_lateness" string="Late" widget="badge" decoration-danger="1" nolabel="1"/>
                <field name="risk_number" width="90px"/>
                <field name="name"/>
                <field name="maintenance_team_id"/>
                <field name="user_id" widget="many2one_avatar_user"/>
                <field name="duration" widget="float_time" sum="Hours"/>
                <field name="priority" widget="priority" readonly="1"/>
                <field name="risk_outcome" string="Status"/>
            </list>
        </field>
    </record>

    <record id="request_view_list" model="ir.ui.view">
        <field name="model">maintenance.request</field>
        <field name="inherit_id" ref="maintenance.hr_equipment_request_view_tree"/>
        <field name="arch" type="xml">
            <field name="stage_id" position="attributes">
                <attribute name="invisible">risk_origin == 'inspection'</attribute>
            </field>
            <field name="stage_id" position="after">
                <field name="risk_outcome" optional="show" invisible="risk_origin != 'inspection'"/>
            </field>
        </field>
    </record>

    <record id="inspection_view_kanban" model="ir.ui.view">
        <field name="model">maintenance.request</field>
        <field name="inherit_id" ref="maintenance.hr_equipment_request_view_kanban"/>
        <field name="mode">primary</field>
        <field name="priority">50</field>
        <field name="arch" type="xml">
            <kanban position="attributes">
                <attribute name="default_group_by"/>
                <attribute name="default_order">schedule_date, id</attribute>
                <attribute name="sample">0</attribute>
            </kanban>
        </field>
    </record>

    <record id="request_view_search" model="ir.ui.view">
        <field name="model">maintenance.request</field>
        <field name="inherit_id" ref="maintenance.hr_equipment_request_view_search"/>
        <field name="arch" type="xml">
            <field name="name" position="after">
                <field name="risk_number"/>
            </field>
            <filter name="unscheduled" position="after">
                <separator/>
                <filter name="risk_mine" string="Mine or My Team's"
                        domain="['|', ('risk_assignee_id', 'in', [uid, False]), ('maintenance_team_id.member_ids', 'in', [uid])]"/>
                <separator/>
                <filter name="risk_findings" string="From a Finding" domain="[('risk_origin', '=', 'finding')]"/>
                <filter name="risk_reductions" string="Risk Reduction" domain="[('risk_origin', '=', 'reduction')]"/>
                <filter name="risk_overdue" string="Overdue Inspections" domain="[('risk_origin', '=', 'inspection'), ('risk_lateness', '=', 'overdue')]"/>
                <filter name="risk_too_late" string="Planned Too Late" domain="[('risk_needed_on', '!=', False)]"/>
            </filter>
        </field>
    </record>

    <record id="inspection_action" model="ir.actions.act_window">
        <field name="name">Inspections</field>
        <field name="res_model">maintenance.request</field>
        <field name="path">inspections</field>
        <field name="view_mode">list,kanban,calendar,pivot,graph,form</field>
        <field name="view_ids" eval="[
            Command.clear(),
            Command.create({'view_mode': 'list', 'view_id': ref('inspection_view_list')}),
            Command.create({'view_mode': 'kanban', 'view_id': ref('inspection_view_kanban')}),
        ]"/>
        <field name="domain">[('risk_origin', '=', 'inspection')]</field>
        <field name="context">{'search_default_active': 1, 'search_default_todo': 1, 'create': False}</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">No inspections are due</p>
            <p>Orders appear by themselves 30 days before a task is due.</p>
        </field>
    </record>

    <record id="my_work_action" model="ir.actions.act_window">
        <field name="name">My Work</field>
        <field name="res_model">maintenance.request</field>
        <field name="path">my-work</field>
        <field name="view_mode">list,kanban,calendar,form</field>
        <field name="view_ids" eval="[
            Command.clear(),
            Command.create({'view_mode': 'list', 'view_id': ref('inspection_view_list')}),
            Command.create({'view_mode': 'kanban', 'view_id': ref('inspection_view_kanban')}),
        ]"/>
        <field name="domain">[('risk_origin', '!=', False), ('risk_state', '=', 'open')]</field>
        <field name="context">{'search_default_risk_mine': 1, 'create': False}</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">No inspections are due</p>
            <p>Orders appear by themselves 30 days before a task is due.</p>
        </field>
    </record>
</odoo>
