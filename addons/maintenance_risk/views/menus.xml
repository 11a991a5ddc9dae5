<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <menuitem id="menu_risk" name="Risk" parent="maintenance.menu_maintenance_title" sequence="2" groups="group_technician">
        <menuitem id="menu_weak_points" action="weak_point_action" sequence="10"/>
        <menuitem id="menu_assessments" action="assessment_action" sequence="20" groups="group_planner"/>
        <menuitem id="menu_tasks" action="task_action" sequence="30"/>
        <menuitem id="menu_findings" action="finding_action" sequence="40"/>
    </menuitem>
    <menuitem id="menu_fmea" name="FMEA" parent="maintenance.menu_maintenance_title" sequence="2" groups="group_technician,group_expert"/>
    <menuitem id="menu_inspections" name="Inspections" action="inspection_action" parent="maintenance.menu_maintenance_title" sequence="2" groups="group_technician"/>
    <menuitem id="menu_my_surveys" action="my_survey_action" parent="maintenance.menu_maintenance_title" sequence="2" groups="group_expert"/>
    <menuitem id="menu_policy" action="policy_action" parent="maintenance.menu_maintenance_configuration" sequence="10" groups="group_planner"/>
    <menuitem id="menu_templates" action="template_action" parent="maintenance.menu_maintenance_configuration" sequence="11" groups="group_planner"/>
</odoo>
