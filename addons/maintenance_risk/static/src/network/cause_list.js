import { Component, useState } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { MarkButtons } from "./mark_buttons";

const PAGE = 10;

/** The causes, the likeliest first, with where each one's starting figure came from. */
export class CauseList extends Component {
    static template = "maintenance_risk.CauseList";
    static components = { MarkButtons };
    static props = {
        network: Object,
        evidence: Object,
        mark: Function,
        seek: Function,
        putOnRequest: { type: Function, optional: true },
    };

    setup() {
        this.state = useState({ limit: PAGE });
    }

    get causes() {
        const { causes, byKey } = this.props.network;
        return causes.slice(0, this.state.limit).map((key) => byKey.get(key));
    }

    get caption() {
        const { causes, nodes, observed } = this.props.network;
        if (!observed.length) {
            return _t("Nothing is marked, so this is each cause's probability from the sheet.");
        }
        return causes.length < nodes.filter((node) => node.kind === "cause").length
            ? _t("How likely each cause is in this case. Only those that can lead to what failed are listed. Several can be present at once, so they need not add up to 100%.")
            : _t("How likely each cause is in this case. Several can be present at once, so they need not add up to 100%.");
    }

    get effectsCaption() {
        const { effects, effect_count } = this.props.network;
        const meaning = _t("The probability that any failure mode with this effect has occurred.");
        const counts = { shown: effects.length, total: effect_count };
        return effects.length < effect_count
            ? `${meaning} ${_t("The %(shown)s most severe of %(total)s.", counts)}`
            : meaning;
    }

    origin({ before_text, source }) {
        return this.props.network.observed.length
            ? _t("Before: %(probability)s, %(source)s", { probability: before_text, source })
            : _t("Probability: %s", source);
    }

    showMore() {
        this.state.limit *= 3;
    }
}
