<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <menuitem id="menu_week" action="week_action" parent="maintenance.menu_m_request" sequence="0" groups="maintenance_risk.group_technician"/>
    <menuitem id="menu_shutdowns" action="shutdown_action" parent="maintenance.menu_m_request" sequence="17" groups="maintenance_risk.group_technician"/>
    <menuitem id="menu_absences" action="absence_action" parent="maintenance.menu_maintenance_configuration" sequence="5" groups="maintenance_risk.group_planner"/>
    <menuitem id="menu_skills" action="skill_action" parent="maintenance.menu_maintenance_configuration" sequence="6" groups="maintenance_risk.group_planner"/>
</odoo>
