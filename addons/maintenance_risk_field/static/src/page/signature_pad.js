import { Component, useRef, useState } from "@odoo/owl";

export class SignaturePad extends Component {
    static template = "maintenance_risk_field.SignaturePad";
    static props = { label: String, sign: Function };

    setup() {
        this.canvas = useRef("canvas");
        this.state = useState({ drawn: false });
    }

    draw(event) {
        if (!event.buttons) {
            return;
        }
        const { el } = this.canvas;
        const pen = el.getContext("2d");
        const scale = el.width / el.clientWidth;
        if (event.type === "pointerdown") {
            Object.assign(pen, { lineWidth: 4, lineCap: "round", lineJoin: "round" });
            pen.beginPath();
        }
        pen.lineTo(event.offsetX * scale, event.offsetY * scale);
        pen.stroke();
        this.state.drawn ||= event.type === "pointermove";
    }

    clear() {
        const { el } = this.canvas;
        el.getContext("2d").clearRect(0, 0, el.width, el.height);
        this.state.drawn = false;
    }

    sign() {
        this.state.drawn = false;
        this.canvas.el.toBlob((drawing) => this.props.sign(drawing));
    }
}
