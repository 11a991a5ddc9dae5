<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="task_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.task</field>
        <field name="arch" type="xml">
            <list default_order="due_on, id" class="o_risk_wrap" decoration-muted="not due_on"
                  decoration-danger="due_on and due_on &lt; current_date">
                <field name="due_on"/>
                <field name="equipment_id"/>
                <field name="place"/>
                <field name="name"/>
                <field name="zone" widget="risk_zone"/>
                <field name="interval"/>
                <field name="reason" optional="show"/>
                <field name="hours" widget="float_time" optional="hide"/>
                <field name="yearly_hours" digits="[16, 1]" optional="hide" sum="Total"/>
                <field name="planned_team_id" optional="hide"/>
                <field name="last_done_on" optional="hide"/>
                <field name="order_id" optional="hide"/>
            </list>
        </field>
    </record>

    <record id="task_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.task</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <widget name="web_ribbon" title="Archived" bg_color="text-bg-danger" invisible="active"/>
                    <div class="alert alert-info" role="status" invisible="not reason">
                        <strong class="o_risk_sentence" invisible="not due_on">Due <field name="due_on"/></strong>
                        <field name="reason"/>
                        <div class="o_risk_sentence" invisible="not order_id">On the order <field name="order_id"/></div>
                    </div>
                    <group>
                        <group string="What">
                            <field name="weak_point_id" invisible="kind == 'service'" required="kind != 'service'"/>
                            <field name="equipment_id" invisible="kind != 'service'" readonly="id" required="kind == 'service'"/>
                            <field name="service_id" invisible="not service_id" readonly="1"/>
                            <field name="kind" widget="risk_kind" invisible="kind == 'service'"/>
                            <field name="method" invisible="kind != 'diagnostic'" required="kind == 'diagnostic'" placeholder="e.g. Ultrasonic test"/>
                            <field name="name" placeholder="Named after its kind or method"/>
                            <field name="hours" widget="float_time"/>
                            <field name="team_id" options="{'no_create': True}" placeholder="The machine's team"/>
                            <field name="reading_check" placeholder="None"/>
                            <field name="reading_unit" invisible="not reading_check" placeholder="e.g. mm/s"/>
                            <field name="reading_min" widget="risk_number" invisible="reading_check not in ('min', 'range')"/>
                            <field name="reading_max" widget="risk_number" invisible="reading_check not in ('max', 'range')"/>
                        </group>
                        <group string="When" invisible="service_id">
                            <field name="timing" widget="radio"/>
                            <field name="follow_up_days" invisible="timing != 'finding'"/>
                            <label for="ceiling_count" invisible="timing != 'interval'"/>
                            <div class="o_row" invisible="timing != 'interval'">
                                <field name="ceiling_count" widget="risk_number" placeholder="As the zone sets"/>
                                <field name="ceiling_unit" widget="risk_unit" invisible="not ceiling_count"/>
                            </div>
                            <label for="old_ceiling_count" invisible="timing != 'interval'"/>
                            <div class="o_row" invisible="timing != 'interval'">
                                <field name="old_ceiling_count" widget="risk_number" placeholder="No further limit"/>
                                <field name="old_ceiling_unit" widget="risk_unit" invisible="not old_ceiling_count"/>
                            </div>
                            <label for="study_count" invisible="timing != 'interval'"/>
                            <div class="o_row" invisible="timing != 'interval'">
                                <field name="study_count" widget="risk_number" placeholder="No study"/>
                                <field name="study_unit" widget="risk_unit" invisible="not study_count"/>
                            </div>
                            <field name="study_name" invisible="timing != 'interval' or not study_count"/>
                            <field name="done_before_on" invisible="timing != 'interval'"/>
                            <field name="also_at_stop" invisible="timing == 'stop'"/>
                            <field name="only_old"/>
                            <field name="min_zone" placeholder="Any zone"/>
                        </group>
                    </group>
                    <field name="instructions" placeholder="Instructions for the technician"/>
                </sheet>
            </form>
        </field>
    </record>

    <record id="task_view_form_inline" model="ir.ui.view">
        <field name="model">maintenance.risk.task</field>
        <field name="inherit_id" ref="task_view_form"/>
        <field name="mode">primary</field>
        <field name="priority">20</field>
        <field name="arch" type="xml">
            <field name="weak_point_id" position="replace"/>
            <field name="equipment_id" position="replace"/>
            <field name="min_zone" position="after">
                <field name="active" widget="boolean_toggle" options="{'autosave': False}" invisible="not id"/>
            </field>
        </field>
    </record>

    <record id="task_view_pivot" model="ir.ui.view">
        <field name="model">maintenance.risk.task</field>
        <field name="arch" type="xml">
            <pivot>
                <field name="equipment_id" type="row"/>
                <field name="zone" type="col"/>
                <field name="yearly_hours" type="measure"/>
            </pivot>
        </field>
    </record>

    <record id="task_view_graph" model="ir.ui.view">
        <field name="model">maintenance.risk.task</field>
        <field name="arch" type="xml">
            <graph>
                <field name="zone"/>
                <field name="kind"/>
                <field name="yearly_hours" type="measure"/>
            </graph>
        </field>
    </record>

    <record id="task_view_calendar" model="ir.ui.view">
        <field name="model">maintenance.risk.task</field>
        <field name="arch" type="xml">
            <calendar date_start="due_on" mode="month" color="planned_team_id" create="0" edit="0" delete="0" quick_create="0" scales="month,year">
                <field name="equipment_id"/>
                <field name="place"/>
                <field name="zone"/>
                <field name="planned_team_id" filters="1"/>
            </calendar>
        </field>
    </record>

    <record id="task_view_search" model="ir.ui.view">
        <field name="model">maintenance.risk.task</field>
        <field name="arch" type="xml">
            <search>
                <field name="name"/>
                <field name="equipment_id"/>
                <field name="weak_point_id"/>
                <filter name="overdue" string="Overdue" domain="[('due_on', '&lt;', 'today')]"/>
                <filter name="soon" string="Due in 30 Days" domain="[('due_on', '&lt;=', 'today +30d')]"/>
                <filter name="planned" string="Planned" domain="[('due_on', '!=', False)]"/>
                <filter name="waiting" string="Not Planned" domain="[('due_on', '=', False)]"/>
                <separator/>
                <filter name="high" string="Zones 4 and 5" domain="[('zone', 'in', ['4', '5'])]"/>
                <filter name="interim" string="Interim Zone" domain="[('is_interim', '=', True)]"/>
                <filter name="deferred" string="Deferred" domain="[('deferral_id', '!=', False)]"/>
                <filter name="by_age" string="Changed by Age" domain="[('age_effect', '!=', False)]"/>
                <separator/>
                <filter name="archived" string="Archived" domain="[('active', '=', False)]"/>
                <group>
                    <filter name="by_machine" string="Machine" context="{'group_by': 'equipment_id'}"/>
                    <filter name="by_team" string="Team" context="{'group_by': 'planned_team_id'}"/>
                    <filter name="by_zone" string="Zone" context="{'group_by': 'zone'}"/>
                    <filter name="by_month" string="Due Month" context="{'group_by': 'due_on:month'}"/>
                </group>
            </search>
        </field>
    </record>

    <record id="task_action" model="ir.actions.act_window">
        <field name="name">Tasks and Forecast</field>
        <field name="res_model">maintenance.risk.task</field>
        <field name="path">inspection-tasks</field>
        <field name="view_mode">list,calendar,pivot,graph,form</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">No tasks yet</p>
            <p>Add tasks to a weak point, or approve its assessment to give it a visual check.</p>
        </field>
    </record>
</odoo>
