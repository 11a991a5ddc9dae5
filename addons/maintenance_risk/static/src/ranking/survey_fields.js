import { Component } from "@odoo/owl";
import { registry } from "@web/core/registry";
import { standardFieldProps } from "@web/views/fields/standard_field_props";
import { CRITERIA, TERMS } from "./vocabulary";

/** One question and its five terms. They are real radio buttons, so Tab and the arrows work. */
class TermChoice extends Component {
    static template = "maintenance_risk.TermChoice";
    static props = {
        record: Object,
        criterion: Object,
        readonly: Boolean,
        importance: { type: Boolean, optional: true },
    };

    get groupName() {
        return `${this.props.record.id}_${this.props.criterion.name}`;
    }

    get choices() {
        const { record, criterion, importance } = this.props;
        return Object.entries(TERMS).map(([term, label], index) => ({
            term,
            label,
            hint: !importance && criterion.hints?.[index],
            chosen: record.data[criterion.name] === term,
            style: importance ? "o_risk_choice" : `o_risk_grade o_risk_grade_${index + 1}`,
        }));
    }

    choose(term) {
        return this.props.record.update({ [this.props.criterion.name]: term });
    }
}

class ImportanceField extends Component {
    static template = "maintenance_risk.Importance";
    static components = { TermChoice };
    static props = standardFieldProps;

    get criterion() {
        return CRITERIA.find(({ name }) => name === this.props.name);
    }
}

class ElementRatingsField extends Component {
    static template = "maintenance_risk.ElementRatings";
    static components = { TermChoice };
    static props = standardFieldProps;
    criteria = CRITERIA;

    /** Elements added since the survey was submitted come first. */
    get rows() {
        return this.props.record.data[this.props.name].records
            .filter(({ data }) => data.included)
            .sort((a, b) => a.data.submitted - b.data.submitted);
    }

    get unfinished() {
        return this.rows.filter(({ data }) => CRITERIA.some(({ name }) => !data[name])).length;
    }
}

registry.category("fields").add("risk_importance", {
    component: ImportanceField,
    supportedTypes: ["selection"],
    additionalClasses: ["d-block"],
    isEmpty: () => false,
});

registry.category("fields").add("risk_element_ratings", {
    component: ElementRatingsField,
    supportedTypes: ["one2many"],
    useSubView: true,
    additionalClasses: ["d-block"],
});
