import { Component, onWillUpdateProps, useEffect, useRef, useState } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { MarkButtons } from "./mark_buttons";

const ROOT = "system";
// How many nodes are drawn before the user unfolds any.
const FIRST_NODES = { wide: 150, small: 20 };
const MAX_MATCHES = 100;

/**
 * The network as a tree from the system down to the causes. A shared cause is drawn under each of
 * its modes, so a card is known by its `place`: the keys from the system down to it.
 */
export class NetworkDrawing extends Component {
    static template = "maintenance_risk.NetworkDrawing";
    static components = { MarkButtons };
    static props = { network: Object, evidence: Object, mark: Function, sought: [Object, { value: null }] };

    setup() {
        this.root = useRef("root");
        this.state = useState({ open: this.firstOpen(), current: ROOT, search: "" });
        onWillUpdateProps(({ sought }) => {
            if (sought !== this.props.sought) {
                this.reveal(sought.key);
            }
        });
        useEffect(
            () => {
                if (this.revealed) {
                    this.revealed = false;
                    const card = this.root.el.querySelector(".o_risk_node[tabindex='0']");
                    card.focus({ preventScroll: true });
                    card.scrollIntoView({ block: "center", inline: "nearest" });
                }
            },
            () => [this.props.sought]
        );
    }

    node(key) {
        return this.props.network.byKey.get(key);
    }

    /** Whole levels, for as long as they fit. */
    firstOpen() {
        const open = { [ROOT]: true };
        let room = FIRST_NODES[this.env.isSmall ? "small" : "wide"];
        for (let level = [ROOT]; level.length; ) {
            const next = level.flatMap((key) => this.node(key).parents);
            room -= next.length;
            if (room < 0) {
                break;
            }
            level.forEach((key) => (open[key] = true));
            level = next;
        }
        return open;
    }

    /** The nodes with these keys, and all that they lead to. */
    above(keys) {
        const found = new Set(keys);
        for (const node of this.props.network.nodes) {
            if (node.parents.some((key) => found.has(key))) {
                found.add(node.key);
            }
        }
        return found;
    }

    reveal(key) {
        const above = this.above([key]);
        const path = [ROOT];
        while (path.at(-1) !== key) {
            path.push(this.node(path.at(-1)).parents.find((parent) => above.has(parent)));
        }
        above.forEach((other) => (this.state.open[other] = true));
        Object.assign(this.state, { current: path.join("/"), search: "" });
        this.revealed = true;
    }

    get matches() {
        const text = this.state.search.trim().toLowerCase();
        const fits = (node) => [node.name, ...node.effects].some((name) => name.toLowerCase().includes(text));
        return text ? this.props.network.nodes.filter(fits) : null;
    }

    get searchNote() {
        const count = this.matches?.length;
        if (count > MAX_MATCHES) {
            return _t("The first %(shown)s of %(count)s matches.", { shown: MAX_MATCHES, count });
        }
        return count === 0 ? _t("Nothing has this name.") : "";
    }

    /** The cards to draw. A search unfolds the way to its matches, and hides the rest. */
    get tree() {
        const matches = this.matches?.slice(0, MAX_MATCHES);
        const found = matches && this.above(matches.map((node) => node.key));
        const { current, open } = this.state;
        const currentKey = current.split("/").at(-1);
        let hasCurrent = false;
        const card = (key, place, searching) => {
            const node = this.node(key);
            const onTheWay = searching ? node.parents.filter((parent) => found.has(parent)) : [];
            const shown = onTheWay.length ? onTheWay : open[key] ? node.parents : [];
            hasCurrent ||= place === current;
            return {
                node,
                place,
                tabindex: place === current ? 0 : -1,
                twin: key === currentKey && place !== current,
                foldable: node.parents.length > 0 && !onTheWay.length,
                below: shown.map((parent) => card(parent, `${place}/${parent}`, onTheWay.length > 0)),
            };
        };
        const tree = card(ROOT, ROOT, !!found);
        return hasCurrent ? tree : { ...tree, tabindex: 0 };
    }

    kindName({ kind }) {
        return { system: "", component: _t("Component"), mode: _t("Failure mode") }[kind];
    }

    sharedNote({ places }) {
        return _t("One event, shared by %s modes", places.length);
    }

    toggle(key) {
        this.state.open[key] = !this.state.open[key];
    }

    /** The arrows move between cards; Tab reaches only the buttons of the current one. */
    onKeydown(event, { node, below, foldable }) {
        const card = event.currentTarget;
        const cards = [...this.root.el.querySelectorAll(".o_risk_node")];
        const index = cards.indexOf(card);
        const parent = card.parentElement.parentElement.closest("li")?.firstElementChild;
        const move = {
            ArrowDown: () => cards[index + 1]?.focus(),
            ArrowUp: () => cards[index - 1]?.focus(),
            ArrowRight: () => (below.length ? cards[index + 1].focus() : foldable && this.toggle(node.key)),
            ArrowLeft: () => (below.length && foldable ? this.toggle(node.key) : parent?.focus()),
            Home: () => cards[0].focus(),
            End: () => cards.at(-1).focus(),
        }[event.key];
        if (move && !event.altKey && !event.ctrlKey && !event.metaKey) {
            event.preventDefault();
            event.stopPropagation();
            move();
        }
    }
}
