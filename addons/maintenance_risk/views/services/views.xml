<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="service_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.task</field>
        <field name="priority">30</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <widget name="web_ribbon" title="Archived" bg_color="text-bg-danger" invisible="active"/>
                    <div class="alert alert-info" role="status" invisible="not next_on">
                        <strong class="o_risk_sentence">Due <field name="next_on"/></strong>
                        <field name="next_reason"/>
                    </div>
                    <field name="kind" invisible="1"/>
                    <h1><field name="name" required="1" placeholder="e.g. 250 hours"/></h1>
                    <group>
                        <group name="when" string="When, Whichever Comes First">
                            <label for="ceiling_count" string="Every"/>
                            <div class="o_row">
                                <field name="ceiling_count" widget="risk_number"/>
                                <field name="ceiling_unit" widget="risk_unit"/>
                            </div>
                            <label for="old_ceiling_count"/>
                            <div class="o_row">
                                <field name="old_ceiling_count" widget="risk_number" placeholder="The same"/>
                                <field name="old_ceiling_unit" widget="risk_unit"/>
                            </div>
                        </group>
                        <group name="what" string="What">
                            <field name="equipment_id" required="1" readonly="id or context.get('default_equipment_id')" force_save="1" options="{'no_create': True}"/>
                            <field name="team_id" options="{'no_create': True}" placeholder="The machine's team"/>
                            <field name="done_before_on"/>
                            <field name="hours" widget="float_time" invisible="step_ids"/>
                            <field name="stands_alone"/>
                        </group>
                    </group>
                    <p class="text-muted">A service includes the machine's smaller ones, so list only the steps that it adds, in the order in which a fitter walks.</p>
                    <field name="step_ids" context="{'default_kind': 'service'}">
                        <list editable="bottom" class="o_risk_wrap">
                            <control><create string="Add a step"/></control>
                            <field name="sequence" widget="handle"/>
                            <field name="kind" column_invisible="1"/>
                            <field name="name" string="Step" required="1"/>
                            <field name="assembly_path"/>
                            <field name="instructions" optional="hide"/>
                            <field name="hours" widget="float_time" width="75px"/>
                            <field name="only_old" string="Only Old" width="75px"/>
                            <field name="reading_check" optional="show"/>
                            <field name="reading_unit" width="55px" optional="show" invisible="not reading_check"/>
                            <field name="reading_min" string="Lowest" width="70px" widget="risk_number" optional="show" invisible="reading_check not in ('min', 'range')"/>
                            <field name="reading_max" string="Highest" width="70px" widget="risk_number" optional="show" invisible="reading_check not in ('max', 'range')"/>
                            <field name="due_on" optional="show"/>
                            <field name="active" widget="boolean_toggle" options="{'autosave': False}" optional="hide"/>
                        </list>
                    </field>
                    <field name="instructions" placeholder="Instructions for the technician" invisible="step_ids"/>
                </sheet>
            </form>
        </field>
    </record>

    <record id="service_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.task</field>
        <field name="priority">30</field>
        <field name="arch" type="xml">
            <list default_order="equipment_id, sequence, id" decoration-danger="next_on and next_on &lt; current_date">
                <field name="equipment_id"/>
                <field name="name" string="Service"/>
                <field name="service_interval"/>
                <field name="total_hours" widget="float_time"/>
                <field name="last_round_on"/>
                <field name="next_on"/>
            </list>
        </field>
    </record>

    <record id="service_action" model="ir.actions.act_window">
        <field name="name">Services</field>
        <field name="res_model">maintenance.risk.task</field>
        <field name="path">machine-services</field>
        <field name="view_mode">list,form</field>
        <field name="view_ids" eval="[
            Command.clear(),
            Command.create({'view_mode': 'list', 'view_id': ref('service_view_list')}),
            Command.create({'view_mode': 'form', 'view_id': ref('service_view_form')}),
        ]"/>
        <field name="domain">[('kind', '=', 'service'), ('service_id', '=', False)]</field>
        <field name="context">{'default_kind': 'service'}</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">No services yet</p>
            <p>A service is a list of steps, such as greasing, that is due by the calendar or the meter.</p>
        </field>
    </record>

    <record id="service_equipment_view_form" model="ir.ui.view">
        <field name="model">maintenance.equipment</field>
        <field name="inherit_id" ref="equipment_view_form"/>
        <field name="arch" type="xml">
            <button name="action_risk_orders" position="before">
                <button name="action_risk_services" type="object" class="oe_stat_button" icon="fa-tint" groups="maintenance_risk.group_technician">
                    <field name="risk_service_count" widget="statinfo" string="Services"/>
                </button>
            </button>
            <page name="risk_weak_points" position="after">
                <page string="Checklist" name="risk_checklist" groups="maintenance_risk.group_technician" invisible="not risk_checklist_html">
                    <field name="risk_checklist_html" widget="risk_rendered"/>
                </page>
            </page>
        </field>
    </record>

    <template id="checklist_by_age">
        <p>
            <t t-if="not old_on">The machine's age is unknown, so it has the checklist of a young one.</t>
            <t t-elif="is_old">The machine has counted as old since <t t-out="old_on"/>.</t>
            <t t-else="">The machine turns old on <t t-out="old_on"/>.</t>
            <span>Tasks that change with age: <t t-out="differences"/>.</span>
        </p>
        <table class="table table-sm o_risk_by_age">
            <thead>
                <tr>
                    <th>Task</th>
                    <th><t t-if="is_old">When it was young</t><t t-else="">Now</t></th>
                    <th><t t-if="is_old">Now</t><t t-else="">When old</t></th>
                    <th>Why it differs</th>
                </tr>
            </thead>
            <tbody t-foreach="groups" t-as="place">
                <tr><th colspan="4" class="bg-light" t-out="place"/></tr>
                <tr style="page-break-inside: avoid;" t-foreach="place_value" t-as="row">
                    <td t-out="row.name"/>
                    <td><t t-out="row.young or '–'"/></td>
                    <td t-att-class="row.why and 'fw-bold'"><t t-out="row.old or '–'"/></td>
                    <td><t t-out="row.why"/></td>
                </tr>
            </tbody>
        </table>
    </template>

    <record id="checklist_by_age_report" model="ir.actions.report">
        <field name="name">Checklist by Age</field>
        <field name="model">maintenance.equipment</field>
        <field name="report_name">maintenance_risk.report_checklist_by_age</field>
        <field name="print_report_name">object.name</field>
        <field name="paperformat_id" ref="paperformat_plain"/>
        <field name="binding_model_id" ref="maintenance.model_maintenance_equipment"/>
        <field name="group_ids" eval="[Command.link(ref('group_technician'))]"/>
    </record>

    <template id="report_checklist_by_age">
        <t t-call="maintenance_risk.report_layout">
            <div t-foreach="docs" t-as="machine" class="page">
                <h2>Checklist: <t t-out="machine.name"/></h2>
                <t t-out="machine.risk_checklist_html"/>
            </div>
        </t>
    </template>

    <record id="library_service_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.library.task</field>
        <field name="priority">30</field>
        <field name="arch" type="xml">
            <form>
                <field name="kind" invisible="1"/>
                <h1><field name="name" required="1" placeholder="e.g. 250 hours"/></h1>
                <group>
                    <group name="when" string="When, Whichever Comes First">
                        <label for="ceiling_count" string="Every"/>
                        <div class="o_row">
                            <field name="ceiling_count" widget="risk_number"/>
                            <field name="ceiling_unit" widget="risk_unit"/>
                        </div>
                        <label for="old_ceiling_count"/>
                        <div class="o_row">
                            <field name="old_ceiling_count" widget="risk_number" placeholder="The same"/>
                            <field name="old_ceiling_unit" widget="risk_unit"/>
                        </div>
                    </group>
                    <group name="what" string="What">
                        <field name="team_id" options="{'no_create': True}" placeholder="The machine's team"/>
                        <field name="hours" widget="float_time" invisible="step_ids"/>
                        <field name="stands_alone"/>
                    </group>
                </group>
                <field name="step_ids" context="{'default_kind': 'service'}">
                    <list editable="bottom" class="o_risk_wrap">
                        <control><create string="Add a step"/></control>
                        <field name="sequence" widget="handle"/>
                        <field name="kind" column_invisible="1"/>
                        <field name="name" string="Step" required="1"/>
                        <field name="assembly_path"/>
                        <field name="instructions"/>
                        <field name="hours" widget="float_time" width="75px"/>
                        <field name="only_old" string="Only Old" width="75px"/>
                        <field name="reading_check"/>
                        <field name="reading_unit" width="55px" invisible="not reading_check"/>
                        <field name="reading_min" string="Lowest" width="70px" widget="risk_number" invisible="reading_check not in ('min', 'range')"/>
                        <field name="reading_max" string="Highest" width="70px" widget="risk_number" invisible="reading_check not in ('max', 'range')"/>
                    </list>
                </field>
                <field name="instructions" placeholder="Instructions for the technician" invisible="step_ids"/>
            </form>
        </field>
    </record>

    <record id="service_library_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.library</field>
        <field name="inherit_id" ref="library_view_form"/>
        <field name="arch" type="xml">
            <page name="points" position="after">
                <page string="Services" name="services">
                    <field name="service_ids" readonly="not company_id"
                           context="{'default_kind': 'service', 'form_view_ref': 'maintenance_risk.library_service_view_form'}">
                        <list class="o_risk_wrap">
                            <control><create string="Add a service"/></control>
                            <field name="sequence" widget="handle"/>
                            <field name="name" string="Service"/>
                            <field name="step_ids" widget="many2many_tags"/>
                        </list>
                    </field>
                </page>
            </page>
        </field>
    </record>
</odoo>
