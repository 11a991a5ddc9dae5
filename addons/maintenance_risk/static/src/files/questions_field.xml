<?xml version="1.0" encoding="utf-8"?>
<templates>
    <t t-name="maintenance_risk.QuestionsField">
        <div t-foreach="shown.asked" t-as="question" t-key="question.key" role="radiogroup" t-att-aria-label="question.text"
             class="alert py-2" t-att-class="question.answer ? 'alert-light' : 'alert-info'">
            <div t-out="question.text"/>
            <label t-foreach="question.choices" t-as="choice" t-key="choice[0]" class="form-check form-check-inline mb-0 mt-1">
                <input type="radio" class="form-check-input border-dark" t-att-name="'risk_question_' + question.key" t-att-disabled="locked"
                       t-att-checked="choice[0] === question.answer" t-on-change="() => this.answer(question.key, choice[0])"/>
                <span t-out="choice[1]"/>
            </label>
        </div>
        <table t-if="shown.columns.length" class="table table-sm small align-middle">
            <thead><tr><th>Column in the File</th><th>Read As</th><th>First Values</th></tr></thead>
            <tbody>
                <tr t-foreach="shown.columns" t-as="column" t-key="column.key">
                    <td t-out="column.text"/>
                    <td>
                        <select class="form-select form-select-sm" t-att-aria-label="column.text"
                                t-on-change="(event) => this.answer(column.key, event.target.value)">
                            <option value="" t-att-selected="!column.answer">Left out</option>
                            <option t-foreach="shown.fields" t-as="field" t-key="field[0]" t-att-value="field[0]"
                                    t-att-selected="field[0] === column.answer" t-out="field[1]"/>
                        </select>
                    </td>
                    <td class="text-muted" t-out="column.sample"/>
                </tr>
            </tbody>
        </table>
    </t>
</templates>
