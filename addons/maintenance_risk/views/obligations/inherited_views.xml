<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="request_view_form_obligations" model="ir.ui.view">
        <field name="model">maintenance.request</field>
        <field name="inherit_id" ref="request_view_form"/>
        <field name="arch" type="xml">
            <button name="reset_equipment_request" position="after">
                <button name="action_risk_defer" type="object" string="Ask to Defer" groups="maintenance_risk.group_technician"
                        invisible="risk_origin not in ('inspection', 'finding') or risk_state != 'open'"/>
            </button>
            <xpath expr="//sheet" position="before">
                <div class="alert alert-danger" role="alert" invisible="not risk_stop_warning"><field name="risk_stop_warning"/></div>
            </xpath>
            <xpath expr="//div[hasclass('oe_title')]" position="after">
                <group invisible="risk_origin != 'finding'">
                    <field name="risk_finding_id" groups="maintenance_risk.group_technician"/>
                    <field name="risk_deadline" decoration-danger="risk_lateness == 'overdue'"/>
                    <field name="risk_work_done" readonly="risk_state != 'open'" placeholder="e.g. Crack ground out and welded, then tested"/>
                </group>
                <button name="action_risk_repaired" type="object" string="Close as Repaired" class="btn-primary btn-lg mb-4"
                        invisible="risk_origin != 'finding' or risk_state != 'open'"/>
            </xpath>
        </field>
    </record>

    <record id="equipment_view_form_obligations" model="ir.ui.view">
        <field name="model">maintenance.equipment</field>
        <field name="inherit_id" ref="equipment_view_form"/>
        <field name="arch" type="xml">
            <xpath expr="//sheet" position="before">
                <div class="alert alert-danger fw-bold" role="alert" invisible="not risk_stop_warning"><field name="risk_stop_warning"/></div>
            </xpath>
            <button name="action_risk_orders" position="after">
                <button name="action_risk_findings" type="object" class="oe_stat_button" icon="fa-exclamation-triangle" groups="maintenance_risk.group_technician" invisible="not risk_weak_point_count">
                    <field name="risk_open_finding_count" widget="statinfo"/>
                </button>
            </button>
            <button name="action_risk_effort" position="after">
                <button name="action_risk_log" type="object" class="oe_stat_button" icon="fa-history" string="Decisions" groups="maintenance_risk.group_planner"/>
            </button>
        </field>
    </record>

    <record id="equipment_view_kanban_obligations" model="ir.ui.view">
        <field name="model">maintenance.equipment</field>
        <field name="inherit_id" ref="equipment_view_kanban"/>
        <field name="arch" type="xml">
            <xpath expr="//footer" position="before">
                <span class="badge text-bg-danger align-self-start" invisible="not risk_stop_warning">Must not run</span>
            </xpath>
        </field>
    </record>

    <record id="task_view_form_obligations" model="ir.ui.view">
        <field name="model">maintenance.risk.task</field>
        <field name="inherit_id" ref="task_view_form"/>
        <field name="arch" type="xml">
            <sheet position="before">
                <header invisible="not due_on">
                    <button name="action_defer" type="object" string="Ask to Defer"/>
                </header>
            </sheet>
        </field>
    </record>

    <record id="task_view_list_obligations" model="ir.ui.view">
        <field name="model">maintenance.risk.task</field>
        <field name="inherit_id" ref="task_view_list"/>
        <field name="arch" type="xml">
            <field name="due_on" position="before">
                <header>
                    <button name="action_defer" type="object" string="Ask to Defer"/>
                </header>
            </field>
        </field>
    </record>

    <record id="weak_point_view_form_obligations" model="ir.ui.view">
        <field name="model">maintenance.risk.weak.point</field>
        <field name="inherit_id" ref="weak_point_view_form"/>
        <field name="arch" type="xml">
            <header position="inside">
                <button name="action_accept_risk" type="object" string="Accept the Risk" invisible="risk_standing != 'open'" groups="maintenance_risk.group_manager"/>
                <button name="action_end_acceptance" type="object" string="End the Acceptance" invisible="risk_standing != 'accepted'" groups="maintenance_risk.group_manager"/>
            </header>
            <header position="after">
                <div class="alert alert-danger" role="alert" invisible="risk_standing != 'open'">
                    This risk must be reduced. It stays on the board until it is assessed lower, or a manager accepts it.
                </div>
                <div class="alert alert-warning" role="alert" invisible="risk_standing != 'accepted'"><field name="acceptance"/></div>
            </header>
            <page name="tasks" position="after">
                <page string="Findings" name="findings" invisible="not finding_ids"><field name="finding_ids" widget="risk_links"/></page>
            </page>
        </field>
    </record>

    <record id="assessment_view_form_obligations" model="ir.ui.view">
        <field name="model">maintenance.risk.assessment</field>
        <field name="inherit_id" ref="assessment_view_form"/>
        <field name="arch" type="xml">
            <header position="after">
                <div class="alert alert-warning" role="alert" invisible="not open_evidence and not lowering_reason">
                    <div invisible="not open_evidence">
                        <strong>This draft lowers the zone while these are open:</strong>
                        <field name="open_evidence"/>
                    </div>
                    <label for="lowering_reason" class="fw-bold"/>
                    <field name="lowering_reason" readonly="state != 'draft'" placeholder="Needed to approve"/>
                </div>
            </header>
        </field>
    </record>

    <record id="policy_view_form_obligations" model="ir.ui.view">
        <field name="model">maintenance.risk.policy</field>
        <field name="inherit_id" ref="policy_view_form"/>
        <field name="arch" type="xml">
            <xpath expr="//p[hasclass('text-muted')]" position="before">
                <separator string="Findings and Deferrals"/>
                <field name="allowance_ids">
                    <list editable="bottom" create="0" delete="0">
                        <field name="zone"/>
                        <field name="watch_days" width="200px"/>
                        <field name="repair_days" width="200px"/>
                        <field name="deferral_days" width="220px"/>
                    </list>
                </field>
            </xpath>
        </field>
    </record>
</odoo>
