import { Component } from "@odoo/owl";

/** "Failed" and "Fine" for one node. `marked` is undefined while it has no mark. */
export class MarkButtons extends Component {
    static template = "maintenance_risk.MarkButtons";
    static props = {
        nodeKey: String,
        marked: { type: Boolean, optional: true },
        mark: Function,
        tabindex: { type: Number, optional: true },
    };
}
