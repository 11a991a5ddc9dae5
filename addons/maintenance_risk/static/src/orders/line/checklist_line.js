import { Component, useEffect, useRef, useState } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { formatExact, parseExact } from "../../fields/exact_numbers";
import { PhotoButton, Thumbnails } from "./photos";

/** Show a stored value in an input, but never over what someone is typing while a save returns. */
function useStoredText(refName, getText) {
    const ref = useRef(refName);
    useEffect(
        (input, text) => {
            if (input && input !== input.ownerDocument.activeElement) {
                input.value = text;
            }
        },
        () => [ref.el, getText()]
    );
    return ref;
}

/** The server judges it again. A phone with no signal must know at once. */
export function isBeyondLimits(line, reading = line.has_reading ? line.reading : NaN) {
    const low = ["min", "range"].includes(line.reading_check) && reading < line.reading_min;
    return low || (["max", "range"].includes(line.reading_check) && reading > line.reading_max);
}

export function lacksReason(line) {
    const wanted = line.reason_required && ["finding", "skipped"].includes(line.result);
    return wanted && !(line.note || "").trim() && !isBeyondLimits(line);
}

export function progressOf(lines) {
    const answered = lines.filter((line) => line.result).length;
    return _t("%(answered)s of %(total)s answered", { answered, total: lines.length });
}

/** One line of a checklist, from its plain values. It needs nothing of the web client. */
export class ChecklistLine extends Component {
    static template = "maintenance_risk.ChecklistLine";
    static components = { PhotoButton, Thumbnails };
    static props = {
        line: Object,
        readonly: Boolean,
        store: Function,
        onTyping: { type: Function, optional: true },
        slots: { type: Object, optional: true },
    };

    setup() {
        const { line } = this.props;
        this.readingInput = useStoredText("reading", () => this.reading);
        useStoredText("note", () => this.props.line.note || "");
        this.state = useState({ noteOpen: false, problem: "", doubted: null });
        const isStep = line.kind === "service";
        this.results = [
            { value: "ok", label: isStep ? _t("Done") : _t("OK"), style: "success" },
            { value: "finding", label: _t("Finding"), style: "danger" },
            { value: "skipped", label: isStep ? _t("Not done") : _t("Skipped"), style: "dark" },
        ];
        this.severities = [
            { value: "watch", label: _t("Watch"), style: "warning" },
            { value: "repair", label: _t("Repair"), style: "warning" },
            { value: "stop", label: _t("Stop the machine"), style: "danger" },
        ];
    }

    get reading() {
        return this.props.line.has_reading ? formatExact(this.props.line.reading) : "";
    }

    get isBeyondLimits() {
        return isBeyondLimits(this.props.line);
    }

    get lacksReason() {
        return lacksReason(this.props.line);
    }

    get limits() {
        const low = formatExact(this.props.line.reading_min);
        const high = formatExact(this.props.line.reading_max);
        return {
            min: _t("at least %s", low),
            max: _t("at most %s", high),
            range: _t("from %(low)s to %(high)s", { low, high }),
        }[this.props.line.reading_check];
    }

    answer(result) {
        const input = this.readingInput.el;
        const text = input?.value.trim();
        if (result === "ok" && input && !text) {
            this.state.problem = _t("Take the reading first.");
            input.focus();
            return;
        }
        // Judged from the input, as the reading may still be on its way.
        const reading = text ? parseExact(text) : null;
        const bad = text && (Number.isNaN(reading) || isBeyondLimits(this.props.line, reading));
        if (this.state.doubted === null && (result === "finding" || !bad)) {
            return this.props.store({ result, reason_required: true });
        }
    }

    onReading(event) {
        const text = event.target.value.trim();
        const reading = text ? parseExact(text) : 0;
        this.state.problem = Number.isFinite(reading)
            ? ""
            : _t("Enter a plain number with no thousands separator, such as %s.", formatExact(4.5));
        const [low, high] = this.props.line.background.expected?.range || [];
        this.state.doubted = text && (reading < low || reading > high) ? reading : null;
        if (!this.state.problem && this.state.doubted === null) {
            this.props.store({ reading, has_reading: Boolean(text) });
        } else if (this.props.line.result === "ok") {
            // The OK was for another reading, and must not be signed while this one is in doubt.
            this.props.store({ result: false });
        }
    }

    get doubt() {
        const last = formatExact(this.props.line.background.expected.last);
        const reading = formatExact(this.state.doubted);
        return _t("Not saved yet. The last reading was %(last)s. Is %(reading)s right?", { last, reading });
    }

    confirmReading() {
        this.props.store({ reading: this.state.doubted, has_reading: true });
        this.state.doubted = null;
    }
}
