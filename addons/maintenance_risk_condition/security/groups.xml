<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <!-- Not an employee's role, and it has no access right at all. -->
    <record id="group_feed" model="res.groups">
        <field name="name">Feed of Readings</field>
        <field name="comment">Posts readings, and can do nothing else.</field>
    </record>
</odoo>
