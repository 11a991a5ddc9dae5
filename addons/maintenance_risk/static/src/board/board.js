import { Component, onMounted, onWillStart, useRef } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { useService } from "@web/core/utils/hooks";
import { formatFloat } from "@web/core/utils/numbers";
import { standardActionServiceProps } from "@web/webclient/actions/action_service";
import { Compliance } from "../compliance/compliance";

const BOARD = "maintenance.risk.board";

/** The app's first page. Its charts are tables, so each figure can be read, and opened. */
class RiskBoard extends Component {
    static template = "maintenance_risk.Board";
    static components = { Compliance };
    static props = standardActionServiceProps;

    setup() {
        this.orm = useService("orm");
        this.action = useService("action");
        onWillStart(async () => {
            this.board = await this.orm.call(BOARD, "read_board");
        });
        // A phone has room for a few months, and the latest matter most.
        const trend = useRef("trend");
        onMounted(() => trend.el?.querySelector(".overflow-x-auto").scrollTo({ left: 1e4 }));
    }

    zoneName(zone) {
        return _t("Zone %s", zone);
    }

    hours(value) {
        return formatFloat(value, { digits: [16, value < 100 ? 1 : 0], trailingZeros: false });
    }

    /** A bar's length, as a share of the longest beside it. */
    bar(value, all) {
        return `--share: ${value / Math.max(...all, 1e-9)}`;
    }

    values(table) {
        return table.rows.flatMap((row) => row.values);
    }

    get machineCounts() {
        return this.board.zones.map(({ count }) => count);
    }

    async open(...figure) {
        return this.action.doAction(await this.orm.call(BOARD, "open_records", figure));
    }

    openPoint({ id }) {
        return this.action.doAction("maintenance_risk.weak_point_action", {
            viewType: "form",
            props: { resId: id },
        });
    }

    start() {
        return this.action.doAction("maintenance_risk.start_action");
    }
}

registry.category("actions").add("maintenance_risk.board", RiskBoard);
