<?xml version="1.0" encoding="utf-8"?>
<templates xml:space="preserve">
    <t t-name="maintenance_risk.Thumbnails">
        <a t-foreach="props.photos" t-as="photo" t-key="photo" t-att-href="photo" target="_blank">
            <img class="o_risk_thumbnail" t-att-src="photo" t-att-alt="props.label" loading="lazy"/>
        </a>
    </t>

    <t t-name="maintenance_risk.PhotoButton">
        <button type="button" class="btn btn-link px-0" t-on-click="() => input.el.click()">Add a photo</button>
        <input t-ref="input" type="file" accept="image/*" multiple="multiple" class="d-none" t-on-change.stop="onChosen"/>
    </t>

    <t t-name="maintenance_risk.ChecklistLine">
        <t t-set="line" t-value="props.line"/>
        <t t-set="about" t-value="line.background"/>
        <section t-attf-class="o_risk_line o_risk_line_{{line.result or 'open'}}">
            <div class="d-flex gap-2">
                <Thumbnails t-if="about.picture" photos="[about.picture]" label.translate="The weak point"/>
                <div class="text-break">
                    <div class="d-flex flex-wrap align-items-center column-gap-2">
                        <span class="text-muted" t-out="line.weak_point_name"/>
                        <span t-if="line.zone" t-attf-class="badge rounded-pill o_risk_zone o_risk_zone_{{line.zone}}" t-out="about.zone"/>
                        <span t-if="about.age" class="o_risk_age badge rounded-pill text-bg-info" t-out="about.age"/>
                    </div>
                    <h4 class="my-1" t-out="line.name"/>
                    <div t-if="line.assembly_path" class="text-muted small" t-out="line.assembly_path"/>
                    <div t-if="line.method and line.method !== line.name">Method: <t t-out="line.method"/></div>
                    <div t-if="line.instructions" class="o_risk_text" t-out="line.instructions"/>
                    <div t-foreach="about.earlier" t-as="earlier" t-key="earlier_index" class="o_risk_earlier small my-1">
                        <span class="text-muted"><t t-out="earlier.heading"/>: </span><t t-out="earlier.text"/>
                        <div class="d-flex flex-wrap gap-1"><Thumbnails photos="earlier.photos" label="earlier.heading"/></div>
                    </div>
                    <details class="text-muted small">
                        <summary>Due <t t-out="about.due"/>. Why?</summary>
                        <t t-out="line.reason"/>
                    </details>
                </div>
            </div>
            <div class="d-flex flex-column gap-2">
                <t t-slot="status"/>
                <label t-if="line.reading_check" class="d-flex flex-wrap align-items-baseline gap-2">
                    Reading
                    <input t-ref="reading" class="o_risk_reading form-control" type="text"
                           t-att-inputmode="line.reading_min &lt; 0 or line.reading_check == 'record' ? 'text' : 'decimal'"
                           t-att-disabled="props.readonly" t-on-change="onReading"/>
                    <span t-out="line.reading_unit or ''"/>
                    <span t-if="limits" class="text-muted" t-out="limits"/>
                </label>
                <div t-if="state.doubted !== null" class="alert alert-warning d-flex align-items-center gap-2 m-0" role="alert">
                    <span class="flex-grow-1" t-out="doubt"/>
                    <button type="button" class="btn btn-secondary" t-on-click="confirmReading">It Is Right</button>
                </div>
                <div t-if="state.problem" class="text-danger" role="alert" t-out="state.problem"/>
                <div t-elif="isBeyondLimits" class="text-danger" role="alert">Outside the limits, so this is a finding.</div>
                <div class="o_risk_results">
                    <t t-foreach="results" t-as="result" t-key="result.value">
                        <t t-set="chosen" t-value="line.result === result.value"/>
                        <button type="button" t-attf-class="btn btn-{{chosen ? result.style : 'secondary'}}"
                                t-att-aria-pressed="chosen ? 'true' : 'false'"
                                t-att-disabled="props.readonly or (isBeyondLimits and !chosen)"
                                t-on-click="() => this.answer(result.value)" t-out="result.label"/>
                    </t>
                </div>
                <div t-if="line.result === 'finding'" class="o_risk_results" role="group" aria-label="Severity">
                    <t t-foreach="severities" t-as="severity" t-key="severity.value">
                        <t t-set="chosen" t-value="line.severity === severity.value"/>
                        <button type="button" t-attf-class="btn btn-{{chosen ? severity.style : 'secondary'}}"
                                t-att-aria-pressed="chosen ? 'true' : 'false'" t-att-disabled="props.readonly"
                                t-on-click="() => props.store({ severity: severity.value })" t-out="severity.label"/>
                    </t>
                </div>
                <div t-if="lacksReason and !props.readonly" class="text-danger" role="status">Write the reason below. The order cannot be closed without it.</div>
                <t t-set="showNote" t-value="line.note or (!props.readonly and (state.noteOpen or (line.result and line.result !== 'ok')))"/>
                <textarea t-if="showNote" class="form-control" rows="2" maxlength="10000" aria-label="Note" placeholder="What did you see, or why was it skipped?"
                          t-ref="note" t-att-disabled="props.readonly"
                          t-on-input="(event) => props.onTyping?.(event.target.value)"
                          t-on-change="(event) => props.store({ note: event.target.value })"/>
                <div t-if="about.photos.length" class="d-flex flex-wrap gap-1">
                    <Thumbnails photos="about.photos" label.translate="Photo of the check"/>
                </div>
                <div class="d-flex flex-wrap align-items-center column-gap-3">
                    <t t-if="!props.readonly">
                        <button t-if="!showNote" type="button" class="btn btn-link px-0" t-on-click="() => state.noteOpen = true">Add a note</button>
                        <PhotoButton room="about.max_photos - about.photos.length" add="(photo) => props.store({ photo })"
                                     complain="(problem) => state.problem = problem"/>
                        <button t-if="about.photos.length" type="button" class="btn btn-link px-0" t-on-click="() => props.store({ photo: false })">
                            <t t-if="about.photos.length > 1">Remove the photos</t><t t-else="">Remove the photo</t>
                        </button>
                    </t>
                    <t t-slot="links"/>
                    <span t-if="line.result === 'skipped'" class="text-muted small">A skipped check stays due.</span>
                    <span t-elif="about.done" class="text-muted small">Done <t t-out="about.done"/></span>
                </div>
                <details t-if="line.history" class="o_risk_history text-muted small">
                    <summary>Corrected. Show every entry</summary>
                    <div class="o_risk_text text-break" t-out="line.history"/>
                </details>
            </div>
        </section>
    </t>
</templates>
