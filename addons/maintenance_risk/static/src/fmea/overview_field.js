import { Component, useState } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { useService } from "@web/core/utils/hooks";
import { standardFieldProps } from "@web/views/fields/standard_field_props";
import { useChart } from "../fields/chart_hook";

const LETTER_WIDTH = 7;

/** The Pareto chart and the risk matrix of a sheet. Both open the rows behind them. */
class OverviewField extends Component {
    static template = "maintenance_risk.FmeaOverview";
    static props = standardFieldProps;

    setup() {
        this.orm = useService("orm");
        this.action = useService("action");
        this.state = useState({ level: "pareto" });
        useChart(
            () => this.pareto,
            (pareto) => this.configure(pareto)
        );
    }

    get overview() {
        return this.props.record.data[this.props.name];
    }

    get levels() {
        const levels = { causes: _t("Cause"), pareto: _t("Failure mode"), components: _t("Component") };
        return Object.entries(levels).filter(([level]) => this.overview[level].total);
    }

    get pareto() {
        return this.overview[this.overview[this.state.level].total ? this.state.level : "pareto"];
    }

    get caption() {
        const { bars, total } = this.pareto;
        return [
            bars.length < total && _t("The %(shown)s largest of %(total)s.", { shown: bars.length, total }),
            this.state.level === "causes"
                ? _t("A cause's RPN is severity × occurrence × detection.")
                : _t("A sum grows with the number of causes listed, so read it beside the worst cause."),
        ]
            .filter(Boolean)
            .join(" ");
    }

    async open(model, id, ...args) {
        await this.action.doAction(await this.orm.call(model, "action_open_rows", [id, ...args]));
    }

    openCell(cell) {
        return this.open(this.props.record.resModel, this.props.record.resId, cell);
    }

    configure({ bars, model }) {
        const series = (label, getValue, more) => ({
            label: String(label),
            data: bars.map(getValue),
            xAxisID: "x",
            ...more,
        });
        const { isSmall } = this.env;
        // Chart.js gives the labels half of its width at most, and clips the start of a longer one.
        function shorten(index) {
            const most = Math.floor(this.chart.width / 2 / LETTER_WIDTH);
            const cut = (text) => (text.length > most ? `${text.slice(0, most - 1)}…` : text);
            const { label } = bars[index];
            return isSmall ? label.split(/: (.*)/, 2).map(cut) : cut(label);
        }
        const isSum = bars.some((bar) => bar.worst);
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
                    series(isSum ? _t("Worst cause") : _t("RPN"), (bar) => bar.worst ?? bar.sum, {
                        backgroundColor: "#714b67",
                    }),
                    ...(isSum ? [series(_t("RPN sum"), (bar) => bar.sum, { backgroundColor: "#9fb8c8" })] : []),
                ],
            },
            options: {
                indexAxis: "y",
                animation: false,
                maintainAspectRatio: false,
                interaction: { mode: "index", axis: "y", intersect: false },
                datasets: { bar: { grouped: false } },
                scales: {
                    y: { ticks: { autoSkip: false, callback: shorten } },
                    x: { beginAtZero: true, title: { display: true, text: String(_t("RPN")) } },
                    share: {
                        axis: "x",
                        position: "top",
                        min: 0,
                        max: 100,
                        grid: { display: false },
                        ticks: { callback: (value) => `${value}%` },
                    },
                },
                plugins: { legend: { position: "bottom" } },
                onClick: (_event, [hit]) =>
                    hit && this.open(model, bars[hit.index].id),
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
