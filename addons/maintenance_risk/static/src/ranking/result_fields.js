import { Component } from "@odoo/owl";
import { registry } from "@web/core/registry";
import { formatFloat } from "@web/core/utils/numbers";
import { standardFieldProps } from "@web/views/fields/standard_field_props";
import { CRITERIA, TERMS } from "./vocabulary";

/** Shows a ranking's snapshot. Every figure is the server's; this only rounds it. */
class ResultField extends Component {
    static template = "maintenance_risk.RankingResult";
    static props = standardFieldProps;
    criteria = CRITERIA;
    terms = TERMS;

    get snapshot() {
        return this.props.record.data[this.props.name];
    }

    get result() {
        return this.snapshot.result;
    }

    get elements() {
        return [...this.result.elements].sort((a, b) => a.rank - b.rank);
    }

    number(value, decimals = 3) {
        return value === null ? "–" : formatFloat(value, { digits: [16, decimals] });
    }

    percent(share) {
        return `${this.number(100 * share, 1)}%`;
    }

    triangle({ low, mid, high }) {
        return [low, mid, high]
            .map((value) => formatFloat(value, { digits: [16, 3], trailingZeros: false }))
            .join(" / ");
    }
}

class WorkingField extends ResultField {
    static template = "maintenance_risk.RankingWorking";
}

for (const [name, component] of [
    ["risk_ranking_result", ResultField],
    ["risk_ranking_working", WorkingField],
]) {
    registry.category("fields").add(name, {
        component,
        supportedTypes: ["json"],
        additionalClasses: ["d-block"],
    });
}
