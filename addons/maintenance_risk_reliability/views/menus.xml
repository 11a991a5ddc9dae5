<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <menuitem id="menu_history" action="history_action" parent="maintenance.menu_m_request" sequence="30" groups="maintenance_risk.group_technician"/>
    <menuitem id="menu_readings" action="reading_action" parent="maintenance.menu_m_request" sequence="40" groups="maintenance_risk.group_technician"/>

    <menuitem id="menu_reliability" name="Reliability" parent="maintenance.maintenance_reporting" sequence="50" groups="maintenance_risk.group_technician">
        <menuitem id="menu_periods" action="period_action" sequence="10"/>
        <menuitem id="menu_life_studies" action="life_study_action" sequence="20"/>
        <menuitem id="menu_history_import" action="history_import_action" sequence="30" groups="maintenance_risk.group_planner"/>
    </menuitem>
</odoo>
