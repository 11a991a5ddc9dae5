import { Component, xml } from "@odoo/owl";
import { registry } from "@web/core/registry";
import { standardFieldProps } from "@web/views/fields/standard_field_props";
import { ComparisonQuestions, RatingQuestions } from "./questions";

class QuestionsField extends Component {
    static components = { ComparisonQuestions, RatingQuestions };
    static props = standardFieldProps;

    get list() {
        return this.props.record.data[this.props.name];
    }

    get rows() {
        return this.list.records.map((record) => ({ ...record.data, id: record.id }));
    }

    update({ id }, values) {
        return this.list.records.find((record) => record.id === id).update(values);
    }
}

class RatingsField extends QuestionsField {
    static template = xml`
        <RatingQuestions rows="rows" readonly="!!props.readonly" onChange.bind="update"/>`;
}

class ComparisonsField extends QuestionsField {
    static template = xml`
        <ComparisonQuestions rows="rows" steps="steps" prefilled="prefilled"
                             readonly="!!props.readonly" onChange.bind="update"/>`;

    get prefilled() {
        const stored = this.props.record.data.prefilled || {};
        return Object.fromEntries(this.list.records.map(({ id, resId }) => [id, stored[resId]]));
    }

    get steps() {
        return this.list.fields.answer.selection.map(([value]) => value);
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
