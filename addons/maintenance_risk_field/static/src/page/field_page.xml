<?xml version="1.0" encoding="utf-8"?>
<templates xml:space="preserve">
    <t t-name="maintenance_risk_field.FieldPage">
        <t t-set="work" t-value="state.work"/>
        <t t-set="waiting" t-value="own"/>
        <header class="o_risk_status sticky-top bg-white border-bottom">
            <div class="d-flex align-items-center justify-content-between gap-2 px-3">
                <button type="button" class="btn btn-link px-0 fw-bold text-nowrap" t-on-click="() => this.go({})">
                    <t t-if="place.order or place.machine">‹ </t>My Work
                </button>
                <span t-if="work" class="text-muted text-truncate" t-out="work.user.name"/>
            </div>
            <div t-attf-class="px-3 py-1 text-bg-{{waiting.length or state.link === 'login' ? 'warning' : 'light'}}" role="status">
                <details t-if="waiting.length">
                    <summary class="fw-bold">Not sent yet: <t t-out="waiting.length"/></summary>
                    <div>They are safe on this phone, and are sent by themselves while this page is open.</div>
                    <ul class="small text-break"><li t-foreach="waiting" t-as="entry" t-key="entry.key" t-out="entry.summary"/></ul>
                </details>
                <div t-elif="work">Everything is sent.</div>
                <div t-if="state.link === 'login'">Your login has expired. <a class="fw-bold text-reset text-decoration-underline" t-att-href="loginAddress">Log in</a></div>
                <div t-elif="state.link === 'offline' or state.link === 'trouble'" class="d-flex align-items-center justify-content-between gap-2">
                    <span t-if="state.link === 'offline'">No connection.</span>
                    <span t-else="">The server has a problem.</span>
                    <button type="button" class="btn btn-secondary" t-on-click="() => outbox.send()">Try Again</button>
                </div>
                <div t-if="work?.is_part and state.link !== 'trying'" class="fw-bold">The rest of your work has not reached this phone yet.</div>
                <div t-if="state.link === 'offline' and !isKept" class="fw-bold">This page is not stored on the phone yet. Keep it open until there is a signal.</div>
                <div t-if="othersWaiting" t-out="othersWaiting"/>
            </div>
            <div t-if="state.problem" class="px-3 py-2 text-bg-danger" role="alert" t-out="state.problem"/>
        </header>
        <div class="p-3">
            <div t-if="notices.length" class="alert alert-warning" role="alert">
                <strong>These entries do not count. The planner has them.</strong>
                <ul class="text-break ps-3"><li t-foreach="notices" t-as="notice" t-key="notice_index"><t t-out="notice.summary"/><div class="small" t-out="notice.remark"/></li></ul>
                <button type="button" class="btn btn-secondary" t-on-click="() => outbox.dismissNotices()">Understood</button>
            </div>
            <t t-set="warning" t-value="work and warningFor(place.machine or work.orders.find((order) => order.id === place.order)?.machine)"/>
            <div t-if="warning" class="alert alert-danger o_risk_text" role="alert" t-out="warning"/>
            <p t-if="!work">Your work shows here once the phone has reached the server.</p>
            <t t-elif="place.order">
                <t t-set="order" t-value="ordersWhere((order) => order.id === place.order)[0]"/>
                <t t-if="order">
                    <t t-set="machine" t-value="work.machines[order.machine]"/>
                    <button type="button" class="btn btn-link p-0 text-start" t-on-click="() => this.go({ machine: order.machine })"><t t-out="machine.name"/> ›</button>
                    <OrderScreen t-key="order.id" order="order" user="work.user"/>
                </t>
                <p t-elif="!work.is_part">This order has been closed, cancelled or given to someone else.</p>
            </t>
            <MachineScreen t-elif="place.machine" t-key="place.machine" id="place.machine" work="work">
                <t t-call="maintenance_risk_field.Orders">
                    <t t-set="orders" t-value="ordersWhere((order) => order.machine === place.machine)"/>
                </t>
            </MachineScreen>
            <t t-else="">
                <t t-call="maintenance_risk_field.Orders">
                    <t t-set="orders" t-value="ordersWhere((order) => order.mine)"/>
                </t>
                <p t-if="work.cut_short" class="text-danger">There are more orders than a phone takes. These are the earliest.</p>
                <p class="text-muted small">Your repairs and the next seven days' orders, as of <t t-out="work.as_of"/>.</p>
                <p t-if="!worksOffline" class="text-danger">This address is not HTTPS, so the page cannot be opened with no signal. Keep it open.</p>
                <button type="button" class="btn btn-secondary" t-on-click="logOut">Change the User</button>
            </t>
        </div>
    </t>

    <t t-name="maintenance_risk_field.Orders">
        <button t-foreach="orders" t-as="order" t-key="order.id" type="button" class="o_risk_card" t-on-click="() => this.go({ order: order.id })">
            <div class="d-flex flex-wrap align-items-center column-gap-2 text-muted small">
                <span t-out="order.number"/>
                <span t-out="order.day"/>
                <span t-if="order.closed" class="badge text-bg-success">Closed</span>
                <span t-elif="order.signers.length" class="badge text-bg-info">Needs a second signature</span>
                <span t-elif="order.overdue" class="badge text-bg-danger">Overdue</span>
                <span t-if="order.waiting" class="badge text-bg-warning">Not sent yet</span>
            </div>
            <div class="fw-bold text-break" t-out="order.name"/>
            <div class="small" t-out="order.lines.length ? progressOf(order.lines) : work.machines[order.machine].name"/>
        </button>
        <p t-if="!orders.length">No open work.</p>
    </t>

    <t t-name="maintenance_risk_field.OrderScreen">
        <t t-set="order" t-value="props.order"/>
        <h1 class="fs-3 text-break" t-out="order.name"/>
        <div class="d-flex flex-wrap justify-content-between column-gap-2 text-muted mb-2">
            <span><t t-out="order.number"/> · <t t-out="order.day"/></span>
            <span t-if="order.lines.length" class="o_risk_progress" t-out="progress"/>
        </div>
        <p t-if="order.description" class="o_risk_text text-break" t-out="order.description"/>
        <ChecklistLine t-foreach="order.lines" t-as="line" t-key="line.id" line="line" readonly="order.closed"
                       store="(changes) => this.store(line, changes)" onTyping="(note) => this.onTyping(line, note)">
            <t t-set-slot="links"><span t-if="line.waits" class="badge text-bg-warning">Not sent yet</span></t>
        </ChecklistLine>
        <p t-if="order.signed" class="o_risk_text" t-out="order.signed"/>
        <p t-if="order.closed" class="fw-bold">Closed on this phone.</p>
        <ReportForm t-elif="!order.lines.length" draft="'order ' + order.id" question.translate="What was done?" button.translate="Close as Repaired" room="10" send.bind="repair"/>
        <p t-elif="order.signers.includes(props.user.id)" class="fw-bold">You have signed. The order closes when a second person has too.</p>
        <SignaturePad t-elif="isReady" label="signLabel" sign.bind="sign"/>
        <p t-else="" class="text-muted">Answer every line, with a reason for each finding or skip. Then you can sign.</p>
    </t>

    <t t-name="maintenance_risk_field.SignaturePad">
        <div class="mt-3">Sign here with a finger.</div>
        <canvas t-ref="canvas" class="o_risk_pad" width="600" height="240" t-on-pointerdown="draw" t-on-pointermove="draw"/>
        <div class="d-flex gap-2">
            <button type="button" class="btn btn-primary" t-att-disabled="!state.drawn" t-on-click="sign" t-out="props.label"/>
            <button type="button" class="btn btn-secondary" t-on-click="clear">Clear</button>
        </div>
    </t>

    <t t-name="maintenance_risk_field.ReportForm">
        <div class="d-flex flex-column gap-2 my-2">
            <label><t t-out="props.question"/><textarea class="form-control" rows="3" maxlength="10000" t-att-value="state.text" t-on-input="(event) => this.keep({ text: event.target.value })"/></label>
            <label t-if="props.asksHarm"><input type="checkbox" t-att-checked="state.harm" t-on-change="(event) => this.keep({ harm: event.target.checked })"/> Injury or damage</label>
            <div class="d-flex flex-wrap align-items-center gap-2">
                <Thumbnails photos="state.shown" label.translate="Photo"/>
                <PhotoButton room="props.room - state.shown.length" add.bind="addPhoto" complain="(problem) => state.problem = problem"/>
            </div>
            <div t-if="state.problem" class="text-danger" role="alert" t-out="state.problem"/>
            <button type="button" class="btn btn-primary" t-att-disabled="!state.text.trim() or state.busy" t-on-click="send" t-out="props.button"/>
        </div>
    </t>

    <t t-name="maintenance_risk_field.MachineScreen">
        <h1 t-if="machine" class="fs-3 text-break" t-out="machine.name"/>
        <p t-else="">This phone has nothing on this machine: there is no signal, or it is not one of your company's. You can still report.</p>
        <div class="d-flex flex-wrap gap-2">
            <button type="button" class="btn btn-secondary" t-on-click="() => this.open('fault')">Report a Fault</button>
            <button t-if="props.work.reports.incident" type="button" class="btn btn-secondary" t-on-click="() => this.open('incident')">Report an Incident</button>
            <button t-if="props.work.reports.meter" type="button" class="btn btn-secondary" t-on-click="() => this.open('meter')">Read the Meter</button>
        </div>
        <p t-if="state.thanks" class="text-success my-2" role="status">Thank you. It is entered.</p>
        <ReportForm t-if="state.form === 'fault'" draft="'fault ' + props.id" question.translate="What is wrong?" button.translate="Send Report" room="10" send.bind="reportFault"/>
        <ReportForm t-if="state.form === 'incident'" draft="'incident ' + props.id" question.translate="What happened?" button.translate="Send Report" room="1" asksHarm="true" send.bind="reportIncident"/>
        <div t-if="state.form === 'meter'" class="d-flex flex-column gap-2 my-2">
            <select class="form-select" aria-label="Meter" t-model="state.unit">
                <option value="h">Operating hours</option>
                <option value="km">Kilometres</option>
            </select>
            <label>What does the meter show?<input class="form-control" type="text" inputmode="decimal" t-model="state.reading"/></label>
            <div t-if="lastReading !== undefined" class="text-muted" t-out="lastWords"/>
            <div t-if="state.problem" class="text-danger" role="alert" t-out="state.problem"/>
            <button type="button" class="btn btn-primary" t-on-click="readMeter">Enter the Reading</button>
        </div>
        <t t-if="machine">
            <h2 class="fs-4 mt-4">Open Work</h2>
            <t t-slot="default"/>
            <h2 t-if="machine.findings.length" class="fs-4 mt-4">Open Findings</h2>
            <div t-foreach="machine.findings" t-as="finding" t-key="finding.id" class="o_risk_card text-break">
                <div class="text-muted small"><t t-out="finding.severity"/> · <t t-out="finding.deadline"/></div>
                <div class="fw-bold" t-out="finding.name"/>
                <div t-if="finding.note" class="o_risk_text" t-out="finding.note"/>
            </div>
        </t>
    </t>
</templates>
