import { registry } from "@web/core/registry";
import { ListController } from "@web/views/list/list_controller";
import { listView } from "@web/views/list/list_view";

const MODE_FIELDS = [
    "function",
    "functional_failure",
    "failure_rate",
    "mode_ratio",
    "effect_probability",
];

/** The rows of one mode share its cells, so a change to those shows in all of them. */
class WorksheetController extends ListController {
    async onRecordSaved(record, changes) {
        if (record.resId && MODE_FIELDS.some((name) => name in changes)) {
            const others = this.model.root.records.filter(
                (other) => other !== record && other.data.mode_id?.id === record.data.mode_id?.id
            );
            // Not awaited: loading queues behind the save that is calling this.
            others.forEach((other) => other.load());
        }
    }
}

registry.category("views").add("risk_worksheet", { ...listView, Controller: WorksheetController });
