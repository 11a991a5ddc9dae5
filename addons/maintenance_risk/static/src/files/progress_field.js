import { Component, onMounted, onWillUnmount, xml } from "@odoo/owl";
import { browser } from "@web/core/browser/browser";
import { registry } from "@web/core/registry";
import { standardFieldProps } from "@web/views/fields/standard_field_props";

const REFRESH_MS = 2000;

/** A bar for work that goes on in the background. While it is shown, it reloads its record. */
class ProgressField extends Component {
    static props = standardFieldProps;
    static template = xml`
        <div class="progress mb-3" role="progressbar" t-att-aria-valuenow="percent">
            <div class="progress-bar" t-attf-style="width: {{ percent }}%" t-out="percent + '%'"/>
        </div>`;

    setup() {
        onMounted(() => {
            this.timer = browser.setInterval(() => this.props.record.load(), REFRESH_MS);
        });
        onWillUnmount(() => browser.clearInterval(this.timer));
    }

    get percent() {
        return this.props.record.data[this.props.name];
    }
}

registry.category("fields").add("risk_progress", {
    component: ProgressField,
    supportedTypes: ["integer"],
    additionalClasses: ["d-block"],
});
