import { Component, xml } from "@odoo/owl";
import { registry } from "@web/core/registry";
import { standardFieldProps } from "@web/views/fields/standard_field_props";

/** A zone as a coloured badge that also reads without colour. */
export class ZoneField extends Component {
    static props = standardFieldProps;
    static template = xml`
        <span t-if="zone" t-attf-class="badge rounded-pill o_risk_zone o_risk_zone_{{zone}}" t-esc="label"/>`;

    get zone() {
        return this.props.record.data[this.props.name];
    }

    get label() {
        return Object.fromEntries(this.props.record.fields[this.props.name].selection)[this.zone];
    }
}

registry.category("fields").add("risk_zone", {
    component: ZoneField,
    supportedTypes: ["selection"],
    listViewWidth: 160,
});
