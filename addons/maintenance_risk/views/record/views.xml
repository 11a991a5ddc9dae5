<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="entry_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.entry</field>
        <field name="arch" type="xml">
            <list create="0" edit="0" delete="0" class="o_risk_wrap" decoration-warning="is_correction">
                <field name="entered_at"/>
                <field name="author_name"/>
                <field name="name"/>
                <field name="summary"/>
                <field name="order_number" optional="show"/>
                <field name="is_correction" invisible="not is_correction"/>
            </list>
        </field>
    </record>

    <record id="entry_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.entry</field>
        <field name="arch" type="xml">
            <form create="0" edit="0" delete="0">
                <group>
                    <field name="name"/>
                    <field name="summary"/>
                    <field name="author_name"/>
                    <field name="entered_at"/>
                    <field name="order_number"/>
                </group>
                <p class="text-muted" invisible="not carried_over">This answer is older than the list of entries. Its time is that of its last change.</p>
                <field name="photo" widget="image" invisible="not photo" options="{'img_class': 'mw-100'}"/>
            </form>
        </field>
    </record>

    <record id="log_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.log</field>
        <field name="arch" type="xml">
            <list create="0" edit="0" delete="0" class="o_risk_wrap">
                <field name="entered_at" string="When"/>
                <field name="equipment_id" optional="hide"/>
                <field name="kind"/>
                <field name="author_name"/>
                <field name="text"/>
            </list>
        </field>
    </record>

    <record id="log_view_search" model="ir.ui.view">
        <field name="model">maintenance.risk.log</field>
        <field name="arch" type="xml">
            <search>
                <field name="equipment_id"/>
                <field name="text"/>
                <field name="author_name"/>
                <group>
                    <filter name="by_kind" string="What" context="{'group_by': 'kind'}"/>
                </group>
            </search>
        </field>
    </record>

    <record id="log_action" model="ir.actions.act_window">
        <field name="name">Decisions and Changes</field>
        <field name="res_model">maintenance.risk.log</field>
        <field name="view_mode">list</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_neutral_face">Nothing has been logged</p>
            <p>Work that is put off, records that are changed and risks that are accepted appear here.</p>
        </field>
    </record>

    <record id="line_view_form_entries" model="ir.ui.view">
        <field name="model">maintenance.risk.line</field>
        <field name="inherit_id" ref="line_view_form"/>
        <field name="arch" type="xml">
            <field name="photo" position="before">
                <field name="entry_ids" groups="maintenance_risk.group_technician"/>
            </field>
        </field>
    </record>
</odoo>
