import { Component } from "@odoo/owl";
import { formatExact } from "@maintenance_risk/fields/exact_numbers";
import { ChecklistLine, lacksReason, progressOf } from "@maintenance_risk/orders/line/checklist_line";
import { _t } from "@web/core/l10n/translation";
import { ReportForm } from "./report_form";
import { SignaturePad } from "./signature_pad";
import { changed, withWaiting } from "./waiting";

const ANSWER = ["result", "severity", "reading", "has_reading", "note", "reason_required"];
const DRAFT = "risk-field-draft";

function inWords(line, withPhoto) {
    const [ok, skipped] = line.kind === "service" ? [_t("Done"), _t("Not done")] : [_t("OK"), _t("Skipped")];
    const results = { ok, finding: _t("Finding"), skipped };
    const severities = { watch: _t("Watch"), repair: _t("Repair"), stop: _t("Stop the machine") };
    const parts = [
        results[line.result],
        severities[line.severity],
        line.has_reading && `${formatExact(line.reading)} ${line.reading_unit || ""}`.trim(),
        line.note && `“${line.note}”`,
        withPhoto && _t("Photo added"),
    ];
    return `${line.weak_point_name}, ${line.name}: ${parts.filter(Boolean).join(" · ")}`;
}

function about(order) {
    return { machine: order.machine, order: order.id, stamp: order.stamp };
}

/** `shown` stands in for a line that has left the work since it was drawn. */
function answerEntry(outbox, order, shown, { photo, ...values }) {
    const fetched = outbox.state.work.orders.find(({ id }) => id === order.id);
    const lines = fetched ? withWaiting(fetched, outbox.own).lines : [];
    const line = changed(lines.find(({ id }) => id === shown.id) || shown, values);
    return {
        ...about(order),
        kind: "answer",
        line: line.id,
        seen: { ...line.seen },
        values: photo === false ? { photo } : values,
        whole: Object.fromEntries(ANSWER.map((name) => [name, line[name]])),
        photos: photo ? [photo] : [],
        summary: `${order.number}, ${inWords(line, photo)}`,
    };
}

function keepDraft(draft) {
    try {
        globalThis.localStorage.setItem(DRAFT, JSON.stringify(draft));
    } catch {
        // With no room for a draft, the note is still stored when it is finished.
    }
}

/** A note that was being typed when the page was closed. */
export function enterDraft(outbox) {
    const draft = JSON.parse(globalThis.localStorage.getItem(DRAFT));
    if (draft && draft.user === outbox.state.work?.user.id) {
        keepDraft(null);
        return outbox.add(() => draft.entry, draft.clock);
    }
}

export class OrderScreen extends Component {
    static template = "maintenance_risk_field.OrderScreen";
    static components = { ChecklistLine, ReportForm, SignaturePad };
    static props = { order: Object, user: Object };

    get progress() {
        return progressOf(this.props.order.lines);
    }

    get isReady() {
        return this.props.order.lines.every((line) => line.result && !lacksReason(line));
    }

    get signLabel() {
        const { signers, signatures_needed } = this.props.order;
        return signers.length + 1 < signatures_needed ? _t("Sign") : _t("Sign and Close");
    }

    async store(line, changes) {
        const { outbox } = this.env;
        const { order } = this.props;
        const stored = await outbox.add(() => answerEntry(outbox, order, line, changes));
        if (stored && "note" in changes) {
            keepDraft(null);
        }
    }

    onTyping(line, note) {
        const entry = answerEntry(this.env.outbox, this.props.order, line, { note });
        keepDraft({ user: this.props.user.id, clock: Date.now(), entry });
    }

    async finish(kind, values, photos, words) {
        const { order } = this.props;
        const entry = { ...about(order), kind, values, photos, summary: `${order.number || order.name}: ${words}` };
        if (await this.env.outbox.add(() => entry)) {
            this.env.go({});
            return true;
        }
    }

    sign(drawing) {
        const seen = Math.max(...this.props.order.lines.map((line) => line.seen.entry));
        return this.finish("sign", { seen }, [drawing], _t("Signed"));
    }

    repair({ text }, photos) {
        return this.finish("repair", { text }, photos, text);
    }
}
