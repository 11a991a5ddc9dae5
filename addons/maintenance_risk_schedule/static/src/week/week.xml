<?xml version="1.0" encoding="utf-8"?>
<templates xml:space="preserve">
    <t t-name="maintenance_risk_schedule.Week">
        <div class="o_action o_risk_week overflow-auto p-3" t-on-dragend="endDrag">
            <p t-if="!week.teams.length">There is no maintenance team yet.</p>
            <t t-else="">
                <div class="d-flex flex-wrap align-items-center gap-2 mb-2">
                    <h2 class="m-0 me-2" t-out="week.title"/>
                    <div class="btn-group">
                        <button type="button" class="btn btn-secondary" aria-label="Previous week" t-on-click="() => this.load(week.team_id, week.previous)"><i class="oi oi-chevron-left" aria-hidden="true"/></button>
                        <button type="button" class="btn btn-secondary" t-on-click="() => this.load(week.team_id, false)">Today</button>
                        <button type="button" class="btn btn-secondary" aria-label="Next week" t-on-click="() => this.load(week.team_id, week.next)"><i class="oi oi-chevron-right" aria-hidden="true"/></button>
                    </div>
                    <select class="form-select w-auto" aria-label="Team" t-on-change="(event) => this.open(+event.target.value, week.days[0].day)">
                        <option t-foreach="week.teams" t-as="team" t-key="team.id" t-att-value="team.id" t-att-selected="team.id === week.team_id" t-out="team.name"/>
                    </select>
                    <div class="ms-auto d-flex flex-wrap gap-2">
                        <button t-if="week.published" type="button" class="btn btn-secondary" t-on-click="(event) => this.once(event, this.print)">Print the Lists</button>
                        <t t-if="week.can_plan">
                            <button type="button" class="btn btn-secondary" t-on-click="() => this.openRecord('maintenance.team', week.team_id)">Hours and Members</button>
                            <button type="button" class="btn btn-secondary" t-on-click="() => this.action.doAction('maintenance_risk_schedule.absence_action')">Absences</button>
                            <t t-if="week.has_hours and !week.is_over">
                                <button t-if="week.published" type="button" class="btn btn-secondary" t-att-disabled="state.busy" t-on-click="(event) => this.once(event, this.unpublish)">Unpublish</button>
                                <button t-else="" type="button" class="btn btn-primary" t-att-disabled="state.busy" t-on-click="(event) => this.once(event, this.publish)">Publish</button>
                            </t>
                        </t>
                    </div>
                </div>
                <div t-if="!week.has_hours" class="alert alert-info" role="status">This team has no working hours, so its orders stand on their due dates. With hours, each gets a person and a start time by itself.</div>
                <p t-else="" class="fs-5 mb-2" name="headline" t-out="headline"/>
                <div t-if="week.published" class="alert alert-success py-2" role="status" name="published" t-out="outcome"/>
                <div t-if="week.first_checks and week.can_plan" class="alert alert-info py-2 d-flex flex-wrap align-items-center gap-2" role="status">
                    <span class="flex-grow-1" t-out="rampUp"/>
                    <button type="button" class="btn btn-primary" t-on-click="acceptRampUp">Accept the Ramp-Up</button>
                </div>
                <div class="o_risk_week_panels">
                    <div class="overflow-x-auto">
                        <table class="o_risk_week_grid">
                            <thead>
                                <tr>
                                    <td class="o_risk_person"/>
                                    <th t-foreach="week.days" t-as="day" t-key="day.day" scope="col" t-att-class="{ o_risk_quiet: isQuiet(day_index), 'text-muted': day.is_past }" t-out="day.name"/>
                                </tr>
                            </thead>
                            <tbody>
                                <tr t-foreach="week.rows" t-as="row" t-key="row_index">
                                    <th scope="row" class="text-break" t-out="row.name"/>
                                    <td t-foreach="row.cells" t-as="cell" t-key="cell.day" t-att-data-day="cell.day" t-att-data-person="row.id"
                                        t-att-class="{ o_risk_off: !cell.hours or week.days[cell_index].is_past, o_risk_over: cell.is_over, o_risk_target: state.target === `${row.id}/${cell_index}` }"
                                        t-on-dragover="(event) => this.dragOver(event, row, cell_index)" t-on-drop.prevent="() => this.drop(row, cell)">
                                        <div t-if="cell.is_away" class="small text-muted">Away</div>
                                        <div t-if="cell.hours or cell.booked" class="o_risk_load small" t-attf-style="--share: {{Math.min(1, cell.booked / (cell.hours || 1))}}">
                                            <t t-out="hours(cell.booked)"/><t t-if="row.is_member and week.has_hours"> / <t t-out="hours(cell.hours)"/></t> h
                                        </div>
                                        <t t-foreach="cell.cards" t-as="card" t-key="card.id"><t t-call="maintenance_risk_schedule.Card"/></t>
                                    </td>
                                </tr>
                            </tbody>
                        </table>
                        <p t-if="!week.rows.length" class="text-muted mt-2">The team has no members.</p>
                    </div>
                    <section t-if="week.misfits.length" name="misfits">
                        <h3>Does not fit</h3>
                        <t t-foreach="week.misfits" t-as="card" t-key="card.id"><t t-call="maintenance_risk_schedule.Card"/></t>
                        <button t-if="week.misfit_count > week.misfits.length" type="button" class="btn btn-link" t-on-click="() => this.action.doAction('maintenance_risk_schedule.misfit_action')">See them all</button>
                    </section>
                </div>
            </t>
        </div>
    </t>

    <t t-name="maintenance_risk_schedule.Card">
        <div t-attf-class="o_risk_order o_risk_order_{{card.zone or 0}}" t-att-class="{ 'opacity-50': card.is_done }" t-att-data-order="card.id"
             t-att-draggable="canMove(card) ? 'true' : 'false'" t-on-dragstart="(event) => this.drag(event, card)">
            <div class="d-flex flex-wrap align-items-center column-gap-1 small">
                <strong t-if="!card.why" t-out="card.start"/>
                <span t-if="card.zone" class="text-nowrap" t-out="zoneName(card.zone)"/>
                <span class="ms-auto text-nowrap">
                    <i t-if="card.is_done" class="fa fa-check" role="img" title="Closed" aria-label="Closed"/>
                    <button t-if="canMove(card) and card.is_pinned" type="button" title="Hand Back to Planning" aria-label="Hand Back to Planning" t-on-click="() => this.handBack(card)"><i class="fa fa-thumb-tack" aria-hidden="true"/></button>
                    <button t-if="canMove(card)" type="button" title="Move" aria-label="Move" t-on-click="() => this.askWhere(card)"><i class="fa fa-arrows" aria-hidden="true"/></button>
                </span>
            </div>
            <span t-if="card.is_hidden" t-out="card.name"/>
            <a t-else="" class="o_risk_order_name" draggable="false" t-attf-href="/odoo/maintenance.request/{{card.id}}" t-att-title="card.name"
               t-on-click.prevent="() => this.openRecord('maintenance.request', card.id)" t-out="card.name"/>
            <div class="small" t-out="lengthOf(card)"/>
            <div t-if="card.why" class="small"><div t-out="dates(card)"/><em t-out="card.why"/></div>
            <span t-elif="card.is_late" class="badge bg-900 text-white" t-att-title="card.due">Late</span>
            <span t-if="card.lacks_parts" class="badge bg-900 text-white">Parts missing</span>
        </div>
    </t>

    <t t-name="maintenance_risk_schedule.MoveDialog">
        <Dialog title="props.card.name" size="'md'">
            <div class="d-flex gap-3 mb-3">
                <label class="flex-grow-1">
                    <span>Person</span>
                    <select class="form-select" t-model="state.person">
                        <option t-foreach="props.people" t-as="person" t-key="person.id" t-att-value="'' + person.id" t-out="person.name"/>
                    </select>
                </label>
                <label>
                    <span>Day</span>
                    <input type="date" class="form-control" t-model="state.day" t-on-change="startAgain"/>
                </label>
            </div>
            <div t-if="state.question?.running" class="alert alert-warning" role="alert" t-out="state.question.running"/>
            <t t-elif="state.question">
                <div class="alert alert-warning" role="alert">
                    <strong t-out="lateWords"/>
                    <div class="text-prewrap" t-out="state.question.limits"/>
                </div>
                <label t-if="state.question.can_defer" class="d-block">
                    <span>Reason</span>
                    <textarea class="form-control" rows="2" t-model="state.reason"/>
                </label>
            </t>
            <t t-set-slot="footer">
                <button t-if="!state.question" type="button" class="btn btn-primary" t-att-disabled="state.busy or !state.day" t-on-click="() => this.move({})">Move</button>
                <button t-elif="state.question.running" type="button" class="btn btn-secondary" t-att-disabled="state.busy" t-on-click="() => this.move({ only_if_stopped: false })">Move It Anyway</button>
                <t t-else="">
                    <button t-if="state.question.can_defer" type="button" class="btn btn-primary" t-att-disabled="state.busy or !state.reason.trim()" t-on-click="() => this.move({ reason: state.reason })">Move and Ask to Defer</button>
                    <button type="button" class="btn btn-secondary" t-att-disabled="state.busy" t-on-click="() => this.move({ leave_late: true })">Move and Leave It Late</button>
                </t>
                <button type="button" class="btn btn-secondary" t-on-click="() => props.close()">Discard</button>
            </t>
        </Dialog>
    </t>
</templates>
