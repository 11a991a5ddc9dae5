<?xml version="1.0" encoding="utf-8"?>
<templates xml:space="preserve">
    <t t-name="maintenance_risk.GradeScale">
        <div t-ref="scale" class="o_risk_scale" t-att-class="{ o_risk_readonly: props.readonly }"
             role="slider" t-att-tabindex="props.readonly ? -1 : 0" t-att-aria-label="props.label"
             aria-valuemin="1" aria-valuemax="5" t-att-aria-valuenow="position" t-att-aria-valuetext="words"
             t-on-pointerdown="onPointerDown" t-on-pointermove="onPointerMove" t-on-pointerup="onPointerUp"
             t-on-pointercancel="onPointerCancel" t-on-keydown="onKeydown">
            <div class="o_risk_five">
                <div t-foreach="cells" t-as="cell" t-key="cell.value"
                     t-attf-class="o_risk_grade o_risk_grade_{{cell.value}} {{cell.percent ? 'o_risk_chosen' : ''}}">
                    <span class="fw-bold" t-esc="cell.words"/>
                    <small class="d-none d-md-block" t-out="cell.meaning"/>
                    <strong><t t-if="cell.percent"><t t-esc="cell.percent"/>%</t></strong>
                </div>
            </div>
            <div class="o_risk_track">
                <span t-foreach="cells" t-as="cell" t-key="cell.value" class="o_risk_tick"/>
                <span t-if="position" class="o_risk_thumb" t-att-style="thumbStyle"/>
            </div>
        </div>
        <div class="d-md-none small mb-3">
            <t t-foreach="cells" t-as="cell" t-key="cell.value">
                <div t-if="cell.meaning" t-att-class="cell.percent ? 'fw-bold' : 'text-muted'"><t t-out="cell.words"/>: <t t-out="cell.meaning"/></div>
            </t>
        </div>
    </t>

    <t t-name="maintenance_risk.Ratings">
        <div class="d-flex justify-content-between text-muted small mb-1">
            <span>← Lower risk</span>
            <span>Higher risk →</span>
        </div>
        <div t-foreach="props.rows" t-as="row" t-key="row.id" class="o_risk_rating mb-2">
            <h4><t t-esc="row.name"/>: <span class="fw-normal" t-esc="row.question"/></h4>
            <GradeScale label="row.name" grades="row.grades" meanings="row.meanings" position="row.position"
                        readonly="props.readonly" onChange="(position) => this.props.onChange(row, { position })"/>
        </div>
    </t>

    <t t-name="maintenance_risk.Comparisons">
        <div t-foreach="props.rows" t-as="row" t-key="row.id" class="o_risk_comparison mb-3">
            <h4 class="fw-normal" t-esc="question(row)"/>
            <div class="o_risk_five" role="radiogroup" t-att-aria-label="question(row)">
                <button t-foreach="choices(row)" t-as="choice" t-key="choice.value" type="button" role="radio"
                        class="o_risk_choice" t-att-class="{ o_risk_chosen: choice.chosen, o_risk_prefilled: choice.chosen and prefilled(row) }"
                        t-att-aria-checked="choice.chosen ? 'true' : 'false'" t-att-disabled="props.readonly"
                        t-on-click="() => this.props.onChange(row, { answer: choice.value })" t-esc="choice.label"/>
            </div>
            <div t-if="prefilled(row)" class="text-muted small mt-1">Filled in from your answers above. Change it if you see it differently.</div>
        </div>
    </t>
</templates>
