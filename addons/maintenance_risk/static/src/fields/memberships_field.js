import { Component, xml } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { standardFieldProps } from "@web/views/fields/standard_field_props";
import { useChart } from "./chart_hook";

const COLOURS = ["#714b67", "#9fb8c8"];

/** A bar chart of how strongly the result belongs to each grade. */
class MembershipsField extends Component {
    static props = standardFieldProps;
    static template = xml`
        <div class="o_risk_chart position-relative"><canvas t-ref="canvas" role="img" t-att-aria-label="title"/></div>`;

    setup() {
        this.title = _t("How strongly the risk belongs to each grade");
        useChart(
            () => this.props.record.data[this.props.name],
            (data) => this.configure(data)
        );
    }

    configure({ labels, series }) {
        return {
            type: "bar",
            data: {
                labels: labels.map((label) => [label].flat()),
                datasets: series.map(({ label, shares }, index) => ({
                    label,
                    data: shares.map((share) => Math.round(share * 1000) / 10),
                    backgroundColor: COLOURS[index],
                })),
            },
            options: {
                animation: false,
                maintainAspectRatio: false,
                scales: {
                    x: { ticks: { maxRotation: 0, autoSkip: false } },
                    y: { beginAtZero: true, ticks: { callback: (value) => `${value}%` } },
                },
                plugins: {
                    title: { display: true, text: String(this.title) },
                    legend: { position: "bottom" },
                },
            },
        };
    }
}

registry.category("fields").add("risk_memberships", {
    component: MembershipsField,
    supportedTypes: ["json"],
    additionalClasses: ["d-block"],
});
