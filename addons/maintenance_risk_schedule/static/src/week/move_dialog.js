import { Component, useState } from "@odoo/owl";
import { Dialog } from "@web/core/dialog/dialog";
import { _t } from "@web/core/l10n/translation";

/** A move without dragging, or to another week; and the question that a doubtful one raises. */
export class MoveDialog extends Component {
    static template = "maintenance_risk_schedule.MoveDialog";
    static components = { Dialog };
    static props = ["card", "people", "day", "move", "close", "question?"];

    setup() {
        const { card, people, day, question } = this.props;
        const person = people.find(({ id }) => id === card.person_id) ?? people[0];
        this.answers = {};
        this.state = useState({ person: String(person?.id), day, question, reason: "", busy: false });
    }

    get lateWords() {
        return _t("That is after its due date, %s.", this.state.question.due);
    }

    startAgain() {
        this.answers = {};
        this.state.question = null;
    }

    async move(answer) {
        const { state } = this;
        state.busy = true;
        try {
            const answers = { ...this.answers, ...answer };
            state.question = await this.props.move(Number(state.person), state.day, answers);
            this.answers = answers;
        } finally {
            state.busy = false;
        }
        if (!state.question) {
            this.props.close();
        }
    }
}
