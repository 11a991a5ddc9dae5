<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="template_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.template</field>
        <field name="arch" type="xml">
            <list>
                <field name="name"/>
                <field name="aspect"/>
                <field name="indicator_ids" widget="many2many_tags"/>
                <field name="company_id" groups="base.group_multi_company"/>
            </list>
        </field>
    </record>

    <record id="template_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.template</field>
        <field name="arch" type="xml">
            <form>
                <div class="alert alert-info" role="status" invisible="company_id and not in_use">
                    <span invisible="company_id">This template is shared by all companies, and only a manager can edit it. </span>
                    <span invisible="not in_use">Assessments use it, so only its wording can change. </span>
                    Duplicate it to make your own.
                </div>
                <sheet>
                    <widget name="web_ribbon" title="Archived" bg_color="text-bg-danger" invisible="active"/>
                    <h1><field name="name" placeholder="e.g. Hull structure"/></h1>
                    <group>
                        <group>
                            <field name="aspect"/>
                            <field name="sequence" help="A new weak point gets the first template of its aspect."/>
                            <field name="company_id" groups="base.group_multi_company" placeholder="Shared"/>
                        </group>
                        <group><field name="description"/></group>
                    </group>
                    <field name="indicator_ids">
                        <list class="o_risk_wrap">
                            <field name="sequence" widget="handle"/>
                            <field name="name"/>
                            <field name="question"/>
                            <field name="grade_a"/>
                            <field name="grade_b"/>
                            <field name="grade_c"/>
                            <field name="grade_d"/>
                            <field name="grade_e"/>
                        </list>
                        <form>
                            <group>
                                <field name="name"/>
                                <field name="question"/>
                            </group>
                            <group>
                                <group string="Grades">
                                    <field name="grade_a"/>
                                    <field name="grade_b"/>
                                    <field name="grade_c"/>
                                    <field name="grade_d"/>
                                    <field name="grade_e"/>
                                </group>
                                <group string="What Experts Read With Them">
                                    <field name="meaning_a"/>
                                    <field name="meaning_b"/>
                                    <field name="meaning_c"/>
                                    <field name="meaning_d"/>
                                    <field name="meaning_e"/>
                                </group>
                            </group>
                        </form>
                    </field>
                </sheet>
            </form>
        </field>
    </record>

    <record id="template_view_search" model="ir.ui.view">
        <field name="model">maintenance.risk.template</field>
        <field name="arch" type="xml">
            <search>
                <field name="name"/>
                <filter name="archived" string="Archived" domain="[('active', '=', False)]"/>
            </search>
        </field>
    </record>

    <record id="template_action" model="ir.actions.act_window">
        <field name="name">Survey Templates</field>
        <field name="res_model">maintenance.risk.template</field>
        <field name="path">survey-templates</field>
        <field name="view_mode">list,form</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">Write the questions that experts answer</p>
            <p>A template has 2 to 15 indicators, each with five grades in words.</p>
        </field>
    </record>
</odoo>
