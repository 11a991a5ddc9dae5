import { Component, useState } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { useService } from "@web/core/utils/hooks";
import { MonthChart } from "../board/month_chart";

/** The board's chart of work done on time, by month and by zone, team or machine. */
export class Compliance extends Component {
    static template = "maintenance_risk.Compliance";
    static components = { MonthChart };
    static props = { table: Object, open: Function, withFigures: Boolean, toggle: Function };

    setup() {
        this.orm = useService("orm");
        this.state = useState({ table: this.props.table });
        this.groups = [
            { by: "zone", label: _t("Zone") },
            { by: "team_id", label: _t("Team") },
            { by: "equipment_id", label: _t("Machine") },
        ];
    }

    get answer() {
        const { total } = this.state.table;
        if (!total.due && !total.deferred) {
            return _t("Nothing has been due yet");
        }
        return _t(
            "In 12 months, %(on_time)s of %(due)s checks were done on time. Deferred, and counted apart: %(deferred)s.",
            total
        );
    }

    get series() {
        const { cells } = this.props.table.rows[0];
        const open = (month) => this.props.open("compliance_zone", "all", month);
        return [
            [_t("On time"), "#5fae72", (cell) => cell.on_time],
            [_t("Late or missed"), "#c62828", (cell) => cell.due - cell.on_time],
            [_t("Deferred"), "#b0b6bf", (cell) => cell.deferred],
        ].map(([label, colour, count]) => ({ label, colour, values: cells.map(count), open }));
    }

    get method() {
        return _t(
            "On time is by the due date plus %(percent)s percent of the interval, and %(days)s days at most.",
            this.state.table.grace
        );
    }

    counts(cell) {
        return _t("%(on_time)s of %(due)s", cell);
    }

    async groupBy(by) {
        this.state.table = await this.orm.call("maintenance.risk.board", "read_compliance", [by]);
    }
}
