import { Component, onWillStart, useState } from "@odoo/owl";
import { router } from "@web/core/browser/router";
import { ConfirmationDialog } from "@web/core/confirmation_dialog/confirmation_dialog";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { KeepLast } from "@web/core/utils/concurrency";
import { useService } from "@web/core/utils/hooks";
import { useSetupAction } from "@web/search/action_hook";
import { formatFloatTime } from "@web/views/fields/formatters";
import { standardActionServiceProps } from "@web/webclient/actions/action_service";
import { MoveDialog } from "./move_dialog";

const WEEK = "maintenance.risk.week";

/** People by days. The server decides and checks everything; this shows it and passes moves on. */
class Week extends Component {
    static template = "maintenance_risk_schedule.Week";
    static props = standardActionServiceProps;

    setup() {
        this.orm = useService("orm");
        this.action = useService("action");
        this.dialog = useService("dialog");
        this.notification = useService("notification");
        this.state = useState({ week: null, target: null, busy: false });
        this.loading = new KeepLast();
        useSetupAction({ getLocalState: () => ({ place: this.place }) });
        onWillStart(() => this.start());
    }

    /** The address names the team and the week, so that Back and a reload keep them. */
    async start() {
        const { team, week } = router.current.actionStack?.find((each) => each.week) ?? router.current;
        const place = this.props.state?.place ?? [Number(team) || false, week ?? false];
        // An old address may name a team that is gone, or is another company's.
        await this.load(...place).catch(() => this.load(false, false));
        await this.catchUp();
    }

    get week() {
        return this.state.week;
    }

    get place() {
        return [this.week.team_id ?? false, this.week.days?.[0].day ?? false];
    }

    async load(...place) {
        const call = this.orm.call(WEEK, "read_week", place.length ? place : this.place);
        this.state.week = await this.loading.add(call);
        const [team, week] = this.place;
        this.props.updateActionState?.({ team, week });
    }

    async open(team, day) {
        await this.load(team, day);
        await this.catchUp();
    }

    /** The scheduled action may not have caught up with the latest changes. */
    async catchUp() {
        const { can_plan, has_hours, team_id } = this.week;
        if (can_plan && has_hours && await this.orm.call(WEEK, "reschedule", [team_id])) {
            await this.load();
        }
    }

    hours(value) {
        return formatFloatTime(value);
    }

    /** Days with neither hours nor work, such as a weekend, take little room. */
    isQuiet(index) {
        return this.week.rows.every(({ cells }) => !cells[index].hours && !cells[index].cards.length);
    }

    get headline() {
        const { week } = this;
        const sentences = [
            _t("%(booked)s of the crew's %(crew)s hours are booked.", {
                booked: this.hours(week.booked_hours),
                crew: this.hours(week.crew_hours),
            }),
        ];
        if (week.reserve_percent) {
            sentences.push(_t("That leaves out %s% of each shift, for breakdowns.", week.reserve_percent));
        }
        if (week.overloaded_days) {
            sentences.push(_t("Overbooked shifts: %s.", week.overloaded_days));
        }
        if (week.misfit_count) {
            sentences.push(_t("Orders that do not fit: %s.", week.misfit_count));
        }
        if (week.missing_hours) {
            sentences.push(_t("Another %s hours would clear those that lack only time.", this.hours(week.missing_hours)));
        }
        return sentences.join(" ");
    }

    get outcome() {
        const { published } = this.week;
        return _t(
            "Published by %(by)s on %(on)s. Done within the week: %(done)s of %(orders)s orders, and %(hours_done)s of %(hours)s hours.",
            {
                ...published,
                done: published.orders_done,
                hours: this.hours(published.hours),
                hours_done: this.hours(published.hours_done),
            },
        );
    }

    get rampUp() {
        return _t(
            "First inspections that the crew cannot do at once: %s. They are spread over the coming weeks, the riskiest first, and count as late until you accept that.",
            this.week.first_checks,
        );
    }

    dates({ due, planned }) {
        const parts = [due && _t("Due %s", due), planned ? _t("planned for %s", planned) : _t("not placed")];
        return parts.filter(Boolean).join(", ");
    }

    lengthOf({ hours }) {
        return _t("Takes %s h", this.hours(hours));
    }

    zoneName(zone) {
        return _t("Zone %s", zone);
    }

    canMove(card) {
        return Boolean(this.week.can_plan && this.week.has_hours && card.can_move);
    }

    drag(event, card) {
        this.dragged = card;
        event.dataTransfer.effectAllowed = "move";
        event.dataTransfer.setData("text/plain", card.name);
    }

    dragOver(event, row, index) {
        if (this.dragged && row.is_member && !this.week.days[index].is_past) {
            event.preventDefault();
            this.state.target = `${row.id}/${index}`;
        }
    }

    endDrag() {
        this.dragged = this.state.target = null;
    }

    async drop(row, cell) {
        const card = this.dragged;
        this.endDrag();
        if (card && (card.person_id !== row.id || card.day !== cell.day)) {
            const question = await this.move(card, row.id, cell.day);
            if (question) {
                this.askWhere({ ...card, person_id: row.id, day: cell.day }, question);
            }
        }
    }

    /** Resolves to what the server says against it, if it is past the due date or outside a shutdown. */
    async move(card, person, day, answer = {}) {
        const result = await this.orm.call(WEEK, "move_order", [card.id, person, day], {
            only_if_stopped: true,
            ...answer,
        });
        if (!result.moved) {
            return result;
        }
        if (answer.reason) {
            this.notification.add(_t("Moved. The due date stands until another planner approves."));
        }
        await this.load();
    }

    askWhere(card, question) {
        this.dialog.add(MoveDialog, {
            card,
            question,
            people: this.week.rows.filter((row) => row.is_member),
            day: card.day || this.week.days.find((day) => !day.is_past)?.day || "",
            move: (...where) => this.move(card, ...where),
        });
    }

    async handBack({ id }) {
        await this.orm.call("maintenance.request", "action_risk_hand_back", [[id]]);
        await this.open(...this.place);
    }

    openRecord(model, id) {
        const action = { type: "ir.actions.act_window", res_model: model, views: [[false, "form"]] };
        return this.action.doAction({ ...action, res_id: id });
    }

    acceptRampUp() {
        this.dialog.add(ConfirmationDialog, {
            title: _t("Accept the Ramp-Up"),
            body: _t(
                "Each first inspection becomes due on the day for which it is scheduled, as far as its zone allows a deferral. This is recorded in your name.",
            ),
            confirmLabel: _t("Accept"),
            cancel: () => {},
            confirm: async () => {
                const result = await this.orm.call(WEEK, "accept_ramp_up", [this.week.team_id]);
                this.notification.add(
                    _t("Deferred: %(deferred)s. Still late, by their zone's limit: %(still_late)s.", result),
                );
                await this.load();
            },
        });
    }

    /** Publish and Unpublish take each other's place, so a double click could hit both. */
    async once(event, work) {
        if (event.detail > 1 || this.state.busy) {
            return;
        }
        this.state.busy = true;
        try {
            await work.call(this);
        } finally {
            this.state.busy = false;
        }
    }

    async publish() {
        const printing = await this.orm.call(WEEK, "publish", this.place);
        await this.load();
        await this.action.doAction(printing);
    }

    async print() {
        await this.action.doAction(await this.orm.call(WEEK, "action_print", [[this.week.week_id]]));
    }

    async unpublish() {
        await this.orm.call(WEEK, "action_unpublish", [[this.week.week_id]]);
        await this.open(...this.place);
    }
}

registry.category("actions").add("maintenance_risk_schedule.week", Week);
