<?xml version="1.0" encoding="utf-8"?>
<odoo noupdate="1">
    <record id="template_structure" model="maintenance.risk.template">
        <field name="name">Structural risk</field>
        <field name="sequence">1</field>
        <field name="aspect">structure</field>
        <field name="description">The risk that a load-bearing part or mechanism fails. After S. Đenadić, doctoral dissertation, University of Belgrade, 2022.</field>
        <field name="company_id" eval="False"/>
    </record>
    <record id="indicator_structure_occurrence" model="maintenance.risk.indicator">
        <field name="template_id" ref="template_structure"/>
        <field name="sequence">1</field>
        <field name="name">Occurrence</field>
        <field name="question">How likely is a failure here?</field>
        <field name="grade_a">Certain</field>
        <field name="grade_b">Likely</field>
        <field name="grade_c">Possible</field>
        <field name="grade_d">Rare</field>
        <field name="grade_e">Negligible</field>
    </record>
    <record id="indicator_structure_severity" model="maintenance.risk.indicator">
        <field name="template_id" ref="template_structure"/>
        <field name="sequence">2</field>
        <field name="name">Severity</field>
        <field name="question">How bad would a failure be?</field>
        <field name="grade_a">Machine's safety at stake</field>
        <field name="grade_b">Major disruption</field>
        <field name="grade_c">Potential danger</field>
        <field name="grade_d">Slight disruption</field>
        <field name="grade_e">No effect</field>
    </record>
    <record id="indicator_structure_detection" model="maintenance.risk.indicator">
        <field name="template_id" ref="template_structure"/>
        <field name="sequence">3</field>
        <field name="name">Detection</field>
        <field name="question">How easy is it to spot the damage in time?</field>
        <field name="grade_a">Impossible</field>
        <field name="grade_b">Hard</field>
        <field name="grade_c">Fair chance</field>
        <field name="grade_d">Easy</field>
        <field name="grade_e">Obvious</field>
    </record>

    <record id="template_production" model="maintenance.risk.template">
        <field name="name">Production risk</field>
        <field name="sequence">2</field>
        <field name="aspect">production</field>
        <field name="description">The risk of losing output. The indicators and the grades of detection follow S. Đenadić, doctoral dissertation, University of Belgrade, 2022. The study grades the other two from failure records; their wording here is a starting point.</field>
        <field name="company_id" eval="False"/>
    </record>
    <record id="indicator_production_availability" model="maintenance.risk.indicator">
        <field name="template_id" ref="template_production"/>
        <field name="sequence">1</field>
        <field name="name">Availability</field>
        <field name="question">How often is the machine stopped when it is needed?</field>
        <field name="grade_a">Most of the time</field>
        <field name="grade_b">Often</field>
        <field name="grade_c">Now and then</field>
        <field name="grade_d">Seldom</field>
        <field name="grade_e">Almost never</field>
    </record>
    <record id="indicator_production_downtime" model="maintenance.risk.indicator">
        <field name="template_id" ref="template_production"/>
        <field name="sequence">2</field>
        <field name="name">Downtime</field>
        <field name="question">How long does a stop usually last?</field>
        <field name="grade_a">Weeks or more</field>
        <field name="grade_b">Days</field>
        <field name="grade_c">About a shift</field>
        <field name="grade_d">A few hours</field>
        <field name="grade_e">Under an hour</field>
    </record>
    <record id="indicator_production_detection" model="maintenance.risk.indicator">
        <field name="template_id" ref="template_production"/>
        <field name="sequence">3</field>
        <field name="name">Detection</field>
        <field name="question">How are faults caught?</field>
        <field name="grade_a">Run to failure, long stops</field>
        <field name="grade_b">Little monitoring, short stops</field>
        <field name="grade_c">Time-based checks</field>
        <field name="grade_d">Condition-based checks</field>
        <field name="grade_e">Proactive, always monitored</field>
    </record>

    <record id="template_workplace" model="maintenance.risk.template">
        <field name="name">Workplace risk</field>
        <field name="sequence">3</field>
        <field name="aspect">workplace</field>
        <field name="description">The risk of harm to people at or near the machine. The study names this aspect but gives no scale for it. This wording is a starting point: adapt it to your site.</field>
        <field name="company_id" eval="False"/>
    </record>
    <record id="indicator_workplace_occurrence" model="maintenance.risk.indicator">
        <field name="template_id" ref="template_workplace"/>
        <field name="sequence">1</field>
        <field name="name">Occurrence</field>
        <field name="question">How likely is someone to be harmed here?</field>
        <field name="grade_a">Certain</field>
        <field name="grade_b">Likely</field>
        <field name="grade_c">Possible</field>
        <field name="grade_d">Rare</field>
        <field name="grade_e">Negligible</field>
    </record>
    <record id="indicator_workplace_severity" model="maintenance.risk.indicator">
        <field name="template_id" ref="template_workplace"/>
        <field name="sequence">2</field>
        <field name="name">Severity</field>
        <field name="question">How bad would the harm be?</field>
        <field name="grade_a">Death or lasting disability</field>
        <field name="grade_b">Serious injury</field>
        <field name="grade_c">Time off work</field>
        <field name="grade_d">First aid</field>
        <field name="grade_e">No injury</field>
    </record>
    <record id="indicator_workplace_detection" model="maintenance.risk.indicator">
        <field name="template_id" ref="template_workplace"/>
        <field name="sequence">3</field>
        <field name="name">Detection</field>
        <field name="question">How easy is it to notice the danger in time?</field>
        <field name="grade_a">Impossible</field>
        <field name="grade_b">Hard</field>
        <field name="grade_c">Fair chance</field>
        <field name="grade_d">Easy</field>
        <field name="grade_e">Obvious</field>
    </record>

    <record id="template_environment" model="maintenance.risk.template">
        <field name="name">Environmental risk</field>
        <field name="sequence">4</field>
        <field name="aspect">environment</field>
        <field name="description">The risk of leaks, dust, noise or emissions. The study names this aspect but gives no scale for it. This wording is a starting point: adapt it to your site.</field>
        <field name="company_id" eval="False"/>
    </record>
    <record id="indicator_environment_occurrence" model="maintenance.risk.indicator">
        <field name="template_id" ref="template_environment"/>
        <field name="sequence">1</field>
        <field name="name">Occurrence</field>
        <field name="question">How likely is a leak or emission here?</field>
        <field name="grade_a">Certain</field>
        <field name="grade_b">Likely</field>
        <field name="grade_c">Possible</field>
        <field name="grade_d">Rare</field>
        <field name="grade_e">Negligible</field>
    </record>
    <record id="indicator_environment_severity" model="maintenance.risk.indicator">
        <field name="template_id" ref="template_environment"/>
        <field name="sequence">2</field>
        <field name="name">Severity</field>
        <field name="question">How bad would it be?</field>
        <field name="grade_a">Lasting damage off the site</field>
        <field name="grade_b">Clean-up off the site</field>
        <field name="grade_c">Clean-up on the site</field>
        <field name="grade_d">Contained at the machine</field>
        <field name="grade_e">No effect</field>
    </record>
    <record id="indicator_environment_detection" model="maintenance.risk.indicator">
        <field name="template_id" ref="template_environment"/>
        <field name="sequence">3</field>
        <field name="name">Detection</field>
        <field name="question">How easy is it to notice in time?</field>
        <field name="grade_a">Impossible</field>
        <field name="grade_b">Hard</field>
        <field name="grade_c">Fair chance</field>
        <field name="grade_d">Easy</field>
        <field name="grade_e">Obvious</field>
    </record>
</odoo>
