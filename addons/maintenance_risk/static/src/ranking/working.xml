<?xml version="1.0" encoding="utf-8"?>
<templates xml:space="preserve">
    <t t-name="maintenance_risk.RankingWorking">
        <div t-if="snapshot" class="o_risk_ranking o_risk_working">
            <h4>1. The experts' words</h4>
            <p class="text-muted">
                Each cell lists the answers of these experts, in this order: <t t-esc="snapshot.experts.map((expert) => expert.name).join(', ')"/>. A dash is an answer that is not in yet.
            </p>
            <div class="table-responsive">
                <table class="table table-sm" name="words">
                    <thead><tr><th/><th t-foreach="criteria" t-as="criterion" t-key="criterion.name" t-esc="criterion.label"/></tr></thead>
                    <tbody>
                        <tr class="fw-bolder">
                            <td>Importance</td>
                            <td t-foreach="criteria" t-as="criterion" t-key="criterion.name"
                                t-esc="snapshot.experts.map((expert) => terms[expert.importance[criterion_index]]).join(', ')"/>
                        </tr>
                        <tr t-foreach="elements" t-as="element" t-key="element.key">
                            <td t-esc="element.name"/>
                            <td t-foreach="criteria" t-as="criterion" t-key="criterion.name"
                                t-esc="element.opinions.map((opinion) => opinion ? terms[opinion[criterion_index]] : '–').join(', ')"/>
                        </tr>
                    </tbody>
                </table>
            </div>

            <h4 class="mt-4">2. Merged triangles and crisp values</h4>
            <p class="text-muted">A word stands for a triangle on 0 to 1: its lowest / likeliest / highest value.</p>
            <div class="d-flex flex-wrap column-gap-4 mb-3">
                <div t-foreach="Object.keys(terms)" t-as="term" t-key="term">
                    <div class="text-muted" t-esc="terms[term]"/><t t-esc="triangle(snapshot.terms[term])"/>
                </div>
            </div>
            <p class="text-muted">
                The experts' triangles merge into the smallest lowest, the mean likeliest and the largest highest value, so one expert who disagrees widens a triangle however many agree. The crisp value, in bold, is the mean of these three. A criterion's weight is its share of the crisp importance.
            </p>
            <div class="table-responsive">
                <table class="table table-sm text-nowrap" name="triangles">
                    <thead><tr><th/><th t-foreach="criteria" t-as="criterion" t-key="criterion.name" colspan="2" t-esc="criterion.label"/></tr></thead>
                    <tbody>
                        <tr>
                            <td class="fw-bolder">Importance</td>
                            <t t-foreach="result.importance" t-as="merged" t-key="merged_index">
                                <td t-esc="triangle(merged)"/><td class="fw-bolder" t-esc="number(snapshot.crisp_importance[merged_index])"/>
                            </t>
                        </tr>
                        <tr t-foreach="elements" t-as="element" t-key="element.key">
                            <td t-esc="element.name"/>
                            <t t-foreach="element.merged" t-as="merged" t-key="merged_index">
                                <td t-esc="triangle(merged)"/><td class="fw-bolder" t-esc="number(element.crisp[merged_index])"/>
                            </t>
                        </tr>
                    </tbody>
                </table>
            </div>

            <h4 class="mt-4">3. Distances and risk (TOPSIS)</h4>
            <p class="text-muted">
                Each crisp value is divided by the root of the sum of squares in its column, and multiplied by the weight. The best and the worst case take each column's lowest and highest value. Closeness is the distance to the worst case divided by the sum of both distances. Risk is one minus closeness. RPN is the product of the three crisp values.
            </p>
            <div class="table-responsive">
                <table class="table table-sm text-end" name="distances">
                    <thead>
                        <tr>
                            <th/><th t-foreach="criteria" t-as="criterion" t-key="criterion.name" t-esc="criterion.label"/>
                            <th>To best</th><th>To worst</th><th>Closeness</th><th>Risk</th><th>RPN</th>
                        </tr>
                    </thead>
                    <tbody>
                        <tr class="fw-bolder">
                            <td>Worst case</td>
                            <td t-foreach="result.highest_risk" t-as="value" t-key="value_index" t-esc="number(value)"/><td colspan="5"/>
                        </tr>
                        <tr t-foreach="elements" t-as="element" t-key="element.key">
                            <td t-esc="element.name"/>
                            <td t-foreach="element.weighted" t-as="value" t-key="value_index" t-esc="number(value)"/>
                            <td t-esc="number(element.to_lowest_risk, 4)"/>
                            <td t-esc="number(element.to_highest_risk, 4)"/>
                            <td t-esc="number(element.closeness)"/>
                            <td class="fw-bolder" t-esc="number(element.risk)"/>
                            <td t-esc="number(element.product, 4)"/>
                        </tr>
                        <tr class="fw-bolder">
                            <td>Best case</td>
                            <td t-foreach="result.lowest_risk" t-as="value" t-key="value_index" t-esc="number(value)"/><td colspan="5"/>
                        </tr>
                    </tbody>
                </table>
            </div>
        </div>
    </t>
</templates>
