<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="equipment_view_form_fmea" model="ir.ui.view">
        <field name="model">maintenance.equipment</field>
        <field name="inherit_id" ref="maintenance.hr_equipment_view_form"/>
        <field name="priority">20</field>
        <field name="arch" type="xml">
            <sheet position="before">
                <div class="alert alert-danger d-flex flex-wrap align-items-center gap-2" role="alert" groups="maintenance_risk.group_technician" invisible="not risk_unanswered_modes">
                    <field name="risk_unanswered_modes" class="flex-grow-1 w-auto"/>
                    <button name="action_risk_fmea" type="object" string="Open the Sheets" class="btn-secondary"/>
                </div>
            </sheet>
            <div name="button_box" position="inside">
                <button name="action_risk_fmea" type="object" class="oe_stat_button" icon="fa-table" groups="maintenance_risk.group_technician">
                    <field name="risk_fmea_count" widget="statinfo" string="FMEA Sheets"/>
                </button>
            </div>
        </field>
    </record>

    <record id="request_view_form_fmea" model="ir.ui.view">
        <field name="model">maintenance.request</field>
        <field name="inherit_id" ref="maintenance.hr_equipment_request_view_form"/>
        <field name="priority">20</field>
        <field name="arch" type="xml">
            <field name="maintenance_type" position="after">
                <field name="risk_fmea_ids" invisible="1"/>
                <field name="risk_failure_mode_id" groups="maintenance_risk.group_technician" options="{'no_create': True}"
                       invisible="not risk_failure_mode_id and (maintenance_type != 'corrective' or not risk_fmea_ids)"
                       domain="[('sheet_id', 'in', risk_fmea_ids)]"/>
                <field name="risk_cause_id" groups="maintenance_risk.group_technician" options="{'no_create': True}"
                       invisible="not risk_failure_mode_id" domain="[('mode_id', '=', risk_failure_mode_id)]"/>
            </field>
        </field>
    </record>

    <record id="weak_point_view_form_fmea" model="ir.ui.view">
        <field name="model">maintenance.risk.weak.point</field>
        <field name="inherit_id" ref="weak_point_view_form"/>
        <field name="arch" type="xml">
            <field name="template_id" position="after">
                <field name="fmea_mode_id" options="{'no_create': True}"/>
            </field>
            <field name="risk_summary" position="before">
                <field name="zone_reason" nolabel="1" colspan="2" class="text-muted" invisible="not zone_reason"/>
            </field>
        </field>
    </record>

    <record id="policy_view_form_fmea" model="ir.ui.view">
        <field name="model">maintenance.risk.policy</field>
        <field name="inherit_id" ref="policy_view_form"/>
        <field name="arch" type="xml">
            <sheet position="inside">
                <p class="text-muted">The tables below apply to draft FMEA sheets. An approved revision keeps its own.</p>
                <notebook>
                    <page string="Risk Matrix" name="matrix">
                        <field name="fmea_matrix_labels" invisible="1"/>
                        <field name="fmea_matrix" widget="risk_matrix_editor"/>
                    </page>
                    <page string="Zones from FMEA" name="zones">
                        <p class="text-muted">A failure mode gets the highest zone that any of its causes gives.</p>
                        <group>
                            <group string="By Risk Class">
                                <field name="fmea_zone_acceptable"/>
                                <field name="fmea_zone_acceptable_with_review"/>
                                <field name="fmea_zone_undesirable"/>
                                <field name="fmea_zone_unacceptable"/>
                            </group>
                            <group string="By Action Priority">
                                <field name="fmea_zone_low" placeholder="Not used"/>
                                <field name="fmea_zone_medium" placeholder="Not used"/>
                                <field name="fmea_zone_high" placeholder="Not used"/>
                            </group>
                        </group>
                    </page>
                    <page string="Action Priority" name="bands">
                        <p class="text-muted">
                            For scales of 1 to 10. The default follows public transcriptions of the AIAG-VDA 2019 table, and was not checked against the handbook.
                        </p>
                        <field name="fmea_band_ids">
                            <list editable="bottom" limit="20">
                                <field name="severity_from"/>
                                <field name="severity_to"/>
                                <field name="occurrence_from"/>
                                <field name="occurrence_to"/>
                                <field name="detection_from"/>
                                <field name="detection_to"/>
                                <field name="priority"/>
                            </list>
                        </field>
                    </page>
                </notebook>
            </sheet>
        </field>
    </record>
</odoo>
