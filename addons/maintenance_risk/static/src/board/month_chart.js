import { Component, xml } from "@odoo/owl";
import { useChart } from "../fields/chart_hook";

export const ZONE_COLOURS = {
    1: "#8fcb9b",
    2: "#c5dc78",
    3: "#f7d44c",
    4: "#f79a42",
    5: "#c62828",
};

/** Stacked bars by month. A series with `line` is drawn across them; one with `open` is clickable. */
export class MonthChart extends Component {
    static props = { label: String, months: Array, series: Array };
    static template = xml`
        <div class="o_risk_month_chart position-relative"><canvas t-ref="canvas" role="img" t-att-aria-label="props.label"/></div>`;

    setup() {
        useChart(
            () => this.props.series,
            (series) => this.configure(series)
        );
    }

    configure(series) {
        return {
            type: "bar",
            data: {
                labels: this.props.months,
                datasets: series.map(({ label, values, colour, line }) => ({
                    label: String(label),
                    data: values.map((value) => Math.round(value * 10) / 10),
                    backgroundColor: colour,
                    borderColor: colour,
                    order: line ? 0 : 1,
                    ...(line && { type: "line", stack: "line", pointRadius: 2, borderWidth: 2 }),
                })),
            },
            options: {
                animation: false,
                maintainAspectRatio: false,
                scales: {
                    x: { stacked: true, grid: { display: false }, ticks: { maxRotation: 0 } },
                    y: { stacked: true, beginAtZero: true, ticks: { precision: 0 } },
                },
                plugins: {
                    legend: { position: "bottom", labels: { boxWidth: 12 } },
                    tooltip: { mode: "index" },
                },
                onClick: (_event, [bar]) => bar && series[bar.datasetIndex].open?.(bar.index),
            },
        };
    }
}
