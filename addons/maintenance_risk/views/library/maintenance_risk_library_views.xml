<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="library_view_kanban" model="ir.ui.view">
        <field name="model">maintenance.risk.library</field>
        <field name="arch" type="xml">
            <kanban records_draggable="0">
                <field name="company_id"/>
                <templates>
                    <t t-name="card">
                        <field name="name" class="fw-bold fs-5"/>
                        <field name="category_id" class="text-muted"/>
                        <div>Weak points: <field name="point_count"/></div>
                        <div invisible="not machine_count">Machines: <field name="machine_count"/></div>
                        <footer class="gap-1">
                            <span class="badge text-bg-info" invisible="company_id">Starting point</span>
                            <span class="badge text-bg-warning" invisible="not waiting_count">Machines waiting: <field name="waiting_count"/></span>
                        </footer>
                    </t>
                </templates>
            </kanban>
        </field>
    </record>

    <record id="library_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.library</field>
        <field name="arch" type="xml">
            <list>
                <field name="name"/>
                <field name="category_id"/>
                <field name="point_count" string="Weak Points"/>
                <field name="machine_count" string="Machines"/>
                <field name="waiting_count"/>
                <field name="company_id" groups="base.group_multi_company"/>
            </list>
        </field>
    </record>

    <record id="library_view_search" model="ir.ui.view">
        <field name="model">maintenance.risk.library</field>
        <field name="arch" type="xml">
            <search>
                <field name="name"/>
                <field name="category_id"/>
                <field name="point_ids"/>
                <filter name="own" string="Our Own" domain="[('company_id', '!=', False)]"/>
                <filter name="shipped" string="Starting Points" domain="[('company_id', '=', False)]"/>
                <separator/>
                <filter name="archived" string="Archived" domain="[('active', '=', False)]"/>
            </search>
        </field>
    </record>

    <record id="library_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.library</field>
        <field name="arch" type="xml">
            <form>
                <header>
                    <button name="action_copy" type="object" string="Make Our Own Copy" class="btn-primary" invisible="company_id"/>
                    <button name="action_offer" type="object" string="Apply to Machines" class="btn-primary" invisible="not company_id"/>
                    <button name="action_offer" type="object" string="Apply to Machines" invisible="company_id"/>
                    <button name="%(import_action)d" type="action" string="Import" context="{'default_library_id': id}" invisible="not company_id"/>
                </header>
                <div class="alert alert-info" role="status" invisible="company_id">
                    This starting point comes from a published study, and cannot be edited. Make a copy to fit it to your machines.
                </div>
                <div class="alert alert-warning d-flex flex-wrap align-items-center gap-2" role="status" invisible="not waiting_count">
                    <span class="o_risk_sentence flex-grow-1">Machines that do not have this entry as it stands: <field name="waiting_count"/></span>
                    <button name="action_offer" type="object" string="Preview Changes" class="btn-secondary"/>
                </div>
                <sheet>
                    <widget name="web_ribbon" title="Archived" bg_color="text-bg-danger" invisible="active"/>
                    <div class="oe_title">
                        <h1><field name="name" placeholder="e.g. Belt conveyor" readonly="not company_id"/></h1>
                    </div>
                    <group invisible="not company_id">
                        <group><field name="category_id" placeholder="Its machines are offered this entry"/></group>
                        <group><field name="company_id" groups="base.group_multi_company" readonly="id" required="not id"/></group>
                    </group>
                    <field name="note" class="text-muted" placeholder="Where these weak points and limits come from" readonly="not company_id"/>
                    <notebook>
                        <page string="Weak Points" name="points">
                            <field name="point_ids" readonly="not company_id">
                                <list class="o_risk_wrap">
                                    <control><create string="Add a weak point"/></control>
                                    <field name="sequence" widget="handle"/>
                                    <field name="code" width="60px"/>
                                    <field name="name"/>
                                    <field name="assembly_path"/>
                                    <field name="task_ids" widget="many2many_tags"/>
                                </list>
                            </field>
                        </page>
                        <page string="FMEA Sheets" name="sheets">
                            <p class="text-muted" invisible="not has_worksheet or made_sheet_id">
                                This entry comes with a worksheet. Applying it makes a draft FMEA sheet: one for the category, or else one for each machine.
                            </p>
                            <p class="text-muted">
                                The sheets of the entry's category. Once a sheet is approved, applying the entry also gives each machine the tasks that its decisions call for.
                            </p>
                            <field name="sheet_ids" widget="risk_links" invisible="not sheet_ids">
                                <list><field name="name"/><field name="state"/></list>
                            </field>
                        </page>
                        <page string="Machines" name="machines" invisible="not machine_count">
                            <field name="machine_ids" widget="risk_links">
                                <list>
                                    <field name="name"/>
                                    <field name="risk_zone" widget="risk_zone"/>
                                    <field name="risk_next_inspection_on"/>
                                </list>
                            </field>
                        </page>
                    </notebook>
                </sheet>
            </form>
        </field>
    </record>

    <record id="library_point_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.library.point</field>
        <field name="arch" type="xml">
            <form>
                <group>
                    <group>
                        <field name="name" placeholder="e.g. Drive pulley"/>
                        <field name="code" placeholder="The next free one"/>
                        <field name="assembly_path"/>
                    </group>
                    <group>
                        <field name="aspect"/>
                        <field name="template_id" required="1" options="{'no_create': True, 'no_open': True}"/>
                        <field name="redundant"/>
                    </group>
                </group>
                <field name="task_ids">
                    <list class="o_risk_wrap">
                        <control><create string="Add a task"/></control>
                        <field name="sequence" widget="handle"/>
                        <field name="display_name" string="Task"/>
                        <field name="timing"/>
                        <field name="ceiling_count" width="120px" invisible="not ceiling_count"/>
                        <field name="ceiling_unit" widget="risk_unit" nolabel="1" invisible="not ceiling_count"/>
                    </list>
                </field>
                <field name="description" placeholder="What can fail here, and how it shows. Experts see this."/>
                <field name="spares_note" placeholder="Spares, tools and exchange units, and where they are kept"/>
            </form>
        </field>
    </record>

    <record id="library_task_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.library.task</field>
        <field name="arch" type="xml">
            <form>
                <group>
                    <group string="What">
                        <field name="kind" widget="risk_kind"/>
                        <field name="method" invisible="kind != 'diagnostic'" required="kind == 'diagnostic'" placeholder="e.g. Ultrasonic test"/>
                        <field name="name" placeholder="Named after its kind or method"/>
                        <field name="hours" widget="float_time"/>
                        <field name="team_id" options="{'no_create': True}" placeholder="The machine's team"/>
                        <field name="reading_check" placeholder="None"/>
                        <field name="reading_unit" invisible="not reading_check" placeholder="e.g. mm/s"/>
                        <field name="reading_min" widget="risk_number" invisible="reading_check not in ('min', 'range')"/>
                        <field name="reading_max" widget="risk_number" invisible="reading_check not in ('max', 'range')"/>
                    </group>
                    <group string="When">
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
                        <field name="also_at_stop" invisible="timing == 'stop'"/>
                        <field name="only_old"/>
                        <field name="min_zone" placeholder="Any zone"/>
                    </group>
                </group>
                <field name="instructions" placeholder="Instructions for the technician"/>
            </form>
        </field>
    </record>

    <record id="library_action" model="ir.actions.act_window">
        <field name="name">Library</field>
        <field name="res_model">maintenance.risk.library</field>
        <field name="path">risk-library</field>
        <field name="view_mode">kanban,list,form</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">Describe a kind of machine once</p>
            <p>Keep its weak points and tasks here, and apply them to the whole fleet.</p>
        </field>
    </record>
</odoo>
