import { localization } from "@web/core/l10n/localization";
import { registry } from "@web/core/registry";
import { FloatField, floatField } from "@web/views/fields/float/float_field";

/** Every digit that was typed. Odoo's two decimals would show a limit of 0.004 as 0.00. */
export function formatExact(value, maximumSignificantDigits = 12) {
    const digits = value.toLocaleString("en", { useGrouping: false, maximumSignificantDigits });
    return digits.replace(".", localization.decimalPoint);
}

/**
 * A number with a point or a comma as its decimal mark, since phone keypads offer only one.
 * Returns NaN for anything else, and for "1,250" where that could also mean 1250.
 */
export function parseExact(text) {
    const [, whole, mark, fraction, exponent] =
        text.match(/^([-+]?\d*)(?:([.,])(\d+))?(e[-+]?\d+)?$/i) || [];
    const couldGroup = mark !== localization.decimalPoint && fraction?.length === 3;
    return couldGroup && Number(whole) ? NaN : Number(`${whole}.${fraction || ""}${exponent || ""}`);
}

/** A number that may be empty: an integer of 0, or a float that the server sends as false. */
class NumberField extends FloatField {
    static props = {
        ...FloatField.props,
        placeholder: { type: String, optional: true },
        significant: { type: Number, optional: true },
    };
    static template = "maintenance_risk.NumberField";

    get isInteger() {
        return this.props.record.fields[this.props.name].type === "integer";
    }

    get formattedValue() {
        const empty = this.isInteger ? !this.value : this.value === false;
        return empty ? "" : formatExact(this.value, this.props.significant);
    }

    parse(text) {
        const value = text.trim() ? parseExact(text.trim()) : false;
        if (Number.isNaN(value) || (this.isInteger && value % 1)) {
            // Odoo marks the field as invalid.
            throw new Error(`Not a number of this kind: ${text}`);
        }
        return this.isInteger ? value || 0 : value;
    }
}

registry.category("fields").add("risk_number", {
    ...floatField,
    component: NumberField,
    supportedTypes: ["float", "integer"],
    additionalClasses: ["o_field_float"],
    extractProps: ({ options, placeholder }) => ({ placeholder, significant: options.significant }),
});
