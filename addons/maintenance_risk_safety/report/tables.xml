<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <template id="effect_table">
        <p class="fw-bold">
            <t t-if="effect['verdict'] == 'effective' and effect['limit'] is None">Effective: the ratings since the action are lower on average.</t>
            <t t-elif="effect['verdict'] == 'effective'">Effective: the ratings since the action are lower on average, and none is above the limit.</t>
            <t t-elif="effect['verdict'] == 'recurred'">It happened again: since the action there has been a rating above the limit, a mishap or an accident.</t>
            <t t-elif="effect['verdict'] == 'not_lower'">The ratings since the action are no lower on average than before it.</t>
            <t t-elif="effect['verdict'] == 'too_early'">
                <t t-set="words">Too early to tell: a verdict takes %%(needed)s ratings after the action, which is %%(missing)s more.</t>
                <t t-out="words % {'needed': needed, 'missing': effect['missing']}"/>
            </t>
            <t t-else="">There are no ratings from before the action to compare with.</t>
        </p>
        <table class="table table-sm o_ignore_layout_styling" style="max-width: 44em;">
            <thead>
                <tr>
                    <th/><th class="text-end">Ratings</th><th class="text-end">Mean</th><th class="text-end">Highest</th>
                    <th t-if="effect['limit'] is not None" class="text-end">Above <t t-out="figure(effect['limit'])"/></th>
                </tr>
            </thead>
            <tbody>
                <tr t-foreach="('before', 'after')" t-as="side" t-att-name="side">
                    <th><t t-if="side_first">Before the action</t><t t-else="">After it</t></th>
                    <td class="text-end" t-out="effect[side]['count']"/>
                    <td class="text-end" t-out="figure(effect[side]['mean'])"/>
                    <td class="text-end" t-out="figure(effect[side]['highest'])"/>
                    <td t-if="effect['limit'] is not None" class="text-end" t-out="effect[side]['above_limit']"/>
                </tr>
            </tbody>
        </table>
        <p t-if="effect['harmful_after']">Mishaps and accidents since the action: <t t-out="effect['harmful_after']"/>.</p>
        <p t-if="effect['unjudged']" class="text-danger">Incidents since the action that are not yet classified and rated, and so not counted: <t t-out="effect['unjudged']"/>.</p>
        <p class="text-muted small">
            <t t-set="words">“Before” holds the machine's disturbances from this incident until the action, filled up to %%(needed)s with earlier ones.</t>
            <t t-out="words % {'needed': needed}"/>
        </p>
    </template>

    <template id="indicator_table">
        <div t-if="problem" class="alert alert-warning" role="alert" t-out="problem"/>
        <p t-elif="not rows">No incidents were reported in this period. Choose machines to see their figures all the same.</p>
        <t t-else="">
            <t t-set="history" t-value="any(row['result'].availability is not None for row in rows)"/>
            <table class="table table-sm o_ignore_layout_styling text-end">
                <thead>
                    <tr>
                        <th class="text-start">Machine</th><th class="text-start">Period</th>
                        <th>Disturbances</th><th>Mishaps</th><th>Accidents</th><th>To classify</th>
                        <th>Hours</th><th>Events per 1,000 h</th><th>Risk</th><th>Damage</th>
                        <t t-if="history"><th>Operational availability</th><th>Mission success</th></t>
                    </tr>
                </thead>
                <tbody>
                    <tr t-foreach="rows" t-as="row">
                        <t t-set="result" t-value="row['result']"/>
                        <td class="text-start" t-out="row['machine']"/>
                        <td class="text-start text-nowrap" t-out="row['period']"/>
                        <td t-out="result.disturbances"/>
                        <td t-out="result.mishaps"/>
                        <td t-out="result.accidents"/>
                        <td t-out="result.unclassified"/>
                        <td><t t-out="row['hours']"/><div class="text-muted small"><t t-if="result.on_calendar_time">calendar</t><t t-else="">operating</t></div></td>
                        <td t-out="row['rate']"/>
                        <td><t t-out="row['risk']"/><div t-if="result.left_out_of_risk" class="text-danger small"><t t-out="result.left_out_of_risk"/> not counted</div></td>
                        <td t-out="row['damage']"/>
                        <t t-if="history"><td t-out="row['availability']"/><td t-out="row['operational']"/></t>
                    </tr>
                </tbody>
            </table>
            <ul class="text-muted">
                <li><strong>Events per 1,000 h</strong> counts every incident. Where the machine's operating time is unknown, it uses calendar hours, which gives a lower figure.</li>
                <li><strong>Risk</strong> is each disturbance's rating × the cost of the accident it could have become, added up. Incidents that lack a class, a rating or that cost are not counted.</li>
                <li><strong>Damage</strong> is what the incidents did cost, as far as it was entered.</li>
                <li t-if="history">
                    <t t-set="words"><strong>Mission success</strong> is the chance that the machine is up when wanted and then runs for %%(mission)s h without failing. It is operational availability × exp(−failure rate × those hours), both from the days that the failure history covers. The rate needs the machine's operating time.</t>
                    <t t-out="words % {'mission': mission}"/>
                </li>
                <li t-else="">Mission success needs the failure history, which has nothing on these machines and days.</li>
            </ul>
        </t>
    </template>
</odoo>
