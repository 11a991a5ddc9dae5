import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { SelectionField, selectionField } from "@web/views/fields/selection/selection_field";

const ONE = { day: _t("day"), week: _t("week"), month: _t("month"), year: _t("year") };

/** The unit of an interval, singular after a count of 1. `x_unit` goes with `x_count`. */
class UnitField extends SelectionField {
    get options() {
        const isOne = this.props.record.data[this.props.name.replace(/unit$/, "count")] === 1;
        return super.options.map(([unit, words]) => [unit, String((isOne && ONE[unit]) || words)]);
    }
}

registry.category("fields").add("risk_unit", {
    ...selectionField,
    component: UnitField,
    supportedTypes: ["selection"],
    additionalClasses: ["o_field_selection"],
});
