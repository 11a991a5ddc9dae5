<?xml version="1.0" encoding="utf-8"?>
<templates xml:space="preserve">
    <t t-name="maintenance_risk.RankingResult">
        <div t-if="snapshot" class="o_risk_ranking">
            <p class="text-muted">
                Scores are relative to this list: they compare its elements with each other, and adding or removing one can change the others. A low score does not mean safe.
            </p>
            <div class="d-flex flex-wrap column-gap-3 mb-2" name="weights">
                <div class="text-muted">Weights</div>
                <div t-foreach="criteria" t-as="criterion" t-key="criterion.name">
                    <t t-esc="criterion.label"/> <strong t-esc="percent(result.weights[criterion_index])"/>
                </div>
            </div>
            <table class="table table-sm align-middle" name="ranks">
                <thead>
                    <tr><th class="o_risk_narrow">Rank</th><th>Element</th><th colspan="2">Risk</th><th class="text-end">RPN rank</th></tr>
                </thead>
                <tbody>
                    <tr t-foreach="elements" t-as="element" t-key="element.key">
                        <td class="fw-bolder" t-esc="element.rank"/>
                        <td class="text-break" t-esc="element.name"/>
                        <td class="o_risk_narrow" t-esc="number(element.risk)"/>
                        <td class="o_risk_ranking_track"><div t-if="element.risk" class="o_risk_ranking_bar" t-attf-style="width: {{100 * element.risk}}%"/></td>
                        <td class="text-end" t-esc="element.rpn_rank"/>
                    </tr>
                </tbody>
            </table>
            <ul class="text-muted ps-3">
                <li>Rank 1 is the riskiest. Equal scores share a rank.</li>
                <li>Risk is 1 for an element that is the worst of the list on all three criteria, and 0 for one that is the best on all three.</li>
                <li>The weights come from how much the experts said each criterion matters.</li>
                <li>The RPN rank is by plain severity × occurrence × detection, from the same ratings but with no weights. So the two ranks can differ.</li>
                <li>Experts counted: <t t-esc="snapshot.experts.map((expert) => expert.name).join(', ')"/>.</li>
            </ul>
        </div>
    </t>
</templates>
