<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="library_gas_detector" model="maintenance.risk.library">
        <field name="name">Fire and gas detector</field>
        <field name="company_id" eval="False"/>
        <field name="note">Components, ratings and failure rates: D. Haramustek, “Analiza održavanja brodskih sustava: FMEA-BN model”, master's thesis, University of Zagreb, 2024. The thesis does not print its network, so the probabilities and pass-ups are a reconstruction: it gives 17.2% for the system where the thesis has 16.3%. They behave like shares of recorded failures, not like probabilities in service. The detection ratings of causes 9 and 18 are inferred from its totals. The choice of two weak points, their tasks and the intervals are illustrative: use the maker's.</field>
        <field name="worksheet" type="base64" file="maintenance_risk/data/library/gas_detector.csv"/>
    </record>

    <record id="library_gas_detector_d1" model="maintenance.risk.library.point">
        <field name="library_id" ref="library_gas_detector"/>
        <field name="code">D1</field>
        <field name="name">Control card</field>
        <field name="template_id" ref="template_structure"/>
    </record>
    <record id="library_gas_detector_d1_1" model="maintenance.risk.library.task">
        <field name="weak_point_id" ref="library_gas_detector_d1"/>
        <field name="kind">diagnostic</field>
        <field name="method">Function test</field>
        <field name="hours">0.25</field>
        <field name="ceiling_count">3</field>
    </record>

    <record id="library_gas_detector_d2" model="maintenance.risk.library.point">
        <field name="library_id" ref="library_gas_detector"/>
        <field name="code">D2</field>
        <field name="name">Detector head</field>
        <field name="template_id" ref="template_structure"/>
    </record>
    <record id="library_gas_detector_d2_1" model="maintenance.risk.library.task">
        <field name="weak_point_id" ref="library_gas_detector_d2"/>
        <field name="kind">diagnostic</field>
        <field name="method">Function test</field>
        <field name="hours">0.25</field>
        <field name="ceiling_count">3</field>
    </record>
</odoo>
