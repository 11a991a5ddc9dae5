<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="library_railway_switch" model="maintenance.risk.library">
        <field name="name">Railway switch</field>
        <field name="company_id" eval="False"/>
        <field name="note">The 13 elements: M. Ilić, N. Pavlović and I. Belošević, “Fuzzy-FMEA approach for risk analysis of switch elements” (in Serbian; the names are translated). The paper gives no inspections, so every task is illustrative: add the limits that your railway's rules set.</field>
    </record>

    <record id="library_railway_switch_a1" model="maintenance.risk.library.point">
        <field name="library_id" ref="library_railway_switch"/>
        <field name="code">A1</field>
        <field name="name">Stock rails</field>
        <field name="template_id" ref="template_structure"/>
    </record>
    <record id="library_railway_switch_a1_1" model="maintenance.risk.library.task">
        <field name="weak_point_id" ref="library_railway_switch_a1"/>
        <field name="instructions">Look for wear, cracks and lipping.</field>
        <field name="hours">0.1</field>
    </record>

    <record id="library_railway_switch_a2" model="maintenance.risk.library.point">
        <field name="library_id" ref="library_railway_switch"/>
        <field name="code">A2</field>
        <field name="name">Switch blades</field>
        <field name="template_id" ref="template_structure"/>
    </record>
    <record id="library_railway_switch_a2_1" model="maintenance.risk.library.task">
        <field name="weak_point_id" ref="library_railway_switch_a2"/>
        <field name="instructions">Look for chipping, wear and a gap at the stock rail.</field>
        <field name="hours">0.1</field>
    </record>

    <record id="library_railway_switch_a3" model="maintenance.risk.library.point">
        <field name="library_id" ref="library_railway_switch"/>
        <field name="code">A3</field>
        <field name="name">Slide chair</field>
        <field name="template_id" ref="template_structure"/>
    </record>
    <record id="library_railway_switch_a3_1" model="maintenance.risk.library.task">
        <field name="weak_point_id" ref="library_railway_switch_a3"/>
        <field name="instructions">Look for cracks, dirt and dry sliding faces.</field>
        <field name="hours">0.1</field>
    </record>

    <record id="library_railway_switch_a4" model="maintenance.risk.library.point">
        <field name="library_id" ref="library_railway_switch"/>
        <field name="code">A4</field>
        <field name="name">Stretcher bar</field>
        <field name="template_id" ref="template_structure"/>
    </record>
    <record id="library_railway_switch_a4_1" model="maintenance.risk.library.task">
        <field name="weak_point_id" ref="library_railway_switch_a4"/>
        <field name="instructions">Look for cracks, bending and loose bolts.</field>
        <field name="hours">0.1</field>
    </record>

    <record id="library_railway_switch_a5" model="maintenance.risk.library.point">
        <field name="library_id" ref="library_railway_switch"/>
        <field name="code">A5</field>
        <field name="name">Drive rod</field>
        <field name="template_id" ref="template_structure"/>
    </record>
    <record id="library_railway_switch_a5_1" model="maintenance.risk.library.task">
        <field name="weak_point_id" ref="library_railway_switch_a5"/>
        <field name="instructions">Look for bending, play and missing pins.</field>
        <field name="hours">0.1</field>
    </record>

    <record id="library_railway_switch_a6" model="maintenance.risk.library.point">
        <field name="library_id" ref="library_railway_switch"/>
        <field name="code">A6</field>
        <field name="name">Point operating device</field>
        <field name="template_id" ref="template_structure"/>
    </record>
    <record id="library_railway_switch_a6_1" model="maintenance.risk.library.task">
        <field name="weak_point_id" ref="library_railway_switch_a6"/>
        <field name="instructions">Look for damage, water and loose fixings.</field>
        <field name="hours">0.1</field>
    </record>

    <record id="library_railway_switch_a7" model="maintenance.risk.library.point">
        <field name="library_id" ref="library_railway_switch"/>
        <field name="code">A7</field>
        <field name="name">Crossing nose</field>
        <field name="template_id" ref="template_structure"/>
    </record>
    <record id="library_railway_switch_a7_1" model="maintenance.risk.library.task">
        <field name="weak_point_id" ref="library_railway_switch_a7"/>
        <field name="instructions">Look for cracks, wear and broken-out metal.</field>
        <field name="hours">0.1</field>
    </record>

    <record id="library_railway_switch_a8" model="maintenance.risk.library.point">
        <field name="library_id" ref="library_railway_switch"/>
        <field name="code">A8</field>
        <field name="name">Wing rails</field>
        <field name="template_id" ref="template_structure"/>
    </record>
    <record id="library_railway_switch_a8_1" model="maintenance.risk.library.task">
        <field name="weak_point_id" ref="library_railway_switch_a8"/>
        <field name="instructions">Look for wear, cracks and lipping.</field>
        <field name="hours">0.1</field>
    </record>

    <record id="library_railway_switch_a9" model="maintenance.risk.library.point">
        <field name="library_id" ref="library_railway_switch"/>
        <field name="code">A9</field>
        <field name="name">Check rail</field>
        <field name="template_id" ref="template_structure"/>
    </record>
    <record id="library_railway_switch_a9_1" model="maintenance.risk.library.task">
        <field name="weak_point_id" ref="library_railway_switch_a9"/>
        <field name="instructions">Look for wear, loose bolts and a blocked flangeway.</field>
        <field name="hours">0.1</field>
    </record>

    <record id="library_railway_switch_a10" model="maintenance.risk.library.point">
        <field name="library_id" ref="library_railway_switch"/>
        <field name="code">A10</field>
        <field name="name">Baseplate</field>
        <field name="template_id" ref="template_structure"/>
    </record>
    <record id="library_railway_switch_a10_1" model="maintenance.risk.library.task">
        <field name="weak_point_id" ref="library_railway_switch_a10"/>
        <field name="instructions">Look for cracks and loose fastenings.</field>
        <field name="hours">0.1</field>
    </record>

    <record id="library_railway_switch_a11" model="maintenance.risk.library.point">
        <field name="library_id" ref="library_railway_switch"/>
        <field name="code">A11</field>
        <field name="name">Heel baseplate</field>
        <field name="template_id" ref="template_structure"/>
    </record>
    <record id="library_railway_switch_a11_1" model="maintenance.risk.library.task">
        <field name="weak_point_id" ref="library_railway_switch_a11"/>
        <field name="instructions">Look for cracks and loose fastenings.</field>
        <field name="hours">0.1</field>
    </record>

    <record id="library_railway_switch_a12" model="maintenance.risk.library.point">
        <field name="library_id" ref="library_railway_switch"/>
        <field name="code">A12</field>
        <field name="name">Sleeper</field>
        <field name="template_id" ref="template_structure"/>
    </record>
    <record id="library_railway_switch_a12_1" model="maintenance.risk.library.task">
        <field name="weak_point_id" ref="library_railway_switch_a12"/>
        <field name="instructions">Look for cracks, decay and movement.</field>
        <field name="hours">0.1</field>
    </record>

    <record id="library_railway_switch_a13" model="maintenance.risk.library.point">
        <field name="library_id" ref="library_railway_switch"/>
        <field name="code">A13</field>
        <field name="name">Ballast</field>
        <field name="template_id" ref="template_structure"/>
    </record>
    <record id="library_railway_switch_a13_1" model="maintenance.risk.library.task">
        <field name="weak_point_id" ref="library_railway_switch_a13"/>
        <field name="instructions">Look for voids, mud and standing water.</field>
        <field name="hours">0.1</field>
    </record>
</odoo>
