<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <!-- Only two top menus are ours: Odoo folds those that do not fit into a "+".
         A group with a minus is one that an earlier version gave, and an upgrade would keep. -->
    <menuitem id="menu_board" action="board_action" parent="maintenance.menu_maintenance_title" sequence="-1" groups="-group_technician,group_planner"/>

    <menuitem id="menu_my_work" action="my_work_action" parent="maintenance.menu_m_request" sequence="-1" groups="group_technician"/>
    <menuitem id="menu_inspections" action="inspection_action" parent="maintenance.menu_m_request" sequence="0" groups="group_technician"/>
    <menuitem id="menu_findings" action="open_finding_action" parent="maintenance.menu_m_request" sequence="10" groups="group_technician"/>
    <menuitem id="menu_deferrals" action="deferral_action" parent="maintenance.menu_m_request" sequence="15" groups="group_technician"/>
    <menuitem id="menu_services" action="service_action" parent="maintenance.menu_m_request" sequence="18" groups="group_technician"/>
    <menuitem id="menu_tasks" action="task_action" parent="maintenance.menu_m_request" sequence="20" groups="group_technician"/>

    <!-- Shown to whoever may open something in it. -->
    <menuitem id="menu_risk" name="Risk" parent="maintenance.menu_maintenance_title" sequence="3" groups="-group_technician">
        <menuitem id="menu_weak_points" action="weak_point_action" sequence="10" groups="group_technician"/>
        <menuitem id="menu_assessments" action="assessment_action" sequence="20" groups="group_planner"/>
        <menuitem id="menu_my_surveys" action="my_survey_action" sequence="30" groups="group_expert"/>
        <menuitem id="menu_library" action="library_action" sequence="40" groups="group_planner"/>
        <menuitem id="menu_import" action="import_action" sequence="50" groups="group_planner"/>
        <menuitem id="menu_fmea" name="FMEA" sequence="60" groups="group_technician,group_expert">
            <menuitem id="menu_fmea_sheets" action="fmea_action" sequence="10" groups="group_technician"/>
            <menuitem id="menu_rankings" action="ranking_action" sequence="20" groups="group_planner"/>
            <menuitem id="menu_my_ranking_surveys" action="ranking_survey_action" sequence="30" groups="group_expert"/>
        </menuitem>
    </menuitem>

    <!-- A technician has no room for the board in the top bar. -->
    <menuitem id="menu_board_report" action="board_action" parent="maintenance.maintenance_reporting" sequence="11" groups="group_technician"/>
    <menuitem id="menu_compliance" action="compliance_action" parent="maintenance.maintenance_reporting" sequence="12" groups="group_technician"/>
    <menuitem id="menu_audit" action="audit_action" parent="maintenance.maintenance_reporting" sequence="13" groups="group_planner"/>
    <menuitem id="menu_effort" action="effort_action" parent="maintenance.maintenance_reporting" sequence="20" groups="group_planner"/>
    <menuitem id="menu_register" action="register_action" parent="maintenance.maintenance_reporting" sequence="30" groups="group_planner"/>

    <menuitem id="menu_policy" action="policy_action" parent="maintenance.menu_maintenance_configuration" sequence="10" groups="group_planner"/>
    <menuitem id="menu_templates" action="template_action" parent="maintenance.menu_maintenance_configuration" sequence="11" groups="group_planner"/>
    <menuitem id="menu_fmea_scales" action="fmea_scale_action" parent="maintenance.menu_maintenance_configuration" sequence="12" groups="group_planner"/>
</odoo>
