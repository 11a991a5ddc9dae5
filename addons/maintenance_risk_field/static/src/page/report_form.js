import { Component, useState } from "@odoo/owl";
import { PhotoButton, Thumbnails } from "@maintenance_risk/orders/line/photos";

/** A few words with photos: a fault, an incident, or what a repair did. */
export class ReportForm extends Component {
    static template = "maintenance_risk_field.ReportForm";
    static components = { PhotoButton, Thumbnails };
    static props = {
        question: String,
        button: String,
        room: Number,
        asksHarm: { type: Boolean, optional: true },
        send: Function,
    };

    setup() {
        this.photos = [];
        this.state = useState({ text: "", harm: false, shown: [], problem: "", busy: false });
    }

    addPhoto(photo) {
        this.photos.push(photo);
        this.state.shown = [...this.state.shown, URL.createObjectURL(photo)];
    }

    async send() {
        if (!this.state.busy) {
            this.state.busy = true;
            await this.props.send({ text: this.state.text, harm: this.state.harm }, this.photos);
            this.state.busy = false;
        }
    }
}
