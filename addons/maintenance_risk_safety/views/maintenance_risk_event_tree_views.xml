<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="event_tree_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.event.tree</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <widget name="web_ribbon" title="Archived" bg_color="text-bg-secondary" invisible="active"/>
                    <div class="oe_title">
                        <label for="name"/>
                        <h1><field name="name" placeholder="The bucket wheel stalls"/></h1>
                    </div>
                    <field name="summary" class="fs-4 mb-3" invisible="not summary"/>
                    <div class="alert alert-danger" role="alert" invisible="not warning"><field name="warning"/></div>
                    <group>
                        <group>
                            <field name="equipment_id" options="{'no_create': True}" invisible="category_id and not equipment_id" placeholder="One machine…"/>
                            <field name="category_id" options="{'no_create': True}" invisible="equipment_id and not category_id" placeholder="…or all of a category"/>
                            <label for="consequence"/>
                            <div class="d-flex align-items-baseline gap-2">
                                <field name="currency_name" class="w-auto text-nowrap"/>
                                <field name="consequence" widget="risk_number" placeholder="Unknown"/>
                            </div>
                        </group>
                        <group>
                            <field name="held_rule" widget="radio"/>
                        </group>
                    </group>
                    <field name="machine_category_id" invisible="1"/> <!-- For the barriers' domain. -->
                    <field name="step_ids">
                        <list editable="bottom" class="o_risk_wrap">
                            <field name="number" width="60px"/>
                            <field name="barrier_id" options="{'no_quick_create': True}"
                                   context="{'default_equipment_id': parent.equipment_id, 'default_category_id': parent.category_id}"
                                   domain="['|', ('equipment_id', '=', parent.equipment_id or 0), ('category_id', '=', parent.category_id or parent.machine_category_id or 0)]"/>
                            <field name="probability" width="150px" widget="risk_number" invisible="not barrier_id"/>
                            <field name="if_holds"/>
                            <field name="holds_step" string="To Step" width="80px" widget="risk_number" invisible="if_holds != 'step'"/>
                            <field name="if_fails"/>
                            <field name="fails_step" string="To Step" width="80px" widget="risk_number" invisible="if_fails != 'step'"/>
                            <control><create string="Add a step"/></control>
                        </list>
                    </field>
                    <div class="alert alert-info" role="status" invisible="not problem"><field name="problem"/></div>
                    <field name="drawing" widget="risk_rendered" invisible="not drawing"/>
                    <p class="text-muted" invisible="not drawing">Each path's probability is the product along it, and those that end in an accident are added.</p>
                </sheet>
            </form>
        </field>
    </record>

    <record id="event_tree_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.event.tree</field>
        <field name="arch" type="xml">
            <list decoration-danger="single_failure">
                <field name="name"/>
                <field name="equipment_id"/>
                <field name="category_id"/>
                <field name="rating" widget="risk_number" options="{'significant': 4}"/>
                <field name="single_failure"/>
            </list>
        </field>
    </record>

    <record id="event_tree_view_search" model="ir.ui.view">
        <field name="model">maintenance.risk.event.tree</field>
        <field name="arch" type="xml">
            <search>
                <field name="name"/>
                <field name="equipment_id" filter_domain="['|', ('equipment_id', 'ilike', self), ('category_id.equipment_ids', 'ilike', self)]"/>
                <field name="category_id"/>
                <filter name="single_failure" string="A Single Failure Reaches an Accident" domain="[('single_failure', '=', True)]"/>
                <separator/>
                <filter name="archived" string="Archived" domain="[('active', '=', False)]"/>
            </search>
        </field>
    </record>

    <record id="event_tree_action" model="ir.actions.act_window">
        <field name="name">Event Trees</field>
        <field name="res_model">maintenance.risk.event.tree</field>
        <field name="path">event-trees</field>
        <field name="view_mode">list,form</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">Draw how a disturbance could become an accident</p>
            <p>Put the barriers in order, and say what follows when each holds or fails.</p>
        </field>
    </record>
</odoo>
