<?xml version="1.0" encoding="utf-8"?>
<templates xml:space="preserve">
    <t t-name="maintenance_risk.TermChoice">
        <div role="radiogroup" t-att-aria-labelledby="groupName">
            <div t-att-id="groupName" class="mb-1">
                <strong t-esc="props.criterion.label"/>: <t t-esc="props.importance ? props.criterion.meaning : props.criterion.question"/>
            </div>
            <div class="o_risk_five">
                <label t-foreach="choices" t-as="choice" t-key="choice.term"
                       t-attf-class="o_risk_term {{choice.style}} {{choice.chosen ? 'o_risk_chosen' : ''}}">
                    <input type="radio" t-att-name="groupName" t-att-value="choice.term" t-att-checked="choice.chosen"
                           t-att-disabled="props.readonly" t-on-change="() => this.choose(choice.term)"/>
                    <span t-esc="choice.label"/>
                    <small t-if="choice.hint" t-esc="choice.hint"/>
                </label>
            </div>
        </div>
    </t>

    <t t-name="maintenance_risk.Importance">
        <TermChoice record="props.record" criterion="criterion" readonly="!!props.readonly" importance="true"/>
    </t>

    <t t-name="maintenance_risk.ElementRatings">
        <section t-foreach="rows" t-as="row" t-key="row.resId" class="o_risk_element border-top py-3" t-att-aria-label="row.data.name">
            <h3 class="mb-1 text-break">
                <t t-esc="row.data.name"/>
                <span t-if="props.record.data.counted and !row.data.submitted" class="badge text-bg-info ms-2">New</span>
            </h3>
            <p t-if="row.data.description" class="text-muted text-break mb-1" t-esc="row.data.description"/>
            <div class="row gx-3 gy-2">
                <div t-foreach="criteria" t-as="criterion" t-key="criterion.name" class="col-lg-4">
                    <TermChoice record="row" criterion="criterion" readonly="!!props.readonly or row.data.submitted"/>
                </div>
            </div>
        </section>
        <p t-if="unfinished" class="text-muted" role="status">Elements left to rate: <t t-esc="unfinished"/></p>
    </t>
</templates>
