import { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { useService } from "@web/core/utils/hooks";
import { standardFieldProps } from "@web/views/fields/standard_field_props";
import { useChart } from "../fields/chart_hook";

const LABEL_LENGTH = 34;

/** The Pareto chart and the risk matrix of a sheet. Both open the rows behind them. */
class OverviewField extends Component {
    static template = "maintenance_risk.FmeaOverview";
    static props = standardFieldProps;

    setup() {
        this.orm = useService("orm");
        this.action = useService("action");
        useChart(
            () => this.overview.pareto,
            (pareto) => this.configure(pareto)
        );
    }

    get overview() {
        return this.props.record.data[this.props.name];
    }

    get caption() {
        const { bars, total } = this.overview.pareto;
        return _t(
            "The %(shown)s largest of %(total)s rated modes. A sum grows with the number of causes listed, so read it beside the worst cause.",
            { shown: bars.length, total }
        );
    }

    async open(model, id, ...args) {
        await this.action.doAction(await this.orm.call(model, "action_open_rows", [id, ...args]));
    }

    openCell(cell) {
        return this.open(this.props.record.resModel, this.props.record.resId, cell);
    }

    configure({ bars }) {
        const series = (label, getValue, more) => ({
            label: String(label),
            data: bars.map(getValue),
            xAxisID: "x",
            ...more,
        });
        const shorten = (text) =>
            text.length > LABEL_LENGTH ? `${text.slice(0, LABEL_LENGTH - 1)}…` : text;
        return {
            type: "bar",
            data: {
                labels: bars.map((bar) => bar.name),
                datasets: [
                    series(_t("Running share, %"), (bar) => Math.round(100 * bar.cumulative), {
                        type: "line",
                        xAxisID: "share",
                        borderColor: "#c62828",
                        backgroundColor: "#c62828",
                        borderWidth: 1,
                    }),
                    series(_t("Worst cause"), (bar) => bar.worst, { backgroundColor: "#714b67" }),
                    series(_t("RPN sum"), (bar) => bar.sum, { backgroundColor: "#9fb8c8" }),
                ],
            },
            options: {
                indexAxis: "y",
                animation: false,
                maintainAspectRatio: false,
                interaction: { mode: "index", axis: "y", intersect: false },
                datasets: { bar: { grouped: false } },
                scales: {
                    y: { ticks: { autoSkip: false, callback: (index) => shorten(bars[index].label) } },
                    x: { beginAtZero: true },
                    share: { axis: "x", position: "top", min: 0, max: 100, grid: { display: false } },
                },
                plugins: { legend: { position: "bottom" } },
                onClick: (_event, [hit]) =>
                    hit && this.open("maintenance.risk.fmea.mode", bars[hit.index].id),
            },
        };
    }
}

/** The policy's matrix, with a choice of class in each cell. */
class MatrixEditor extends Component {
    static template = "maintenance_risk.MatrixEditor";
    static props = standardFieldProps;

    setClass(cell, riskClass) {
        const { record, name } = this.props;
        record.update({ [name]: { ...record.data[name], [cell]: riskClass } });
    }
}

for (const [name, component] of [
    ["risk_fmea_overview", OverviewField],
    ["risk_matrix_editor", MatrixEditor],
]) {
    registry
        .category("fields")
        .add(name, { component, supportedTypes: ["json"], additionalClasses: ["d-block"] });
}
