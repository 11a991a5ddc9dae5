import { Component, useState } from "@odoo/owl";
import { formatExact, parseExact } from "@maintenance_risk/fields/exact_numbers";
import { _t } from "@web/core/l10n/translation";
import { ReportForm } from "./report_form";

/** What a QR label opens. Reports can be made even if the phone knows nothing of the machine. */
export class MachineScreen extends Component {
    static template = "maintenance_risk_field.MachineScreen";
    static components = { ReportForm };
    static props = { id: Number, work: Object, slots: Object };

    setup() {
        const unit = Object.keys(this.machine?.meters || {})[0] || "h";
        this.state = useState({ form: null, unit, reading: "", problem: "", thanks: false });
    }

    get machine() {
        return this.props.work.machines[this.props.id];
    }

    get lastReading() {
        const waiting = this.env.outbox.own.findLast(
            ({ kind, machine, values }) => kind === "meter" && machine === this.props.id && values.unit === this.state.unit
        );
        return waiting?.values.value ?? this.machine?.meters[this.state.unit];
    }

    get lastWords() {
        return _t("Last reading: %s", `${formatExact(this.lastReading)} ${this.state.unit}`);
    }

    open(form) {
        Object.assign(this.state, { form, problem: "", thanks: false });
    }

    async enter(kind, values, photos, words) {
        const entry = { kind, machine: this.props.id, values, photos, summary: words };
        if (await this.env.outbox.add(() => entry)) {
            Object.assign(this.state, { form: null, reading: "", thanks: true });
            return true;
        }
    }

    reportFault({ text }, photos) {
        return this.enter("fault", { text }, photos, _t("Fault: %s", text));
    }

    reportIncident(values, photos) {
        return this.enter("incident", values, photos, _t("Incident: %s", values.text));
    }

    readMeter() {
        const { unit, reading } = this.state;
        const value = reading.trim() ? parseExact(reading.trim()) : NaN;
        if (!Number.isFinite(value) || value < 0) {
            this.state.problem = _t(
                "Enter a plain number with no thousands separator, such as %s.",
                formatExact(4.5)
            );
        } else if (value < this.lastReading) {
            this.state.problem = _t("That is below the last reading. If the meter is a new one, tell the planner.");
        } else {
            this.state.reading = "";
            return this.enter("meter", { unit, value }, [], _t("Meter: %s", `${formatExact(value)} ${unit}`));
        }
    }
}
