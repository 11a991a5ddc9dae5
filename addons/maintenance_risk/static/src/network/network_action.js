import { Component, markRaw, onWillStart, useState } from "@odoo/owl";
import { browser } from "@web/core/browser/browser";
import { _t } from "@web/core/l10n/translation";
import { downloadFile } from "@web/core/network/download";
import { registry } from "@web/core/registry";
import { KeepLast } from "@web/core/utils/concurrency";
import { useService } from "@web/core/utils/hooks";
import { useSetupAction } from "@web/search/action_hook";
import { Layout } from "@web/search/layout";
import { standardActionServiceProps } from "@web/webclient/actions/action_service";
import { CauseList } from "./cause_list";
import { NetworkDrawing } from "./network_drawing";
import { ProposalDialog } from "./proposal_dialog";

const SHEET = "maintenance.risk.fmea";
const REQUEST = "maintenance.request";

/** A sheet's network beside its likeliest causes. The marks live only on this screen. */
class NetworkAction extends Component {
    static template = "maintenance_risk.NetworkAction";
    static components = { CauseList, Layout, NetworkDrawing };
    static props = standardActionServiceProps;

    setup() {
        this.orm = useService("orm");
        this.action = useService("action");
        this.dialog = useService("dialog");
        this.loading = new KeepLast();
        this.state = useState({
            sheetId: null,
            evidence: {},
            network: null,
            busy: false,
            pane: this.requestId ? "causes" : "drawing",
            sought: null,
        });
        useSetupAction({
            getLocalState: () => ({ sheetId: this.state.sheetId, evidence: this.state.evidence }),
        });
        onWillStart(async () => {
            this.starts = await this.loadStarts();
            const { sheet_id, evidence } = this.starts[0];
            await this.show(this.props.state?.sheetId ?? sheet_id, this.props.state?.evidence ?? evidence);
        });
    }

    get requestId() {
        return null;
    }

    get activeId() {
        return this.props.action.context.active_id;
    }

    async loadStarts() {
        return [{ sheet_id: this.activeId, evidence: {} }];
    }

    /** The choice is remembered, so that next time the list is one click away. */
    get ratingsKey() {
        return `maintenance_risk.network_from_occurrence.${this.state.sheetId}`;
    }

    get question() {
        return { evidence: this.state.evidence, from_occurrence: this.fromOccurrence };
    }

    get hasMarks() {
        return Object.keys(this.state.evidence).length > 0;
    }

    get answer() {
        const { causes, byKey } = this.state.network;
        const [first, second] = causes.slice(0, 2).map((key) => byKey.get(key));
        if (!first) {
            return "";
        }
        const words = { cause: first.name, place: first.places[0].text, probability: first.after_text };
        return second?.after_text === first.after_text
            ? _t("Several causes are the likeliest, at %(probability)s each.", words)
            : _t("The likeliest cause is “%(cause)s” (%(place)s), at %(probability)s.", words);
    }

    show(sheetId, evidence) {
        this.state.sheetId = sheetId;
        this.fromOccurrence = !!browser.localStorage.getItem(this.ratingsKey);
        return this.observe(evidence);
    }

    async observe(evidence) {
        Object.assign(this.state, { evidence, busy: true });
        const { sheetId } = this.state;
        if (!sheetId) {
            return;
        }
        const network = await this.loading.add(
            this.orm.call(SHEET, "network_read", [sheetId], { ...this.question, approved: !!this.requestId })
        );
        const byKey = new Map(network.nodes.map((node) => [node.key, node]));
        Object.assign(this.state, { network: markRaw({ ...network, byKey, sheetId }), busy: false });
    }

    /** Marking a node as it is marked already takes the mark back. */
    mark(key, failed) {
        const { [key]: present, ...others } = this.state.evidence;
        return this.observe(present === failed ? others : { ...others, [key]: failed });
    }

    chooseSheet(event) {
        const { sheet_id, evidence } = this.starts[event.target.selectedIndex];
        return this.show(sheet_id, evidence);
    }

    useRatings(use) {
        if (use) {
            browser.localStorage.setItem(this.ratingsKey, "1");
        } else {
            browser.localStorage.removeItem(this.ratingsKey);
        }
        return this.show(this.state.sheetId, this.state.evidence);
    }

    seek(key) {
        Object.assign(this.state, { pane: "drawing", sought: { key } });
    }

    openRows() {
        return this.action.doAction(this.state.network.problem.rows_action);
    }

    openSheet() {
        return this.action.doAction({
            type: "ir.actions.act_window",
            res_model: SHEET,
            res_id: this.state.sheetId,
            views: [[false, "form"]],
        });
    }

    async download() {
        const { name, content } = await this.orm.call(SHEET, "network_export", [this.state.sheetId], {
            from_occurrence: this.fromOccurrence,
        });
        await downloadFile(new Blob([content]), name, "application/xml");
    }

    async propose() {
        const [{ sheetId }, question] = [this.state, this.question];
        this.dialog.add(ProposalDialog, {
            proposals: await this.orm.call(SHEET, "network_proposals", [sheetId], question),
            accept: async (ratings) => {
                await this.orm.call(SHEET, "network_accept", [sheetId, ratings], question);
                await (this.requestId ? this.openSheet() : this.env.config.historyBack());
            },
        });
    }
}

/** The same, starting from what a corrective request says failed. */
class RequestNetworkAction extends NetworkAction {
    setup() {
        super.setup();
        this.notification = useService("notification");
    }

    get requestId() {
        return this.activeId;
    }

    async loadStarts() {
        return this.requestId
            ? this.orm.call(REQUEST, "risk_network_starts", [this.requestId])
            : super.loadStarts();
    }

    async putOnRequest({ row_id, mode_id }) {
        const values = { risk_failure_mode_id: mode_id, risk_cause_id: row_id };
        await this.orm.write(REQUEST, [this.requestId], values);
        this.notification.add(_t("The cause is on the request."), { type: "success" });
        this.env.config.historyBack();
    }
}

registry
    .category("actions")
    .add("maintenance_risk.network", NetworkAction)
    .add("maintenance_risk.request_network", RequestNetworkAction);
