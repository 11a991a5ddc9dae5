<?xml version="1.0" encoding="utf-8"?>
<templates xml:space="preserve">
    <t t-name="maintenance_risk.Checklist">
        <div class="d-flex justify-content-between align-items-baseline my-2">
            <h3 class="m-0">Checklist</h3>
            <span class="o_risk_progress text-muted" t-out="progress"/>
        </div>
        <ChecklistLine t-foreach="lines" t-as="line" t-key="line.resId" line="line.data" readonly="!!props.readonly"
                       store="(changes) => this.store(line.resId, changes)">
            <t t-set-slot="status">
                <div t-if="state.unsaved.includes(line.resId)" class="alert alert-danger d-flex align-items-center gap-2 m-0" role="alert">
                    <span class="flex-grow-1">Not saved: there is no connection. Keep this page open.</span>
                    <button type="button" class="btn btn-secondary" t-on-click="() => this.send()">Try Again</button>
                </div>
                <div t-elif="state.refused === line.resId" class="alert alert-danger m-0" role="alert">Not saved. Reload the page, and enter it again.</div>
            </t>
            <t t-set-slot="links">
                <button t-if="line.data.result === 'finding' and line.data.corrective_id" type="button" class="btn btn-link px-0"
                        t-on-click="() => this.openCorrective(line)">Corrective request</button>
            </t>
        </ChecklistLine>
    </t>
</templates>
