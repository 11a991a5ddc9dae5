<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <menuitem id="menu_reliability" name="Reliability" parent="maintenance.menu_maintenance_title" sequence="2" groups="maintenance_risk.group_technician"/>
</odoo>
