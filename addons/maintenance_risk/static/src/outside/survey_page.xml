<?xml version="1.0" encoding="utf-8"?>
<templates xml:space="preserve">
    <t t-name="maintenance_risk.SurveyPage">
        <t t-set="locked" t-value="status.submitted or status.busy"/>
        <div t-if="status.submitted" class="alert alert-success d-flex flex-wrap align-items-center gap-3" role="status">
            <span class="flex-grow-1">Thank you. Your answers are submitted, and you can close this page.</span>
            <button type="button" class="btn btn-light" t-att-disabled="status.busy" t-on-click="() => this.press('reopen')">Change Answers</button>
        </div>
        <p t-else="" class="text-muted"><t t-esc="intro"/> <t t-if="survey.deadline" t-esc="deadline"/></p>
        <div class="text-break">
            <h1 t-esc="survey.name"/>
            <div class="o_risk_facts text-muted">
                <span t-esc="survey.machine"/>
                <span t-esc="age"/>
                <span t-if="survey.assembly" t-esc="survey.assembly"/>
                <span t-if="survey.redundant">Another part takes over if it fails</span>
                <span t-else="">No other part takes over if it fails</span>
            </div>
            <p t-if="survey.description" class="o_risk_lines mt-2" t-esc="survey.description"/>
        </div>
        <img t-if="survey.picture" class="o_risk_outside_picture mt-2" t-att-src="survey.picture" t-att-alt="survey.name"/>
        <div t-if="survey.evidence" class="overflow-x-auto" t-out="evidence"/>
        <div t-if="survey.startsFromOwn and !status.submitted" class="alert alert-info" role="status">These are your own answers from last time. Change what no longer holds.</div>
        <h2>Rate it</h2>
        <p t-if="!status.submitted" class="text-muted">Click a grade. If you are between two, click or drag along the line under them.</p>
        <RatingQuestions rows="survey.ratings" readonly="locked" onChange.bind="answer"/>
        <h2>Weigh it</h2>
        <p t-if="!status.submitted" class="text-muted">“A little more” counts as twice as much, and “much more” as three times.</p>
        <ComparisonQuestions rows="survey.comparisons" steps="survey.steps" prefilled="status.prefilled" readonly="locked" onChange.bind="answer"/>
        <div t-if="status.inconsistency" class="alert alert-warning" role="alert" t-esc="status.inconsistency"/>
        <textarea class="form-control" rows="2" placeholder="Anything the planner should know (optional)" aria-label="Comment"
                  t-att-maxlength="survey.maxComment" t-att-readonly="locked" t-att-value="survey.comment" t-on-input="onComment"/>
        <div t-if="status.problem" class="o_risk_lines alert alert-danger position-sticky bottom-0 mt-3 mb-0" role="alert" t-esc="status.problem"/>
        <div t-if="!status.submitted" class="d-flex flex-wrap align-items-center gap-3 mt-3">
            <button type="button" class="btn btn-primary btn-lg" t-att-disabled="status.busy" t-on-click="() => this.press('submit')">Submit</button>
            <span t-if="edits.made and edits.saved === edits.made" class="text-muted">Saved. You can finish later through the same link.</span>
        </div>
    </t>
</templates>
