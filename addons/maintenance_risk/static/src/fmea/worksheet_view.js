import { useExternalListener } from "@odoo/owl";
import { ConfirmationDialog } from "@web/core/confirmation_dialog/confirmation_dialog";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { useService } from "@web/core/utils/hooks";
import { ListController } from "@web/views/list/list_controller";
import { ListRenderer } from "@web/views/list/list_renderer";
import { listView } from "@web/views/list/list_view";
import { useTypeAhead } from "./type_ahead";

const MODE_FIELDS = [
    "function",
    "functional_failure",
    "failure_rate",
    "mode_ratio",
    "effect_probability",
];
const PLACE = ["component_path", "mode_name"];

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

/** As in a spreadsheet: Enter and the arrows move along a column, and cells can be pasted. */
class WorksheetRenderer extends ListRenderer {
    setup() {
        super.setup();
        this.orm = useService("orm");
        this.action = useService("action");
        this.dialog = useService("dialog");
        this.typeAhead = useTypeAhead();
        useExternalListener(window, "paste", this.onPaste);
    }

    onCellKeydownEditMode(hotkey, cell, group, record) {
        if (!record || record.selected) {
            return super.onCellKeydownEditMode(...arguments);
        }
        const { list } = this.props;
        const name = cell.getAttribute("name");
        const leavesByTab = hotkey === "tab" && !this.findNextFocusableOnRow(cell.parentElement, cell);
        const step = leavesByTab ? 1 : { enter: 1, arrowdown: 1, arrowup: -1 }[hotkey];
        const next = step && list.records[list.records.indexOf(record) + step];
        if (next) {
            const column = this.columns.find((column) => leavesByTab || column.name === name);
            const move = async () => {
                if (await list.leaveEditMode({ validate: true })) {
                    this.cellToFocus = { column, record: next };
                    await list.enterEditMode(next);
                }
            };
            this.leave(record, move());
            return true;
        }
        if (hotkey === "tab" && record.isNew && PLACE.includes(name)) {
            // The server is about to fill in the mode's effect, perhaps in the very next cell.
            this.typeAhead.during(list.model.mutex.getUnlockedDef(), () => true);
        }
        return super.onCellKeydownEditMode(...arguments);
    }

    add(params) {
        if (this.canCreate) {
            this.leave(this.props.list.editedRecord, this.props.onAdd(params));
        }
    }

    leave(record, move) {
        this.typeAhead.during(move, () => {
            const row = document.activeElement.closest(".o_selected_row");
            return !!row && row.dataset.id !== record?.id;
        });
    }

    async onPaste(event) {
        const text = event.clipboardData.getData("text/plain");
        const inGrid = this.rootRef.el.contains(event.target);
        const isBlock = (inGrid ? /[\t\n]/ : /\t/).test(text.replace(/[\r\n]+$/, ""));
        if (!isBlock || event.target.closest(".o_dialog, .o-mail-ChatWindow")) {
            return;
        }
        event.preventDefault();
        await this.typeAhead.settled();
        const { list } = this.props;
        const cell = document.activeElement.closest(".o_data_row td[name]");
        const record = cell && list.records.find(({ id }) => id === cell.parentElement.dataset.id);
        const names = this.columns.filter(({ type }) => type === "field").map(({ name }) => name);
        const start = record ? names.indexOf(cell.getAttribute("name")) : 0;
        await list.model.mutex.getUnlockedDef();
        const place = { text, columns: names.slice(start), add_unrated: false };
        if (record?.isNew) {
            const before = names.slice(0, start);
            place.typed = Object.fromEntries(before.map((name) => [name, record.data[name]]));
        } else if (record) {
            const below = list.records.slice(list.records.indexOf(record));
            place.row_ids = below.map(({ resId }) => resId).filter(Boolean);
            place.may_add = list.isGrouped || list.offset + list.records.length >= list.count;
        }
        if (record?.isNew || (await list.leaveEditMode())) {
            await this.paste(place);
        }
    }

    async paste(place) {
        const { list } = this.props;
        const sheetId = list.context.default_sheet_id;
        const answer = await this.orm.call("maintenance.risk.fmea", "paste_rows", [sheetId], place);
        const { action, replaces, unrated, first } = answer;
        if (replaces) {
            return this.dialog.add(ConfirmationDialog, {
                title: _t("Paste Over These Rows?"),
                body: _t("Filled cells that would change: %s. To add rows instead, paste into a new row.", replaces),
                confirmLabel: _t("Replace"),
                confirm: () => this.paste({ ...place, replace: true }),
                cancel: () => {},
            });
        }
        if (unrated) {
            return this.dialog.add(ConfirmationDialog, {
                title: _t("Add Rows With No Rating?"),
                body: _t("New rows with no rating: %(unrated)s. The first reads “%(first)s”.", { unrated, first }),
                confirmLabel: _t("Add Rows"),
                confirm: () => this.paste({ ...place, add_unrated: true }),
                cancel: () => {},
            });
        }
        await list.leaveEditMode({ discard: true });
        const reload = () => list.model.load();
        return action ? this.action.doAction(action, { onClose: reload }) : reload();
    }
}

registry.category("views").add("risk_worksheet", {
    ...listView,
    Controller: WorksheetController,
    Renderer: WorksheetRenderer,
});
