import { Component, onWillStart, useState } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { useService } from "@web/core/utils/hooks";
import { formatFloat } from "@web/core/utils/numbers";
import { standardActionServiceProps } from "@web/webclient/actions/action_service";
import { Compliance } from "../compliance/compliance";
import { MonthChart, ZONE_COLOURS } from "./month_chart";

const BOARD = "maintenance.risk.board";

/** The app's first page. Each chart has its figures in a table, and each figure opens. */
class RiskBoard extends Component {
    static template = "maintenance_risk.Board";
    static components = { Compliance, MonthChart };
    static props = standardActionServiceProps;

    setup() {
        this.orm = useService("orm");
        this.action = useService("action");
        onWillStart(async () => {
            this.board = await this.orm.call(BOARD, "read_board");
        });
        this.state = useState({ team: undefined, figures: null });
    }

    toggle(part) {
        this.state.figures = this.state.figures === part ? null : part;
    }

    /** Only those that count something, the urgent ones first. */
    get tiles() {
        return this.board.tiles.filter((tile) => tile.count).sort((a, b) => b.urgent - a.urgent);
    }

    get team() {
        const { rows } = this.board.workload;
        return rows[this.state.team] || rows.find((row) => row.capacity) || rows[0];
    }

    get workloadAnswer() {
        const { values, capacity, label: team } = this.team;
        const sum = (all) => this.hours(all.reduce((total, value) => total + value, 0));
        if (!capacity) {
            return _t("%(team)s has %(hours)s hours of planned work in 12 months.", {
                team,
                hours: sum(values),
            });
        }
        const over = values.findIndex((value, month) => value > capacity[month]);
        return over < 0
            ? _t("The planned work of %s fits its hours in every month.", team)
            : _t("In %(month)s, %(team)s has %(work)s hours of work, and time for %(hours)s.", {
                  month: this.board.workload.months[over],
                  team,
                  work: this.hours(values[over]),
                  hours: this.hours(capacity[over]),
              });
    }

    get workloadSeries() {
        const { key, values, capacity } = this.team;
        const open = (month) => this.open("workload", key, month);
        return [
            { label: _t("Hours of work"), values, colour: "#9a7390", open },
            { label: _t("The crew's hours"), values: capacity, colour: "#1f3a5f", line: true },
        ].filter((series) => series.values);
    }

    get trendAnswer() {
        const high = this.board.trend.rows.filter((row) => row.key >= "4");
        const [first, now] = [0, -1].map((at) => high.reduce((n, row) => n + row.values.at(at), 0));
        return _t("Weak points in zones 4 and 5: %(now)s today, and %(first)s in %(month)s.", {
            now,
            first,
            month: this.board.trend.months[0],
        });
    }

    get trendSeries() {
        return this.board.trend.rows.map(({ key, values }) => ({
            label: this.zoneName(key),
            values,
            colour: ZONE_COLOURS[key],
            open: (month) => this.open("trend", key, month),
        }));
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
