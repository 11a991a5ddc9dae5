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
        <field name="question">How likely is a major breakdown here?</field>
        <field name="grade_a">Certain</field>
        <field name="grade_b">Likely</field>
        <field name="grade_c">Possible</field>
        <field name="grade_d">Rare</field>
        <field name="grade_e">Negligible</field>
        <field name="meaning_a">A major breakdown is certain.</field>
        <field name="meaning_b">There is a great chance of a major breakdown.</field>
        <field name="meaning_c">A major breakdown is possible.</field>
        <field name="meaning_d">There is a very small chance of a major breakdown.</field>
        <field name="meaning_e">There is no danger of a major breakdown.</field>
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
        <field name="meaning_a">The whole machine could be lost, with those on it.</field>
        <field name="meaning_b">The machine would stop for a long repair.</field>
        <field name="meaning_c">It could run on, but the damage could spread.</field>
        <field name="meaning_d">Work would be held up briefly.</field>
        <field name="meaning_e">The machine would work as before.</field>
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
        <field name="meaning_a">The damage cannot be seen before it fails.</field>
        <field name="meaning_b">The damage is hard to see.</field>
        <field name="meaning_c">There is some chance of locating the damage.</field>
        <field name="meaning_d">The damage is easy to locate.</field>
        <field name="meaning_e">It shows so early that it can be prevented.</field>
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
        <field name="meaning_a">It stands more than it runs.</field>
        <field name="meaning_b">Stops upset the plan nearly every week.</field>
        <field name="meaning_c">Stops upset the plan in some months.</field>
        <field name="meaning_d">A stop is an exception.</field>
        <field name="meaning_e">It runs whenever it is needed.</field>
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
        <field name="meaning_a">Output is lost until a major repair is made.</field>
        <field name="meaning_b">Several days of output are lost.</field>
        <field name="meaning_c">Most of a shift's output is lost.</field>
        <field name="meaning_d">It runs again within the shift.</field>
        <field name="meaning_e">The lost output is soon made up.</field>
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
        <field name="meaning_a">Nothing is monitored. It is only repaired.</field>
        <field name="meaning_b">Little is monitored, so most faults come unannounced.</field>
        <field name="meaning_c">It gets visual checks at set times.</field>
        <field name="meaning_d">Its condition is monitored continually.</field>
        <field name="meaning_e">It is monitored round the clock.</field>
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
        <field name="meaning_a">Someone will be harmed if nothing changes.</field>
        <field name="meaning_b">People are often exposed, or there have been near misses.</field>
        <field name="meaning_c">It could happen in ordinary work.</field>
        <field name="meaning_d">Several things would have to go wrong at once.</field>
        <field name="meaning_e">Nobody is exposed.</field>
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
        <field name="meaning_a">Someone could die, or never fully recover.</field>
        <field name="meaning_b">Someone would need hospital care.</field>
        <field name="meaning_c">Someone would miss work, and recover fully.</field>
        <field name="meaning_d">It could be treated on the site.</field>
        <field name="meaning_e">Nobody would be hurt.</field>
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
        <field name="meaning_a">It comes with no warning.</field>
        <field name="meaning_b">Only a specialist or a test would notice it.</field>
        <field name="meaning_c">Someone who looks for it may notice it.</field>
        <field name="meaning_d">Anyone working there would notice it.</field>
        <field name="meaning_e">It cannot be missed, and leaves time to get clear.</field>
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
        <field name="meaning_a">A release is happening, or will if nothing changes.</field>
        <field name="meaning_b">There is a great chance of a release.</field>
        <field name="meaning_c">A release could happen in ordinary running.</field>
        <field name="meaning_d">Several things would have to go wrong at once.</field>
        <field name="meaning_e">There is nothing here that could be released.</field>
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
        <field name="meaning_a">Land, water or air beyond the site would not recover.</field>
        <field name="meaning_b">It would leave the site, but could be cleaned up.</field>
        <field name="meaning_c">It would spread, but stay on the site.</field>
        <field name="meaning_d">A tray, bund or filter would hold it.</field>
        <field name="meaning_e">It would do no harm.</field>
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
        <field name="meaning_a">It shows only when the harm is done.</field>
        <field name="meaning_b">Only sampling or a test would show it.</field>
        <field name="meaning_c">A routine round may show it.</field>
        <field name="meaning_d">Anyone passing would notice it.</field>
        <field name="meaning_e">An alarm, or the sight of it, shows it at once.</field>
    </record>
</odoo>
