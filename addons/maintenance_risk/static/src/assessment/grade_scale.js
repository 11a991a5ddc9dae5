import { Component, useRef, useState } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";

const STEPS_PER_GRADE = 20;
// A click this near a grade's centre means the grade itself; dragging and keys go finer.
const SNAP = 0.12;
const DRAG_PIXELS = 4;

/** Five grades over a slider. The position runs from 1 (grade E) to 5 (grade A); 0 is unset. */
export class GradeScale extends Component {
    static template = "maintenance_risk.GradeScale";
    static props = {
        label: String,
        grades: Array,
        meanings: Array,
        position: Number,
        readonly: Boolean,
        onChange: Function,
    };

    setup() {
        this.scale = useRef("scale");
        this.state = useState({ moving: 0 });
    }

    get position() {
        return this.state.moving || this.props.position;
    }

    /** From the lowest risk to the highest, each with the share that the position gives it. */
    get cells() {
        return [...this.props.grades].reverse().map((words, index) => ({
            words,
            meaning: this.props.meanings.at(-1 - index),
            value: index + 1,
            percent: Math.round(100 * Math.max(0, 1 - Math.abs(this.position - index - 1))),
        }));
    }

    get thumbStyle() {
        return `left: ${(this.position - 0.5) * 20}%`;
    }

    get words() {
        const chosen = this.cells.filter((cell) => cell.percent);
        const parts = chosen.map((cell) => `${cell.words} ${cell.percent}%`);
        return parts.join(", ") || _t("Not answered");
    }

    positionAt(clientX) {
        const { left, width } = this.scale.el.getBoundingClientRect();
        return this.onScale(0.5 + (5 * (clientX - left)) / width);
    }

    onScale(position) {
        return Math.min(5, Math.max(1, Math.round(position * STEPS_PER_GRADE) / STEPS_PER_GRADE));
    }

    onPointerDown(event) {
        if (!this.props.readonly && event.button === 0) {
            const onGrade = Boolean(event.target.closest(".o_risk_grade"));
            this.press = { x: event.clientX, onGrade, dragged: false };
            this.scale.el.setPointerCapture(event.pointerId);
        }
    }

    onPointerMove(event) {
        if (this.press) {
            this.press.dragged ||= Math.abs(event.clientX - this.press.x) > DRAG_PIXELS;
            if (this.press.dragged) {
                this.state.moving = this.positionAt(event.clientX);
            }
        }
    }

    onPointerUp(event) {
        if (this.press) {
            const { onGrade, dragged } = this.press;
            const position = this.positionAt(event.clientX);
            const nearGrade = Math.abs(position - Math.round(position)) < SNAP;
            this.press = null;
            this.choose(!dragged && (onGrade || nearGrade) ? Math.round(position) : position);
        }
    }

    /** The browser took the touch over to scroll the page. */
    onPointerCancel() {
        this.press = null;
        this.state.moving = 0;
    }

    onKeydown(event) {
        const from = this.position || 3;
        const target = {
            ArrowLeft: from - 1 / STEPS_PER_GRADE,
            ArrowRight: from + 1 / STEPS_PER_GRADE,
            ...{ 1: 1, 2: 2, 3: 3, 4: 4, 5: 5, Home: 1, End: 5 },
        }[event.key];
        if (target && !this.props.readonly) {
            event.preventDefault();
            event.stopPropagation();
            this.choose(this.onScale(target));
        }
    }

    async choose(position) {
        this.state.moving = position;
        await this.props.onChange(position);
        if (this.state.moving === position) {
            this.state.moving = 0;
        }
    }
}
