import { Component, xml } from "@odoo/owl";
import { registry } from "@web/core/registry";
import { standardFieldProps } from "@web/views/fields/standard_field_props";
import { useChart } from "@maintenance_risk/fields/chart_hook";
import { formatExact } from "@maintenance_risk/fields/exact_numbers";

const MAIN = "#714b67";
const OBSERVED = "#017e84";
const SHADE = "rgba(113, 75, 103, 0.15)";
const LINE = { showLine: true, pointRadius: 0, pointHitRadius: 6, pointStyle: "line" };
const STYLES = {
    line: { ...LINE, borderColor: MAIN, borderWidth: 2 },
    level: { ...LINE, borderColor: "#777777", borderWidth: 1.5, borderDash: [6, 4] },
    steps: { ...LINE, borderColor: OBSERVED, borderWidth: 1.5, stepped: "before" },
    bound: { ...LINE, borderWidth: 0 },
    // Shaded down to the series before it.
    band: { ...LINE, borderWidth: 0, backgroundColor: SHADE, fill: "-1", pointStyle: "rect" },
    dots: { backgroundColor: OBSERVED, borderWidth: 0, pointRadius: 2.5 },
    best: { backgroundColor: OBSERVED, borderWidth: 0, pointRadius: 6, order: -1 },
    today: { borderColor: "#b35c00", borderWidth: 2, pointRadius: 7, pointStyle: "rectRot", order: -2 },
};

function number(value, digits = 4) {
    const extreme = value && Math.abs(Math.log10(Math.abs(value))) > 6;
    return extreme ? value.toExponential(1) : formatExact(value, digits);
}

const percent = (share) => `${number(100 * share, 6)}%`;

/** Ticks at 1, 2 and 5, or only at powers of ten where there are many. Chart.js picks odd ones. */
function roundTicks(axis) {
    const [first, last] = [Math.floor(Math.log10(axis.min)), Math.ceil(Math.log10(axis.max))];
    const values = [];
    for (let power = first; power <= last; power++) {
        values.push(...(last - first > 3 ? [1] : [1, 2, 5]).map((digit) => Number(`${digit}e${power}`)));
    }
    const inside = values.filter((value) => axis.min <= value && value <= axis.max);
    if (inside.length > 2) {
        axis.ticks = inside.map((value) => ({ value }));
    }
}

function xScale({ title, logarithmic }) {
    return {
        ...(logarithmic && { type: "logarithmic", afterBuildTicks: roundTicks }),
        title: { display: true, text: title },
        ticks: { callback: (value) => number(value, 7), maxRotation: 0 },
    };
}

/** On probability paper, `shares` pairs heights with the shares of failed parts they stand for. */
function yScale({ title, min, max, shares, percent: inPercent }, series) {
    const scale = { min, max, title: { display: !!title, text: title } };
    if (!shares) {
        return { ...scale, ticks: { callback: (value) => (inPercent ? percent : number)(value) } };
    }
    const heights = series.slice(0, 2).flatMap(({ points }) => points.map(([, y]) => y));
    const [low, high] = [Math.min(...heights) - 0.5, Math.max(...heights) + 0.5];
    const shown = new Map(shares.filter(([height]) => low <= height && height <= high));
    return {
        ...scale,
        min: low,
        max: high,
        afterBuildTicks: (axis) => (axis.ticks = [...shown.keys()].map((value) => ({ value }))),
        ticks: { callback: (height) => percent(shown.get(height)) },
    };
}

function configure({ title, x, y, series }) {
    const describe = ({ dataset, parsed }) => {
        const value = y.percent ? `${number(100 * parsed.y)}%` : number(parsed.y);
        const place = y.shares ? number(parsed.x) : `${number(parsed.x)}: ${value}`;
        return dataset.label ? `${dataset.label}, ${place}` : place;
    };
    return {
        type: "scatter",
        data: {
            datasets: series.map(({ style, label, points }) => ({
                ...STYLES[style],
                label,
                data: points.map(([x, y]) => ({ x, y })),
            })),
        },
        options: {
            animation: false,
            maintainAspectRatio: false,
            scales: { x: xScale(x), y: yScale(y, series) },
            plugins: {
                title: { display: true, text: title },
                legend: {
                    position: "bottom",
                    labels: { usePointStyle: true, boxHeight: 8, filter: ({ text }) => text },
                },
                tooltip: { callbacks: { label: describe } },
            },
        },
    };
}

class LifeChart extends Component {
    static props = { chart: Object };
    static template = xml`
        <div class="position-relative"><canvas t-ref="canvas" role="img" t-att-aria-label="props.chart.title"/></div>`;

    setup() {
        useChart(() => this.props.chart, configure);
    }
}

/** A life study's charts. The server supplies every point and every word. */
class LifeChartsField extends Component {
    static props = standardFieldProps;
    static components = { LifeChart };
    static template = xml`
        <div class="o_risk_life_charts">
            <t t-foreach="props.record.data[props.name] || []" t-as="chart" t-key="chart_index">
                <LifeChart chart="chart"/>
            </t>
        </div>`;
}

registry.category("fields").add("risk_life_charts", {
    component: LifeChartsField,
    supportedTypes: ["json"],
    additionalClasses: ["d-block"],
});
