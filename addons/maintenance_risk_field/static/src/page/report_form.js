import { Component, onWillStart, useState } from "@odoo/owl";
import { PhotoButton, Thumbnails } from "@maintenance_risk/orders/line/photos";

/** A few words with photos: a fault, an incident, or what a repair did. */
export class ReportForm extends Component {
    static template = "maintenance_risk_field.ReportForm";
    static components = { PhotoButton, Thumbnails };
    static props = {
        draft: String,
        question: String,
        button: String,
        room: Number,
        asksHarm: { type: Boolean, optional: true },
        send: Function,
    };

    setup() {
        this.photos = [];
        this.key = `risk-field-text ${this.env.outbox.state.work.user.id} ${this.props.draft}`;
        const text = globalThis.localStorage.getItem(this.key) || "";
        const harm = Boolean(globalThis.localStorage.getItem(`${this.key} harm`));
        this.state = useState({ text, harm, shown: [], problem: "", busy: false });
        onWillStart(async () => {
            const kept = await this.env.outbox.storage.get(this.key).catch(() => null);
            kept?.forEach((photo) => this.show(photo));
        });
    }

    /** Phones often reload the page on the way back from the camera. */
    keep(changes) {
        Object.assign(this.state, changes);
        try {
            globalThis.localStorage.setItem(this.key, this.state.text);
            globalThis.localStorage.setItem(`${this.key} harm`, this.state.harm ? "1" : "");
        } catch {
            // With no room for a draft, the text is still stored when it is sent.
        }
    }

    show(photo) {
        this.photos.push(photo);
        this.state.shown = [...this.state.shown, URL.createObjectURL(photo)];
    }

    async addPhoto(photo) {
        const draft = { [this.key]: [...this.photos, photo] };
        // With no room for a draft, sending says that the phone is full.
        await this.env.outbox.storage.settle([], draft).catch(() => {});
        this.show(photo);
    }

    async send() {
        if (!this.state.busy) {
            this.state.busy = true;
            const { text, harm } = this.state;
            if (await this.props.send({ text, harm }, this.photos)) {
                globalThis.localStorage.removeItem(this.key);
                globalThis.localStorage.removeItem(`${this.key} harm`);
                await this.env.outbox.storage.forget(this.key);
            }
            this.state.busy = false;
        }
    }
}
