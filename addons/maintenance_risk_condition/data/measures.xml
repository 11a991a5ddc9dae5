<?xml version="1.0" encoding="utf-8"?>
<odoo noupdate="1">
    <record id="measure_thickness" model="maintenance.risk.measure">
        <field name="name">Wall thickness</field>
        <field name="company_id" eval="False"/>
        <field name="shape">steady</field>
        <field name="reading_check">min</field>
        <field name="unit">mm</field>
    </record>
    <record id="measure_wear" model="maintenance.risk.measure">
        <field name="name">Wear</field>
        <field name="company_id" eval="False"/>
        <field name="shape">steady</field>
        <field name="reading_check">max</field>
        <field name="unit">mm</field>
    </record>
    <record id="measure_crack" model="maintenance.risk.measure">
        <field name="name">Crack length</field>
        <field name="company_id" eval="False"/>
        <field name="shape">crack</field>
        <field name="reading_check">max</field>
        <field name="unit">mm</field>
    </record>
    <record id="measure_vibration_large_rigid" model="maintenance.risk.measure">
        <field name="name">Vibration, over 300 kW, rigid</field>
        <field name="company_id" eval="False"/>
        <field name="shape">exponential</field>
        <field name="reading_check">max</field>
        <field name="unit">mm/s</field>
        <field name="warning_level">4.5</field>
        <field name="limit">7.1</field>
        <field name="note">RMS boundaries B/C and C/D of ISO 20816-3, from a secondary source.</field>
    </record>
    <record id="measure_vibration_large_flexible" model="maintenance.risk.measure">
        <field name="name">Vibration, over 300 kW, flexible</field>
        <field name="company_id" eval="False"/>
        <field name="shape">exponential</field>
        <field name="reading_check">max</field>
        <field name="unit">mm/s</field>
        <field name="warning_level">7.1</field>
        <field name="limit">11</field>
        <field name="note">RMS boundaries B/C and C/D of ISO 20816-3, from a secondary source.</field>
    </record>
    <record id="measure_vibration_medium_rigid" model="maintenance.risk.measure">
        <field name="name">Vibration, 15 to 300 kW, rigid</field>
        <field name="company_id" eval="False"/>
        <field name="shape">exponential</field>
        <field name="reading_check">max</field>
        <field name="unit">mm/s</field>
        <field name="warning_level">2.8</field>
        <field name="limit">4.5</field>
        <field name="note">RMS boundaries B/C and C/D of ISO 20816-3, from a secondary source.</field>
    </record>
    <record id="measure_vibration_medium_flexible" model="maintenance.risk.measure">
        <field name="name">Vibration, 15 to 300 kW, flexible</field>
        <field name="company_id" eval="False"/>
        <field name="shape">exponential</field>
        <field name="reading_check">max</field>
        <field name="unit">mm/s</field>
        <field name="warning_level">4.5</field>
        <field name="limit">7.1</field>
        <field name="note">RMS boundaries B/C and C/D of ISO 20816-3, from a secondary source.</field>
    </record>
</odoo>
