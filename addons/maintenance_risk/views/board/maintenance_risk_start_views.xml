<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="start_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.start</field>
        <field name="arch" type="xml">
            <form class="o_risk_survey">
                <group>
                    <group>
                        <field name="equipment_id" placeholder="Choose one, or type a new name"/>
                        <field name="name" placeholder="e.g. Boom foot weld" invisible="library_id" required="not library_id"/>
                        <field name="template_id" invisible="library_id" options="{'no_create': True, 'no_open': True}"/>
                    </group>
                    <group>
                        <field name="commissioned_on" placeholder="Unknown"/>
                        <field name="team_id" placeholder="The company's first team" options="{'no_create_edit': True, 'no_open': True}"/>
                        <field name="library_id" placeholder="In place of one weak point" options="{'no_create': True, 'no_open': True}"/>
                    </group>
                </group>
                <p class="text-muted mb-0" invisible="not library_id">
                    The machine gets the entry's weak points and tasks. Tasks with a limit of their own are planned at once, and the others when experts have rated them.
                </p>
                <field name="rating_ids" widget="risk_ratings" invisible="library_id">
                    <list limit="15">
                        <field name="indicator_id"/>
                        <field name="name"/>
                        <field name="question"/>
                        <field name="grades"/>
                        <field name="meanings"/>
                        <field name="position"/>
                    </list>
                </field>
                <p class="text-muted mb-0" invisible="library_id">
                    Your rating is approved as revision 1, and the weak point gets a visual check. You can add tasks and invite experts afterwards.
                </p>
                <footer>
                    <button name="action_plan" type="object" string="Make the First Order" class="btn-primary" data-hotkey="q"/>
                    <button special="cancel" string="Discard" data-hotkey="x"/>
                </footer>
            </form>
        </field>
    </record>

    <record id="start_action" model="ir.actions.act_window">
        <field name="name">Plan a Machine</field>
        <field name="res_model">maintenance.risk.start</field>
        <field name="view_mode">form</field>
        <field name="target">new</field>
    </record>
</odoo>
