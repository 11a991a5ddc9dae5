import { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { GradeScale } from "./grade_scale";

// The questions of a survey, for the form in the app and for the page behind an emailed link.

export class RatingQuestions extends Component {
    static template = "maintenance_risk.Ratings";
    static components = { GradeScale };
    static props = { rows: Array, readonly: Boolean, onChange: Function };
}

export class ComparisonQuestions extends Component {
    static template = "maintenance_risk.Comparisons";
    static props = {
        rows: Array,
        steps: Array,
        prefilled: Object,
        readonly: Boolean,
        onChange: Function,
    };

    question(row) {
        return _t("Which matters more here: %(left)s or %(right)s?", {
            left: row.left_name,
            right: row.right_name,
        });
    }

    /** From the left indicator mattering much more to the right one doing so. */
    choices(row) {
        const { left_name: left, right_name: right } = row;
        const labels = [
            _t("%s, much more", left),
            _t("%s, a little more", left),
            _t("Both equally"),
            _t("%s, a little more", right),
            _t("%s, much more", right),
        ];
        const chosen = row.answer || this.prefilled(row);
        return [...this.props.steps]
            .reverse()
            .map((value, index) => ({ value, label: labels[index], chosen: value === chosen }));
    }

    prefilled(row) {
        return !row.answer && this.props.prefilled[row.id];
    }
}
