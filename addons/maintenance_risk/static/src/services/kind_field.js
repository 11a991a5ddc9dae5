import { registry } from "@web/core/registry";
import { RadioField, radioField } from "@web/views/fields/radio/radio_field";

/** The kinds that a weak point's task can have. A service has a form of its own. */
class KindField extends RadioField {
    get items() {
        return super.items.filter(([kind]) => kind !== "service");
    }
}

registry.category("fields").add("risk_kind", {
    ...radioField,
    component: KindField,
    additionalClasses: ["o_field_radio"],
});
