import { Component } from "@odoo/owl";
import { registry } from "@web/core/registry";
import { standardFieldProps } from "@web/views/fields/standard_field_props";

/** The questions that a file raises, and its columns. Each choice goes into the field `answers`. */
class QuestionsField extends Component {
    static template = "maintenance_risk.QuestionsField";
    static props = { ...standardFieldProps, saves: Boolean };

    get shown() {
        return { asked: [], columns: [], fields: [], ...this.props.record.data[this.props.name] };
    }

    get locked() {
        const { state } = this.props.record.data;
        return Boolean(state) && state !== "draft";
    }

    answer(key, value) {
        const { record, saves } = this.props;
        return record.update({ answers: { ...record.data.answers, [key]: value } }, { save: saves });
    }
}

registry.category("fields").add("risk_questions", {
    component: QuestionsField,
    supportedTypes: ["json"],
    additionalClasses: ["d-block"],
    extractProps: ({ options }) => ({ saves: Boolean(options.saves) }),
});
