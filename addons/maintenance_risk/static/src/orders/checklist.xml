<?xml version="1.0" encoding="utf-8"?>
<templates xml:space="preserve">
    <t t-name="maintenance_risk.Checklist">
        <div class="d-flex justify-content-between align-items-baseline my-2">
            <h3 class="m-0">Checklist</h3>
            <span class="o_risk_progress text-muted" t-esc="progress"/>
        </div>
        <ChecklistLine t-foreach="lines" t-as="line" t-key="line.resId" line="line" readonly="!!props.readonly"
                       store="(getChanges) => this.store(line.resId, getChanges)"
                       unsaved="state.unsaved.includes(line.resId)" retry.bind="send"/>
    </t>

    <t t-name="maintenance_risk.ChecklistLine">
        <section t-attf-class="o_risk_line o_risk_line_{{data.result or 'open'}}">
            <div class="d-flex gap-2">
                <a t-if="data.picture" t-att-href="imageUrl('picture')" target="_blank">
                    <img class="o_risk_thumbnail" t-att-src="imageUrl('picture')" alt="The weak point" loading="lazy"/>
                </a>
                <div class="text-break">
                    <div class="d-flex flex-wrap align-items-center column-gap-2">
                        <span class="text-muted" t-esc="data.weak_point_name" t-att-title="data.assembly_path"/>
                        <ZoneField record="props.line" name="'zone'"/>
                        <span t-if="data.age_effect" class="o_risk_age badge rounded-pill text-bg-info" t-esc="ageLabel"/>
                    </div>
                    <h4 class="my-1" t-esc="data.name"/>
                    <div t-if="data.method and data.method !== data.name">Method: <t t-esc="data.method"/></div>
                    <div t-if="data.instructions" class="text-prewrap" t-esc="data.instructions"/>
                    <details class="text-muted small">
                        <summary>Due <t t-esc="dueOn"/>. Why?</summary>
                        <t t-esc="data.reason"/>
                    </details>
                </div>
            </div>
            <div class="d-flex flex-column gap-2">
                <div t-if="props.unsaved" class="alert alert-danger d-flex align-items-center gap-2 m-0" role="alert">
                    <span class="flex-grow-1">Not saved: there is no connection. Keep this page open.</span>
                    <button type="button" class="btn btn-secondary" t-on-click="() => props.retry()">Try Again</button>
                </div>
                <label t-if="data.reading_check" class="d-flex align-items-baseline gap-2">
                    Reading
                    <input t-ref="reading" class="o_risk_reading form-control" type="text"
                           t-att-inputmode="data.reading_min &lt; 0 or data.reading_check == 'record' ? 'text' : 'decimal'"
                           t-att-disabled="props.readonly" t-on-change="onReading"/>
                    <span t-esc="data.reading_unit or ''"/>
                    <span t-if="limits" class="text-muted" t-esc="limits"/>
                </label>
                <div t-if="state.problem" class="text-danger" role="alert" t-esc="state.problem"/>
                <div t-elif="data.out_of_limits" class="text-danger" role="alert">Outside the limits, so this is a finding.</div>
                <div class="o_risk_results">
                    <t t-foreach="results" t-as="result" t-key="result.value">
                        <t t-set="chosen" t-value="data.result === result.value"/>
                        <button type="button" t-attf-class="btn btn-{{chosen ? result.style : 'secondary'}}"
                                t-att-aria-pressed="chosen ? 'true' : 'false'"
                                t-att-disabled="props.readonly or (data.out_of_limits and !chosen)"
                                t-on-click="() => this.answer(result.value)">
                            <i t-attf-class="fa {{result.icon}} me-1" aria-hidden="true"/><t t-esc="result.label"/>
                        </button>
                    </t>
                </div>
                <div t-if="data.result === 'finding'" class="o_risk_results" role="group" aria-label="Severity">
                    <t t-foreach="severities" t-as="severity" t-key="severity[0]">
                        <t t-set="chosen" t-value="data.severity === severity[0]"/>
                        <button type="button" t-attf-class="btn btn-{{chosen ? (severity[0] === 'stop' ? 'danger' : 'warning') : 'secondary'}}"
                                t-att-aria-pressed="chosen ? 'true' : 'false'" t-att-disabled="props.readonly"
                                t-on-click="() => this.store({ severity: severity[0] })" t-out="severity[1]"/>
                    </t>
                </div>
                <div t-if="data.lacks_reason and !props.readonly" class="text-danger" role="status">Write the reason below. The order cannot be closed without it.</div>
                <t t-set="showNote" t-value="data.note or (!props.readonly and (state.noteOpen or (data.result and data.result !== 'ok')))"/>
                <textarea t-if="showNote" class="form-control" rows="2" aria-label="Note" placeholder="What did you see, or why was it skipped?"
                          t-ref="note" t-att-disabled="props.readonly"
                          t-on-change="(event) => this.store({ note: event.target.value })"/>
                <div class="d-flex flex-wrap align-items-center column-gap-3">
                    <a t-if="data.photo" t-att-href="imageUrl('photo')" target="_blank">
                        <img class="o_risk_thumbnail" t-att-src="imageUrl('photo')" alt="Photo of the check"/>
                    </a>
                    <t t-if="!props.readonly">
                        <button t-if="!showNote" type="button" class="btn btn-link px-0" t-on-click="() => state.noteOpen = true">
                            <i class="fa fa-pencil me-1" aria-hidden="true"/>Add a note
                        </button>
                        <button t-if="data.photo" type="button" class="btn btn-link px-0" t-on-click="() => this.store({ photo: false })">Remove the photo</button>
                        <FileUploader t-else="" acceptedFileExtensions="'image/*'" onUploaded="(file) => this.store({ photo: file.data })">
                            <t t-set-slot="toggler">
                                <button type="button" class="btn btn-link px-0"><i class="fa fa-camera me-1" aria-hidden="true"/>Add a photo</button>
                            </t>
                        </FileUploader>
                    </t>
                    <button t-if="data.result === 'finding' and data.corrective_id" type="button" class="btn btn-link px-0" t-on-click="openCorrective">
                        <i class="fa fa-wrench me-1" aria-hidden="true"/>Corrective request
                    </button>
                    <span t-if="data.result === 'skipped'" class="text-muted small">A skipped check stays due.</span>
                    <span t-elif="data.done_on" class="text-muted small">Done <t t-out="doneOn"/></span>
                </div>
                <details t-if="data.history" class="o_risk_history text-muted small">
                    <summary>Corrected. Show every entry</summary>
                    <div class="text-prewrap text-break" t-out="data.history"/>
                </details>
            </div>
        </section>
    </t>
</templates>
