<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="library_offer_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.library.offer</field>
        <field name="arch" type="xml">
            <form>
                <group>
                    <field name="library_id" required="1" options="{'no_create': True, 'no_open': True}"/>
                    <field name="machine_ids" widget="many2many_tags" required="1" options="{'no_create': True}" placeholder="Choose machines, or Search More to tick many"/>
                </group>
                <field name="preview_html" widget="risk_rendered"/>
                <footer>
                    <button name="action_apply" type="object" string="Apply" class="btn-primary" data-hotkey="q"/>
                    <button special="cancel" string="Discard" data-hotkey="x"/>
                </footer>
            </form>
        </field>
    </record>

    <template id="library_preview">
        <div t-if="not lines" class="alert alert-success" role="status">Nothing would change on these machines.</div>
        <table t-else="" class="table table-sm">
            <thead><tr><th/><th>What would happen</th><th class="text-end">Machines</th></tr></thead>
            <tbody>
                <tr t-foreach="lines" t-as="line">
                    <td>
                        <span t-if="line[0] == 'archived'" class="badge text-bg-danger">Archived</span>
                        <span t-elif="line[0] == 'changed'" class="badge text-bg-info">Changed</span>
                        <span t-elif="line[0] == 'kept'" class="badge text-bg-warning">Kept</span>
                        <span t-else="" class="badge text-bg-success">Added</span>
                    </td>
                    <td class="text-break"><strong t-out="line[1]"/><div t-out="line[2]"/></td>
                    <td class="text-end w-25">
                        <t t-if="len(line[3]) &lt; 3" t-out="', '.join(line[3])"/>
                        <details t-else=""><summary t-out="len(line[3])"/><t t-out="', '.join(line[3])"/></details>
                    </td>
                </tr>
            </tbody>
        </table>
    </template>

    <record id="library_apply_action" model="ir.actions.server">
        <field name="name">Apply From the Library</field>
        <field name="model_id" ref="maintenance.model_maintenance_equipment"/>
        <field name="binding_model_id" ref="maintenance.model_maintenance_equipment"/>
        <field name="binding_view_types">list,kanban,form</field>
        <field name="group_ids" eval="[Command.link(ref('group_planner'))]"/>
        <field name="state">code</field>
        <field name="code">action = records.action_risk_library()</field>
    </record>
    <record id="library_keep_action" model="ir.actions.server">
        <field name="name">Keep in the Library</field>
        <field name="model_id" ref="maintenance.model_maintenance_equipment"/>
        <field name="binding_model_id" ref="maintenance.model_maintenance_equipment"/>
        <field name="binding_view_types">form</field>
        <field name="group_ids" eval="[Command.link(ref('group_planner'))]"/>
        <field name="state">code</field>
        <field name="code">action = record.action_risk_keep_in_library()</field>
    </record>

    <record id="equipment_view_form_library" model="ir.ui.view">
        <field name="model">maintenance.equipment</field>
        <field name="inherit_id" ref="maintenance.hr_equipment_view_form"/>
        <field name="arch" type="xml">
            <xpath expr="//sheet" position="before">
                <div class="alert alert-info d-flex flex-wrap align-items-center gap-2" role="status"
                     groups="maintenance_risk.group_planner" invisible="not risk_library_waiting_id">
                    <span class="flex-grow-1">The library has weak points, tasks or changes for this machine.</span>
                    <button name="action_risk_library" type="object" string="Preview Changes" class="btn-secondary"/>
                </div>
            </xpath>
        </field>
    </record>
</odoo>
