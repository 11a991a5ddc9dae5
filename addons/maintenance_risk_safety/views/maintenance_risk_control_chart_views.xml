<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="control_chart_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.control.chart</field>
        <field name="arch" type="xml">
            <form duplicate="0">
                <header>
                    <button name="%(control_chart_report)d" type="action" string="Print"/>
                </header>
                <sheet>
                    <div class="oe_title">
                        <label for="equipment_id" string="Control Chart"/>
                        <h1><field name="equipment_id" readonly="id" options="{'no_create': True}" placeholder="Machine"/></h1>
                    </div>
                    <div class="alert alert-warning" role="status" invisible="not caution or not equipment_id"><field name="caution"/></div>
                    <field name="answer" class="fs-4" invisible="not answer"/>
                    <field name="drawing" widget="risk_rendered" invisible="not drawing"/>
                    <notebook>
                        <page string="Baseline" name="baseline">
                            <p class="text-muted">Pick at least 5 disturbances from a time when they were random, with no common fault. Those after the last one are judged.</p>
                            <button name="action_use_all" type="object" string="Use All Ratings So Far" class="btn-secondary mb-2" invisible="summary"/>
                            <field name="baseline_ids"
                                   domain="[('equipment_id', '=', equipment_id), ('kind', '=', 'disturbance'), ('rating', '!=', False)]">
                                <list no_open="1" create="0" default_order="occurred_at, id" class="o_risk_wrap">
                                    <field name="occurred_at" options="{'show_time': False}" width="100px"/>
                                    <field name="name"/>
                                    <field name="rating" widget="risk_number" options="{'significant': 4}"/>
                                </list>
                            </field>
                        </page>
                        <page string="Limit and Responsible" name="limit">
                            <field name="summary" invisible="not summary"/>
                            <group>
                                <group>
                                    <field name="factor" widget="radio" options="{'horizontal': True}"/>
                                    <field name="log_ratings"/>
                                    <field name="responsible_id" options="{'no_create': True}" placeholder="The weak point's planner"/>
                                </group>
                                <group>
                                    <field name="coverage" widget="percentage" class="oe_inline"/>
                                    <field name="confidence" widget="percentage" class="oe_inline"/>
                                </group>
                            </group>
                        </page>
                    </notebook>
                </sheet>
                <chatter/>
            </form>
        </field>
    </record>

    <record id="control_chart_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.control.chart</field>
        <field name="arch" type="xml">
            <list duplicate="0" class="o_risk_wrap">
                <field name="equipment_id"/>
                <field name="control_limit" widget="risk_number" options="{'significant': 4}"/>
                <field name="caution" string="Needs Attention"/>
                <field name="responsible_id"/>
            </list>
        </field>
    </record>

    <record id="control_chart_action" model="ir.actions.act_window">
        <field name="name">Control Charts</field>
        <field name="res_model">maintenance.risk.control.chart</field>
        <field name="path">control-charts</field>
        <field name="view_mode">list,form</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">No charts yet</p>
            <p>A machine gets its chart when its first incident is classified.</p>
        </field>
    </record>
</odoo>
