import { Component, useState } from "@odoo/owl";
import { Dialog } from "@web/core/dialog/dialog";
import { _t } from "@web/core/l10n/translation";

/** A move without dragging, or to another week; and the question that a late one raises. */
export class MoveDialog extends Component {
    static template = "maintenance_risk_schedule.MoveDialog";
    static components = { Dialog };
    static props = ["card", "people", "day", "move", "close", "late?"];

    setup() {
        const { card, people, day, late } = this.props;
        const person = people.find(({ id }) => id === card.person_id) ?? people[0];
        this.state = useState({ person: String(person?.id), day, late, reason: "", busy: false });
    }

    get lateWords() {
        return _t("That is after its due date, %s.", this.state.late.due);
    }

    async move(answer) {
        const { state } = this;
        state.busy = true;
        try {
            state.late = await this.props.move(Number(state.person), state.day, answer);
        } finally {
            state.busy = false;
        }
        if (!state.late) {
            this.props.close();
        }
    }
}
