<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <template id="assessment_result_html">
        <div class="d-flex flex-wrap gap-4 mb-3">
            <div name="weighted">
                <div class="text-muted">Weighted score</div>
                <span class="fs-2 fw-bold" t-out="number(result['weighted']['score'])"/> zone <t t-out="result['weighted']['zone']"/>
            </div>
            <div name="synthesis">
                <div class="text-muted">Synthesis score, as published</div>
                <t t-if="result['synthesis']">
                    <span class="fs-2 fw-bold" t-out="number(result['synthesis']['score'])"/> zone <t t-out="result['synthesis']['zone']"/>
                </t>
                <span t-else="" class="text-muted">None for these ratings</span>
            </div>
            <div name="consistency">
                <div class="text-muted">Consistency ratio</div>
                <span class="fs-2 fw-bold" t-out="number(result['weighting']['consistency_ratio'])"/>
                <t t-if="result['weighting']['consistent']"> under <t t-out="consistency_limit"/>: good</t>
                <span t-else="" class="text-danger"> too high</span>
            </div>
        </div>
        <table class="table table-sm">
            <thead>
                <tr><th>Indicator</th><th>Rating</th><th class="text-end text-nowrap">On 1 to 5</th><th class="text-end">Weight</th></tr>
            </thead>
            <tbody>
                <tr t-foreach="names" t-as="name">
                    <td t-out="name"/>
                    <td t-out="rating_words(name_index, result['ratings'][name_index])"/>
                    <td class="text-end" t-out="number(result['positions'][name_index], 2)"/>
                    <td class="text-end" t-out="number(result['weighting']['weights'][name_index])"/>
                </tr>
            </tbody>
        </table>
        <p class="text-muted small">
            The weighted score is the sum of each rating times its weight. The weights come from the comparisons. Zones change at <t t-out="bounds"/>.
        </p>
        <p t-foreach="result['adjusted']" t-as="row" class="text-muted small">
            <t t-set="words">The shares of %%(names)s did not add up to exactly 100%%%%, and were scaled to do so.</t>
            <t t-out="words % {'names': names[row]}"/>
        </p>
        <t t-call="maintenance_risk.assessment_panel_html"/>
    </template>

    <template id="assessment_panel_html">
        <div t-if="disputes" class="alert alert-warning" role="alert">
            <strong>Where the experts disagree</strong>
            <ul class="mb-0 ps-3"><li t-foreach="disputes" t-as="dispute" t-out="dispute"/></ul>
        </div>
        <p t-elif="len(experts) > 1" class="text-muted small">
            <t t-set="words">The %%(experts)s experts broadly agree.</t>
            <t t-out="words % {'experts': len(experts)}"/>
        </p>
        <p t-elif="experts" class="text-muted small">This rests on one expert's answers.</p>
    </template>

    <template id="assessment_plan">
        <table class="table table-sm mt-2">
            <thead><tr><th>Task</th><th>Interval</th><th>Due</th></tr></thead>
            <tbody>
                <tr t-foreach="tasks" t-as="task">
                    <td t-out="task.name"/>
                    <td><t t-out="task.interval or '–'"/></td>
                    <td t-out="day(task.due_on)"/>
                </tr>
            </tbody>
        </table>
    </template>

    <template id="assessment_preview">
        <p>
            <span t-if="not zone_before">The weak point gets zone <t t-out="zone"/>.</span>
            <span t-elif="zone_before == zone">The weak point stays in zone <t t-out="zone"/>.</span>
            <span t-else="">
                <t t-set="words">The weak point goes from zone %%(zone_before)s to zone %%(zone)s.</t>
                <t t-out="words % {'zone_before': zone_before, 'zone': zone}"/>
            </span>
            <span t-if="held_by_sheet">Its FMEA sheet gives that zone, and the higher one holds.</span>
        </p>
        <table class="table table-sm">
            <thead><tr><th>Task</th><th>Interval</th><th>Due</th><th class="text-end">Hours a year</th></tr></thead>
            <tbody>
                <tr t-foreach="rows" t-as="row">
                    <td t-out="row['name']"/>
                    <td t-foreach="['every', 'due', 'hours']" t-as="key" t-att-class="key == 'hours' and 'text-end'">
                        <t t-set="ends" t-value="[hours(row[end][key]) if key == 'hours' else row[end][key] for end in ('before', 'after')]"/>
                        <t t-out="ends[0]"/><t t-if="ends[0] != ends[1]"> → <strong t-out="ends[1]"/></t>
                    </td>
                </tr>
                <tr t-if="len(rows) > 1">
                    <th colspan="3">Together</th>
                    <td class="text-end"><t t-out="hours(totals[0])"/><t t-if="totals[0] != totals[1]"> → <strong t-out="hours(totals[1])"/></t></td>
                </tr>
            </tbody>
        </table>
        <ul class="ps-3"><li t-foreach="orders" t-as="sentence" t-out="sentence"/></ul>
    </template>

    <template id="assessment_comparison_html">
        <p class="text-muted">
            Four ways to combine the same ratings and weights. Max-min and min-max never set the zone. Dispersion is how uneven the five memberships are: near 0, no grade stands out.
        </p>
        <table class="table table-sm">
            <thead>
                <tr>
                    <th>Composition</th>
                    <th class="text-end">Score</th>
                    <th class="text-end">Zone</th>
                    <th class="text-end">Dispersion</th>
                    <th class="text-end">On 1 to 25</th>
                    <th class="text-end">On 1 to 125</th>
                    <th class="text-end">On 1 to 1000</th>
                </tr>
            </thead>
            <tbody>
                <tr t-foreach="['weighted', 'synthesis', 'max_min', 'min_max']" t-as="key">
                    <td>
                        <t t-if="key == 'weighted'">Weighted</t>
                        <t t-elif="key == 'synthesis'">Synthesis (TOPSIS)</t>
                        <t t-elif="key == 'max_min'">Max-min</t>
                        <t t-else="">Min-max</t>
                    </td>
                    <t t-set="row" t-value="result[key]"/>
                    <t t-if="row">
                        <td class="text-end" t-out="number(row['score'])"/>
                        <td class="text-end" t-out="row['zone']"/>
                        <td class="text-end" t-out="number(row['dispersion'])"/>
                        <td class="text-end" t-out="number(row['scale_25'], 2)"/>
                        <td class="text-end" t-out="number(row['scale_125'], 1)"/>
                        <td class="text-end" t-out="number(row['scale_1000'], 0)"/>
                    </t>
                    <td t-else="" colspan="6" class="text-end text-muted">Undefined for these ratings</td>
                </tr>
            </tbody>
        </table>
    </template>

    <template id="assessment_answer_cells">
        <td>
            <div t-foreach="names" t-as="name" t-if="not indicators[name_index].get('measured')"><t t-out="name"/>: <t t-out="rating_words(name_index, ratings[name_index])"/></div>
        </td>
        <td>
            <div t-foreach="comparisons" t-as="pair" t-out="comparison_words(pair[0], pair[1], pair[2])"/>
        </td>
    </template>

    <template id="assessment_answers_html">
        <table class="table table-sm">
            <thead><tr><th>Who</th><th>Ratings</th><th>Comparisons</th></tr></thead>
            <tbody>
                <tr t-foreach="experts" t-as="expert">
                    <td><t t-out="expert['name']"/><div class="text-muted fst-italic" t-out="expert['comment']"/></td>
                    <t t-set="ratings" t-value="expert['ratings']"/>
                    <t t-set="comparisons" t-value="expert['comparisons']"/>
                    <t t-call="maintenance_risk.assessment_answer_cells"/>
                </tr>
                <tr>
                    <td class="fw-bold">
                        <t t-if="not experts">The panel's agreed means</t>
                        <t t-elif="mean == 'geometric'">The panel's mean (geometric for comparisons)</t>
                        <t t-else="">The panel's mean (arithmetic)</t>
                    </td>
                    <t t-set="ratings" t-value="result['ratings']"/>
                    <t t-set="comparisons" t-value="pooled['comparisons']"/>
                    <t t-call="maintenance_risk.assessment_answer_cells"/>
                </tr>
            </tbody>
        </table>
    </template>
</odoo>
