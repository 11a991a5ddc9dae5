import { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { standardFieldProps } from "@web/views/fields/standard_field_props";
import { GradeScale } from "./grade_scale";

class RatingsField extends Component {
    static template = "maintenance_risk.Ratings";
    static components = { GradeScale };
    static props = standardFieldProps;
}

class ComparisonsField extends Component {
    static template = "maintenance_risk.Comparisons";
    static props = standardFieldProps;

    question({ data }) {
        return _t("Which matters more here: %(left)s or %(right)s?", {
            left: data.left_name,
            right: data.right_name,
        });
    }

    /** From the left indicator mattering much more to the right one doing so. */
    choices(row) {
        const { left_name: left, right_name: right } = row.data;
        const labels = [
            _t("%s, much more", left),
            _t("%s, a little more", left),
            _t("Both equally"),
            _t("%s, a little more", right),
            _t("%s, much more", right),
        ];
        const chosen = row.data.answer || this.prefilled(row);
        return [...row.fields.answer.selection]
            .reverse()
            .map(([value], index) => ({ value, label: labels[index], chosen: value === chosen }));
    }

    prefilled(row) {
        return !row.data.answer && this.props.record.data.prefilled?.[row.resId];
    }
}

for (const [name, component] of [
    ["risk_ratings", RatingsField],
    ["risk_comparisons", ComparisonsField],
]) {
    registry.category("fields").add(name, {
        component,
        supportedTypes: ["one2many"],
        useSubView: true,
        additionalClasses: ["d-block"],
    });
}
