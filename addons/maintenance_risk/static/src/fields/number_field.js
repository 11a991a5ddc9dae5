import { registry } from "@web/core/registry";
import { FloatField, floatField } from "@web/views/fields/float/float_field";
import { formatExact, parseExact } from "./exact_numbers";

/** A number that may be empty: an integer of 0, a float sent as false, or 0 with `no_zero`. */
class NumberField extends FloatField {
    static props = {
        ...FloatField.props,
        placeholder: { type: String, optional: true },
        noZero: { type: Boolean, optional: true },
        significant: { type: Number, optional: true },
    };
    static template = "maintenance_risk.NumberField";

    get isInteger() {
        return this.props.record.fields[this.props.name].type === "integer";
    }

    get formattedValue() {
        const empty = this.isInteger || this.props.noZero ? !this.value : this.value === false;
        return empty ? "" : formatExact(this.value, this.props.significant);
    }

    parse(text) {
        const value = text.trim() ? parseExact(text.trim()) : false;
        if (Number.isNaN(value) || (this.isInteger && value % 1)) {
            // Odoo marks the field as invalid.
            throw new Error(`Not a number of this kind: ${text}`);
        }
        return this.isInteger || this.props.noZero ? value || 0 : value;
    }
}

registry.category("fields").add("risk_number", {
    ...floatField,
    component: NumberField,
    supportedTypes: ["float", "integer"],
    additionalClasses: ["o_field_float"],
    extractProps: ({ options, placeholder }) => ({
        placeholder,
        noZero: Boolean(options.no_zero),
        significant: options.significant,
    }),
});
