import { App, Component, reactive, useExternalListener, useState, useSubEnv, whenReady } from "@odoo/owl";
import { progressOf } from "@maintenance_risk/orders/line/checklist_line";
import { localization } from "@web/core/l10n/localization";
import {
    _t,
    appTranslateFn,
    translatedTerms,
    translatedTermsGlobal,
    translationLoaded,
} from "@web/core/l10n/translation";
import { getTemplate } from "@web/core/templates";
import { MachineScreen } from "./machine_screen";
import { enterDraft, OrderScreen } from "./order_screen";
import { Outbox } from "./outbox";
import { Storage } from "./storage";
import { withWaiting } from "./waiting";

const PAGE = "/risk/field";
const RETRY_MS = 20_000;
const REFRESH_MS = 300_000;
const { document, history, location, navigator } = globalThis;

function placeInAddress() {
    const query = new URLSearchParams(location.search);
    const id = (name) => (/^\d{1,9}$/.test(query.get(name)) ? Number(query.get(name)) : null);
    return { order: id("order"), machine: id("machine") };
}

class FieldPage extends Component {
    static template = "maintenance_risk_field.FieldPage";
    static components = { MachineScreen, OrderScreen };
    static props = {};

    setup() {
        this.outbox = this.env.outbox;
        this.state = useState(this.outbox.state);
        this.place = useState(placeInAddress());
        this.progressOf = progressOf;
        useSubEnv({ go: this.go.bind(this) });
        useExternalListener(window, "popstate", () => this.arrive());
        useExternalListener(window, "online", () => this.outbox.send());
        useExternalListener(document, "visibilitychange", () => document.hidden || this.outbox.send());
        setInterval(() => this.state.link !== "online" && this.outbox.send(), RETRY_MS);
        setInterval(() => document.hidden || this.outbox.send(), REFRESH_MS);
        this.outbox.scan(this.place.machine);
    }

    go(place) {
        history.pushState(null, "", `${PAGE}?${new URLSearchParams(place)}`);
        this.arrive();
    }

    arrive() {
        Object.assign(this.place, placeInAddress());
        window.scrollTo(0, 0);
        if (this.place.machine) {
            this.outbox.scan(this.place.machine);
        }
    }

    get own() {
        return this.state.entries.filter((entry) => entry.user === this.state.work?.user.id);
    }

    get othersWaiting() {
        const others = this.state.entries.filter((entry) => entry.user !== this.state.work?.user.id);
        const names = [...new Set(others.map((entry) => entry.userName))].join(", ");
        const words = { names, count: others.length };
        return names && _t("Not sent, until %(names)s logs in on this phone: %(count)s.", words);
    }

    get notices() {
        return this.state.notices.filter((notice) => notice.user === this.state.work?.user.id);
    }

    ordersWhere(test) {
        const { own } = this;
        return this.state.work.orders.filter(test).map((order) => withWaiting(order, own));
    }

    /** A finding that stops the machine counts on this phone before it is sent. */
    warningFor(machineId) {
        const answers = this.own.filter(({ kind, machine }) => kind === "answer" && machine === machineId);
        const latest = [...new Map(answers.map((entry) => [entry.line, entry.whole])).values()];
        const stopped = latest.some(({ result, severity }) => result === "finding" && severity === "stop");
        const unsent = stopped && _t("Do not run this machine. Your finding is not sent yet, so tell the operator yourself.");
        return [this.state.work.machines[machineId]?.warning, unsent].filter(Boolean).join("\n");
    }

    get loginAddress() {
        return `/web/login?${new URLSearchParams({ redirect: location.pathname + location.search })}`;
    }

    get worksOffline() {
        return Boolean(navigator.serviceWorker);
    }

    get isKept() {
        return Boolean(navigator.serviceWorker?.controller);
    }

    async logOut() {
        await this.outbox.send();
        if (this.state.link === "offline") {
            this.state.problem = _t("Changing the user needs a signal. Until then, all is entered in this name.");
            return;
        }
        await this.outbox.forgetWork();
        location.assign(`/web/session/logout?redirect=${encodeURIComponent(`/web/login?redirect=${PAGE}`)}`);
    }
}

whenReady(async () => {
    const target = document.querySelector(".o_risk_field");
    const { terms, decimalPoint } = JSON.parse(target.dataset.settings);
    Object.assign(translatedTermsGlobal, terms);
    translatedTerms[translationLoaded] = true;
    localization.decimalPoint = decimalPoint;
    const state = reactive({ entries: [], work: null, notices: [], link: "trying", problem: "" });
    let outbox;
    try {
        outbox = new Outbox(await Storage.open(), state, placeInAddress().order);
        await outbox.load();
    } catch {
        target.textContent = _t("This browser lets the page store nothing. Leave private mode, or free some space.");
        return;
    }
    await enterDraft(outbox);
    await new App(FieldPage, { env: { outbox }, getTemplate, translateFn: appTranslateFn }).mount(target);
    navigator.storage?.persist?.();
    const keepPage = () => navigator.serviceWorker?.register(`${PAGE}/worker.js`, { scope: PAGE }).catch(() => {});
    keepPage();
    // The signal may have gone before the first copy was whole.
    setInterval(() => navigator.serviceWorker?.controller || keepPage(), RETRY_MS);
});
