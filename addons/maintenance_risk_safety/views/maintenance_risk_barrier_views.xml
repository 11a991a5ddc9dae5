<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="outage_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.barrier.outage</field>
        <field name="arch" type="xml">
            <list create="0" delete="0" decoration-danger="not restored_on">
                <field name="barrier_id"/>
                <field name="equipment_id"/>
                <field name="found_on"/>
                <field name="request_id" widget="many2one"/>
                <field name="restored_on"/>
                <field name="confirmed_by_id" optional="hide"/>
                <button name="action_mark_restored" type="object" string="Mark Restored" class="btn-link" invisible="restored_on" groups="maintenance_risk.group_planner"
                        confirm="Is the barrier known to work again? The warning on the machine will go."/>
            </list>
        </field>
    </record>

    <record id="outage_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.barrier.outage</field>
        <field name="arch" type="xml">
            <form>
                <group>
                    <field name="barrier_id"/>
                    <field name="equipment_id"/>
                    <field name="found_on"/>
                    <field name="line_id"/>
                    <field name="request_id"/>
                    <field name="restored_on"/>
                    <field name="confirmed_by_id" invisible="not confirmed_by_id"/>
                </group>
            </form>
        </field>
    </record>

    <record id="barrier_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.barrier</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <widget name="web_ribbon" title="Archived" bg_color="text-bg-secondary" invisible="active"/>
                    <widget name="web_ribbon" title="Out of order" bg_color="text-bg-danger" invisible="not out_of_order or not active"/>
                    <div class="oe_title">
                        <label for="name" string="Barrier"/>
                        <h1><field name="name" placeholder="Overload switch"/></h1>
                    </div>
                    <group>
                        <group>
                            <field name="equipment_id" options="{'no_create': True}" invisible="category_id and not equipment_id" placeholder="One machine…"/>
                            <field name="category_id" options="{'no_create': True}" invisible="equipment_id and not category_id" placeholder="…or all of a category"/>
                        </group>
                        <group>
                            <field name="probability" widget="risk_number" placeholder="0.01 is once in 100 times"/>
                            <field name="probability_source" placeholder="Tests, the maker, an estimate"/>
                        </group>
                    </group>
                    <div class="alert alert-info" role="status" invisible="not demand_words"><field name="demand_words"/></div>
                    <field name="description" placeholder="What it does, and how it can fail"/>
                    <separator string="Inspection Tasks"/>
                    <p class="text-muted">A finding on one of these marks the barrier out of order on that machine, and raises an urgent request.</p>
                    <field name="task_ids" domain="[('equipment_id', '=', equipment_id)] if equipment_id else [('equipment_id.category_id', '=', category_id)]">
                        <list no_open="1" class="o_risk_wrap">
                            <field name="equipment_id"/>
                            <field name="place" width="170px"/>
                            <field name="name"/>
                            <field name="due_on"/>
                        </list>
                    </field>
                    <p class="o_risk_sentence text-muted" invisible="not uninspected">Not inspected on: <field name="uninspected"/></p>
                    <separator string="Outages" invisible="not outage_ids"/>
                    <field name="outage_ids" readonly="1" invisible="not outage_ids"/>
                </sheet>
            </form>
        </field>
    </record>

    <record id="barrier_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.barrier</field>
        <field name="arch" type="xml">
            <list decoration-danger="out_of_order">
                <field name="name"/>
                <field name="equipment_id"/>
                <field name="category_id"/>
                <field name="probability" widget="risk_number"/>
                <field name="uninspected" optional="show"/>
                <field name="out_of_order"/>
            </list>
        </field>
    </record>

    <record id="barrier_view_search" model="ir.ui.view">
        <field name="model">maintenance.risk.barrier</field>
        <field name="arch" type="xml">
            <search>
                <field name="name"/>
                <field name="equipment_id" filter_domain="['|', ('equipment_id', 'ilike', self), ('category_id.equipment_ids', 'ilike', self)]"/>
                <field name="category_id"/>
                <filter name="out_of_order" string="Out of Order" domain="[('out_of_order', '=', True)]"/>
                <separator/>
                <filter name="archived" string="Archived" domain="[('active', '=', False)]"/>
            </search>
        </field>
    </record>

    <record id="barrier_action" model="ir.actions.act_window">
        <field name="name">Barriers</field>
        <field name="res_model">maintenance.risk.barrier</field>
        <field name="path">barriers</field>
        <field name="view_mode">list,form</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">List what stands between a disturbance and an accident</p>
            <p>A trip switch, a brake, a guard or an operator who stops the machine.</p>
        </field>
    </record>
</odoo>
