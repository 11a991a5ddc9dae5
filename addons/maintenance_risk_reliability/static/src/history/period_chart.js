import { Component, xml } from "@odoo/owl";
import { useChart } from "@maintenance_risk/fields/chart_hook";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { standardFieldProps } from "@web/views/fields/standard_field_props";

const MAIN = "#714b67";
const SECOND = "#5b8aa6";

const line = (label, data, colour, more) => ({
    type: "line",
    label: String(label),
    data,
    borderColor: colour,
    backgroundColor: colour,
    pointRadius: 0,
    ...more,
});
const axis = (text, more) => ({ title: { display: true, text: String(text) }, ...more });

function curve({ curve, observed }) {
    const points = curve.map(([x, share]) => ({ x, y: 100 * share }));
    const ends = [points[0], points.at(-1)].map(({ x }) => ({ x, y: 100 * observed }));
    return {
        datasets: [line(_t("A(t)"), points, MAIN), line(_t("Observed"), ends, SECOND, { borderDash: [6, 4] })],
        scales: {
            x: axis(_t("Hours from now"), { type: "linear", max: ends[1].x, ticks: { includeBounds: false } }),
            y: { max: 100, ticks: { callback: (value) => `${value}%` } },
        },
    };
}

function histogram({ labels, counts, expected }) {
    return {
        labels,
        datasets: [
            line(_t("Exponential law"), expected, SECOND, { pointRadius: 2 }),
            { label: String(_t("Counted")), data: counts, backgroundColor: MAIN },
        ],
        scales: { x: axis(_t("Hours")), y: { beginAtZero: true, ticks: { precision: 0 } } },
    };
}

/** A period's A(t), or a histogram of its times, with a sentence on what it shows. */
class PeriodChart extends Component {
    static props = standardFieldProps;
    static template = xml`
        <t t-if="chart">
            <h5 class="mt-3" t-esc="chart.title"/>
            <div t-if="chart.curve or chart.counts" class="o_risk_chart position-relative">
                <canvas t-ref="canvas" role="img" t-att-aria-label="chart.title"/>
            </div>
            <p class="text-muted small" t-esc="chart.note"/>
        </t>`;

    setup() {
        useChart(
            () => this.chart,
            (chart) => {
                const { scales, ...data } = (chart.curve ? curve : histogram)(chart);
                const plugins = { legend: { position: "bottom" } };
                return { type: chart.curve ? "line" : "bar", data, options: { animation: false, maintainAspectRatio: false, scales, plugins } };
            }
        );
    }

    get chart() {
        return this.props.record.data[this.props.name];
    }
}

registry.category("fields").add("risk_period_chart", {
    component: PeriodChart,
    supportedTypes: ["json"],
    additionalClasses: ["d-block"],
});
