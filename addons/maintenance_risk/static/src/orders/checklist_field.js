import { Component, useExternalListener, useState } from "@odoo/owl";
import { ConnectionLostError } from "@web/core/network/rpc";
import { registry } from "@web/core/registry";
import { useService } from "@web/core/utils/hooks";
import { standardFieldProps } from "@web/views/fields/standard_field_props";
import { ChecklistLine, progressOf } from "./line/checklist_line";
import { toBase64 } from "./line/photos";

class ChecklistField extends Component {
    static template = "maintenance_risk.Checklist";
    static components = { ChecklistLine };
    static props = standardFieldProps;

    setup() {
        this.action = useService("action");
        this.saving = Promise.resolve();
        this.waiting = [];
        this.state = useState({ unsaved: [], refused: null });
        useExternalListener(window, "online", () => this.send());
        useExternalListener(window, "beforeunload", (event) => {
            if (this.waiting.length) {
                event.preventDefault();
            }
        });
    }

    get lines() {
        return this.props.record.data[this.props.name].records;
    }

    get progress() {
        return progressOf(this.lines.map((line) => line.data));
    }

    openCorrective(line) {
        this.action.doAction({
            type: "ir.actions.act_window",
            res_model: "maintenance.request",
            res_id: line.data.corrective_id.id,
            views: [[false, "form"]],
        });
    }

    /**
     * Save each answer at once, so that a locked phone loses nothing. Saving reloads the lines,
     * so answers queue up and each looks its line up afresh.
     */
    store(lineId, changes) {
        this.waiting.push({ lineId, changes });
        return this.send();
    }

    /** What the network did not take keeps waiting, in order, and its lines say so. */
    send() {
        const sent = this.saving.then(async () => {
            try {
                while (this.waiting.length) {
                    await this.sendFirst();
                }
            } finally {
                this.state.unsaved = this.waiting.map(({ lineId }) => lineId);
            }
        });
        this.saving = sent.catch(() => {});
        return sent.catch((error) => {
            if (!(error instanceof ConnectionLostError)) {
                throw error;
            }
        });
    }

    async sendFirst() {
        const answer = this.waiting.shift();
        const line = this.lines.find(({ resId }) => resId === answer.lineId);
        const { photo } = answer.changes;
        let saved = false;
        try {
            if (line) {
                await line.update(photo ? { photo: await toBase64(photo) } : answer.changes);
                saved = await this.props.record.save();
            }
        } catch (error) {
            if (error instanceof ConnectionLostError) {
                this.waiting.unshift(answer);
            }
            throw error;
        } finally {
            this.state.refused = saved ? null : answer.lineId;
        }
    }
}

registry.category("fields").add("risk_checklist", {
    component: ChecklistField,
    supportedTypes: ["one2many"],
    useSubView: true,
    additionalClasses: ["d-block"],
});
