<?xml version="1.0" encoding="utf-8"?>
<templates xml:space="preserve">
    <t t-name="maintenance_risk.FmeaOverview">
        <div class="o_risk_overview">
            <div t-if="overview.pareto.total">
                <div class="d-flex flex-wrap align-items-center gap-2 mb-1">
                    <h4 class="m-0">RPN by</h4>
                    <div class="btn-group btn-group-sm">
                        <button t-foreach="levels" t-as="level" t-key="level[0]" type="button" class="btn btn-secondary" t-att-class="{ active: state.level === level[0] }"
                                t-att-aria-pressed="'' + (state.level === level[0])" t-on-click="() => state.level = level[0]" t-out="level[1]"/>
                    </div>
                </div>
                <div class="position-relative cursor-pointer" t-attf-style="height: {{130 + (env.isSmall ? 30 : 21) * pareto.bars.length}}px">
                    <canvas t-ref="canvas" role="img" aria-label="Pareto chart"/>
                </div>
                <p class="text-muted small" t-esc="caption"/>
            </div>
            <div>
                <h4>Causes in the risk matrix</h4>
                <t t-set="matrix" t-value="overview.matrix"/>
                <t t-set="classNames" t-value="Object.fromEntries(matrix.labels.classes)"/>
                <table class="o_risk_matrix">
                    <tr><td/><th t-foreach="matrix.labels.columns" t-as="column" t-key="column[0]" t-esc="column[1]"/></tr>
                    <tr t-foreach="matrix.labels.rows" t-as="row" t-key="row[0]">
                        <th t-esc="row[1]"/>
                        <td t-foreach="matrix.labels.columns" t-as="column" t-key="column[0]" t-attf-class="o_risk_class_{{matrix.classes[row[0] + column[0]]}}">
                            <t t-set="cell" t-value="row[0] + column[0]"/>
                            <button type="button" t-att-name="cell" t-att-disabled="!matrix.counts[cell]"
                                    t-attf-title="{{row[1]}}, {{column[1]}}: {{classNames[matrix.classes[cell]]}}"
                                    t-on-click="() => this.openCell(cell)" t-esc="matrix.counts[cell] or ''"/>
                        </td>
                    </tr>
                </table>
                <div class="d-flex flex-wrap gap-1 my-2">
                    <span t-foreach="matrix.labels.classes" t-as="riskClass" t-key="riskClass[0]" t-attf-class="small px-2 rounded o_risk_class_{{riskClass[0]}}" t-esc="riskClass[1]"/>
                </div>
                <p class="text-muted small">Click a bar or a cell to open its rows.</p>
            </div>
        </div>
    </t>

    <t t-name="maintenance_risk.MatrixEditor">
        <t t-set="labels" t-value="props.record.data.fmea_matrix_labels"/>
        <t t-set="classes" t-value="props.record.data[props.name]"/>
        <table class="o_risk_matrix">
            <tr><td/><th t-foreach="labels.columns" t-as="column" t-key="column[0]" t-esc="column[1]"/></tr>
            <tr t-foreach="labels.rows" t-as="row" t-key="row[0]">
                <th t-esc="row[1]"/>
                <td t-foreach="labels.columns" t-as="column" t-key="column[0]" t-attf-class="o_risk_class_{{classes[row[0] + column[0]]}}">
                    <t t-set="cell" t-value="row[0] + column[0]"/>
                    <select t-attf-aria-label="{{row[1]}}, {{column[1]}}" t-att-disabled="props.readonly" t-on-change="(event) => this.setClass(cell, event.target.value)">
                        <option t-foreach="labels.classes" t-as="choice" t-key="choice[0]" t-att-value="choice[0]" t-att-selected="choice[0] === classes[cell]" t-esc="choice[1]"/>
                    </select>
                </td>
            </tr>
        </table>
    </t>
</templates>
