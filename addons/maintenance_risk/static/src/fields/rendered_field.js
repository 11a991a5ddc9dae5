import { Component, xml } from "@odoo/owl";
import { registry } from "@web/core/registry";
import { standardFieldProps } from "@web/views/fields/standard_field_props";

/** HTML that the server rendered with QWeb, shown without the editor's own table styles. */
class RenderedField extends Component {
    static props = standardFieldProps;
    static template = xml`<div class="overflow-x-auto" t-out="props.record.data[props.name]"/>`;
}

registry.category("fields").add("risk_rendered", {
    component: RenderedField,
    supportedTypes: ["html"],
    additionalClasses: ["d-block"],
});
