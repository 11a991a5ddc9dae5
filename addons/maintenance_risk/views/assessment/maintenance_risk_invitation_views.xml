<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="invitation_view_form" model="ir.ui.view">
        <field name="model">maintenance.risk.invitation</field>
        <field name="arch" type="xml">
            <form>
                <p class="text-muted">
                    For each weak point, a user gets an activity and an outside expert an emailed link. Experts cannot see each other's answers.
                </p>
                <group>
                    <field name="expert_ids" widget="many2many_tags" required="1" default_focus="1"
                           options="{'no_create': True}" placeholder="Users with the Expert role"/>
                    <field name="weak_point_ids" widget="many2many_tags" required="1" options="{'no_create': True}"/>
                    <field name="deadline"/>
                </group>
                <footer>
                    <button name="action_send" type="object" string="Send Invitations" class="btn-primary" data-hotkey="q"/>
                    <button special="cancel" string="Discard" data-hotkey="x"/>
                </footer>
            </form>
        </field>
    </record>
</odoo>
