import { registry } from "@web/core/registry";
import { ListController } from "@web/views/list/list_controller";
import { ListRenderer } from "@web/views/list/list_renderer";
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

/** As in a spreadsheet, Enter and the arrows move to the same column of the next row. */
class WorksheetRenderer extends ListRenderer {
    onCellKeydownEditMode(hotkey, cell, group, record) {
        const step = { enter: 1, arrowdown: 1, arrowup: -1 }[hotkey];
        const { list } = this.props;
        const next = step && !record?.selected && list.records[list.records.indexOf(record) + step];
        if (!next) {
            return super.onCellKeydownEditMode(...arguments);
        }
        const column = this.columns.find(({ name }) => name === cell.getAttribute("name"));
        list.leaveEditMode({ validate: true }).then((canProceed) => {
            if (canProceed) {
                this.cellToFocus = { column, record: next };
                list.enterEditMode(next);
            }
        });
        return true;
    }
}

registry.category("views").add("risk_worksheet", {
    ...listView,
    Controller: WorksheetController,
    Renderer: WorksheetRenderer,
});
