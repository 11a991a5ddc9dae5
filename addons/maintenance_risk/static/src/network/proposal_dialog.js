import { Component, useState } from "@odoo/owl";
import { Dialog } from "@web/core/dialog/dialog";
import { _t } from "@web/core/l10n/translation";

/** Present and proposed ratings side by side. None is chosen until the planner chooses it. */
export class ProposalDialog extends Component {
    static template = "maintenance_risk.ProposalDialog";
    static components = { Dialog };
    static props = { proposals: Object, accept: Function, close: Function };

    setup() {
        this.state = useState({ chosen: {}, busy: false });
        this.title = _t("Proposed Ratings");
    }

    get chosen() {
        return this.props.proposals.rows.filter((row) => this.state.chosen[row.id]);
    }

    get acceptLabel() {
        const values = { count: this.chosen.length, revision: this.props.proposals.revision };
        return this.props.proposals.is_draft
            ? _t("Accept %(count)s into Draft Revision %(revision)s", values)
            : _t("Accept %(count)s into New Revision %(revision)s", values);
    }

    chooseAll(all) {
        this.state.chosen = Object.fromEntries(this.props.proposals.rows.map(({ id }) => [id, all]));
    }

    async accept() {
        this.state.busy = true;
        try {
            await this.props.accept(this.chosen.map((row) => [row.id, row.proposed_occurrence]));
            this.props.close();
        } finally {
            this.state.busy = false;
        }
    }
}
