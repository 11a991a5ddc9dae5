<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="phone_entry_view_list" model="ir.ui.view">
        <field name="model">maintenance.risk.phone.entry</field>
        <field name="arch" type="xml">
            <list class="o_risk_wrap" decoration-danger="not counts">
                <field name="made_at"/>
                <field name="author_name"/>
                <field name="equipment_id"/>
                <field name="summary"/>
                <field name="remark"/>
                <field name="counts" width="110px"/>
            </list>
        </field>
    </record>

    <record id="phone_entry_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.phone.entry</field>
        <field name="arch" type="xml">
            <form>
                <div class="alert alert-warning" role="status" invisible="counts">This entry is only kept here. If it should count, key it in.</div>
                <sheet>
                    <group>
                        <field name="summary"/>
                        <field name="remark"/>
                        <field name="equipment_id"/>
                        <field name="line_id" invisible="not line_id"/>
                        <field name="author_name"/>
                        <field name="made_at"/>
                        <field name="received_at"/>
                    </group>
                    <field name="photo_ids" mode="kanban" invisible="not photo_ids">
                        <kanban can_open="0">
                            <templates>
                                <t t-name="card"><field name="file" widget="image" options="{'img_class': 'mw-100'}"/></t>
                            </templates>
                        </kanban>
                    </field>
                </sheet>
            </form>
        </field>
    </record>

    <record id="phone_entry_view_search" model="ir.ui.view">
        <field name="model">maintenance.risk.phone.entry</field>
        <field name="arch" type="xml">
            <search>
                <field name="equipment_id"/>
                <field name="author_name"/>
                <field name="summary"/>
                <filter name="remarked" string="Need a Look" domain="[('remark', '!=', False)]"/>
                <separator/>
                <filter name="kept" string="Only Kept" domain="[('counts', '=', False)]"/>
            </search>
        </field>
    </record>

    <record id="phone_entry_action" model="ir.actions.act_window">
        <field name="name">Phone Entries</field>
        <field name="res_model">maintenance.risk.phone.entry</field>
        <field name="path">phone-entries</field>
        <field name="view_mode">list,form</field>
        <field name="context">{'search_default_remarked': 1}</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">Nothing from the phones needs a look</p>
            <p>An entry shows here if its order changed while the phone had no signal.</p>
        </field>
    </record>
    <menuitem id="menu_phone_entries" action="phone_entry_action" parent="maintenance.menu_m_request" sequence="31" groups="maintenance_risk.group_planner"/>
</odoo>
