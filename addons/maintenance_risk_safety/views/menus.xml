<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <menuitem id="menu_safety" name="Safety" parent="maintenance_risk.menu_risk" sequence="70" groups="base.group_user">
        <menuitem id="menu_report" action="incident_report_action" sequence="10"/>
        <menuitem id="menu_my_reports" action="my_incident_action" sequence="20"/>
        <menuitem id="menu_incidents" action="incident_action" sequence="30" groups="maintenance_risk.group_planner"/>
        <menuitem id="menu_register" action="precursor_action" sequence="40" groups="maintenance_risk.group_technician"/>
        <menuitem id="menu_charts" action="control_chart_action" sequence="50" groups="maintenance_risk.group_planner"/>
        <menuitem id="menu_indicators" name="Indicators" action="indicators_action" sequence="60" groups="maintenance_risk.group_planner"/>
        <menuitem id="menu_barriers" action="barrier_action" sequence="70" groups="maintenance_risk.group_technician"/>
        <menuitem id="menu_event_trees" action="event_tree_action" sequence="80" groups="maintenance_risk.group_technician"/>
    </menuitem>
</odoo>
