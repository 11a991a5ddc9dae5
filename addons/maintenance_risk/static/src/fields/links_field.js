import { registry } from "@web/core/registry";
import { X2ManyField, x2ManyField } from "@web/views/fields/x2many/x2many_field";

/** A list whose rows open as full pages, where their buttons work, rather than in a dialog. */
class LinksField extends X2ManyField {
    async openRecord({ resModel, resId }) {
        await this.action.doAction({
            type: "ir.actions.act_window",
            res_model: resModel,
            res_id: resId,
            views: [[false, "form"]],
        });
    }
}

registry.category("fields").add("risk_links", {
    ...x2ManyField,
    component: LinksField,
    additionalClasses: ["o_field_one2many"],
});
