import { Component, useEffect, useExternalListener, useRef, useState } from "@odoo/owl";
import { formatDate } from "@web/core/l10n/dates";
import { _t } from "@web/core/l10n/translation";
import { ConnectionLostError } from "@web/core/network/rpc";
import { registry } from "@web/core/registry";
import { useService } from "@web/core/utils/hooks";
import { imageUrl } from "@web/core/utils/urls";
import { FileUploader } from "@web/views/fields/file_handler";
import { standardFieldProps } from "@web/views/fields/standard_field_props";
import { formatExact, parseExact } from "../fields/number_field";
import { ZoneField } from "../fields/zone_field";

/** Show a stored value in an input, but never over what someone is typing while a save returns. */
function useStoredText(refName, getText) {
    const ref = useRef(refName);
    useEffect(
        (input, text) => {
            if (input && input !== document.activeElement) {
                input.value = text;
            }
        },
        () => [ref.el, getText()]
    );
    return ref;
}

class ChecklistLine extends Component {
    static template = "maintenance_risk.ChecklistLine";
    static components = { FileUploader, ZoneField };
    static props = { line: Object, readonly: Boolean, store: Function, unsaved: Boolean, retry: Function };

    setup() {
        this.action = useService("action");
        this.readingInput = useStoredText("reading", () => this.reading);
        useStoredText("note", () => this.data.note || "");
        this.state = useState({ noteOpen: false, problem: "" });
        this.results = [
            { value: "ok", label: _t("OK"), icon: "fa-check", style: "success" },
            { value: "finding", label: _t("Finding"), icon: "fa-exclamation-triangle", style: "danger" },
            { value: "skipped", label: _t("Skipped"), icon: "fa-forward", style: "dark" },
        ];
    }

    get data() {
        return this.props.line.data;
    }

    get ageLabel() {
        return Object.fromEntries(this.props.line.fields.age_effect.selection)[this.data.age_effect];
    }

    get severities() {
        return this.props.line.fields.severity.selection;
    }

    get doneOn() {
        return formatDate(this.data.done_on, { format: "d MMM y" });
    }

    get dueOn() {
        return formatDate(this.data.due_on, { format: "d MMM y" });
    }

    get reading() {
        return this.data.has_reading ? formatExact(this.data.reading) : "";
    }

    get limits() {
        const low = formatExact(this.data.reading_min);
        const high = formatExact(this.data.reading_max);
        return {
            min: _t("at least %s", low),
            max: _t("at most %s", high),
            range: _t("from %(low)s to %(high)s", { low, high }),
        }[this.data.reading_check];
    }

    imageUrl(field) {
        const { resModel, resId } = this.props.line;
        return imageUrl(resModel, resId, field, { unique: this.data.write_date });
    }

    answer(result) {
        if (result === "ok" && this.data.reading_check && !this.readingInput.el.value.trim()) {
            this.state.problem = _t("Take the reading first.");
            this.readingInput.el.focus();
            return;
        }
        return this.props.store((line) => {
            // Judged only now, as the reading may still have been on its way to the server.
            const refused = result !== "finding" && (line.data.out_of_limits || this.unreadable);
            return refused ? null : { result, reason_required: true };
        });
    }

    onReading(event) {
        const text = event.target.value.trim();
        const reading = text ? parseExact(text) : 0;
        this.unreadable = Number.isNaN(reading);
        this.state.problem = this.unreadable
            ? _t("Enter a plain number with no thousands separator, such as %s.", formatExact(4.5))
            : "";
        if (!this.unreadable) {
            this.store({ reading, has_reading: Boolean(text) });
        }
    }

    store(changes) {
        return this.props.store(() => changes);
    }

    openCorrective() {
        this.action.doAction({
            type: "ir.actions.act_window",
            res_model: "maintenance.request",
            res_id: this.data.corrective_id.id,
            views: [[false, "form"]],
        });
    }
}

class ChecklistField extends Component {
    static template = "maintenance_risk.Checklist";
    static components = { ChecklistLine };
    static props = standardFieldProps;

    setup() {
        this.saving = Promise.resolve();
        this.waiting = [];
        this.state = useState({ unsaved: [] });
        useExternalListener(window, "online", () => this.send());
    }

    get lines() {
        return this.props.record.data[this.props.name].records;
    }

    get progress() {
        return _t("%(answered)s of %(total)s answered", {
            answered: this.lines.filter((line) => line.data.result).length,
            total: this.lines.length,
        });
    }

    /**
     * Save each answer at once, so that a locked phone loses nothing. Saving reloads the lines,
     * so answers queue up and each looks its line up afresh.
     */
    store(lineId, getChanges) {
        this.waiting.push({ lineId, getChanges });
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
        const changes = line && answer.getChanges(line);
        try {
            if (changes) {
                await line.update(changes);
                await this.props.record.save();
            }
        } catch (error) {
            if (error instanceof ConnectionLostError) {
                this.waiting.unshift(answer);
            }
            throw error;
        }
    }
}

registry.category("fields").add("risk_checklist", {
    component: ChecklistField,
    supportedTypes: ["one2many"],
    useSubView: true,
    additionalClasses: ["d-block"],
});
