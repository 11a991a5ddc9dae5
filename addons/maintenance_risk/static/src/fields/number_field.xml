<?xml version="1.0" encoding="utf-8"?>
<templates xml:space="preserve">
    <t t-name="maintenance_risk.NumberField">
        <span t-if="props.readonly" t-esc="formattedValue"/>
        <input t-else="" t-ref="numpadDecimal" t-att-id="props.id" type="text" class="o_input"
               autocomplete="off" t-att-placeholder="props.placeholder"/>
    </t>
</templates>
