import { localization } from "@web/core/l10n/localization";
import { registry } from "@web/core/registry";
import { FloatField, floatField } from "@web/views/fields/float/float_field";

/** Every digit that was typed. Odoo's two decimals would show a limit of 0.004 as 0.00. */
export function formatExact(value) {
    const digits = value.toLocaleString("en", { useGrouping: false, maximumFractionDigits: 12 });
    return digits.replace(".", localization.decimalPoint);
}

class ExactFloatField extends FloatField {
    get formattedValue() {
        return formatExact(this.value || 0);
    }
}

registry.category("fields").add("risk_exact_float", { ...floatField, component: ExactFloatField });
