import { Component, markup, useExternalListener, useState, whenReady } from "@odoo/owl";
import { localizationService } from "@web/core/l10n/localization_service";
import { _t } from "@web/core/l10n/translation";
import { rpc } from "@web/core/network/rpc";
import { Mutex } from "@web/core/utils/concurrency";
import { useDebounced } from "@web/core/utils/timing";
import { makeEnv, mountComponent } from "@web/env";
import { ComparisonQuestions, RatingQuestions } from "../assessment/questions";

const TYPING_PAUSE_MS = 800;

/** The survey behind an emailed link. Each answer is saved as it is given. */
class SurveyPage extends Component {
    static template = "maintenance_risk.SurveyPage";
    static components = { ComparisonQuestions, RatingQuestions };
    static props = { subject: Object, status: Object };

    setup() {
        this.survey = useState(this.props.subject);
        this.status = useState({ ...this.props.status, problem: false, busy: false });
        this.edits = useState({ made: 0, saved: 0 });
        this.inOrder = new Mutex();
        this.saveSoon = useDebounced(() => this.send("save"), TYPING_PAUSE_MS);
        useExternalListener(window, "beforeunload", (event) => {
            if (this.edits.saved < this.edits.made) {
                event.preventDefault();
            }
        });
    }

    get intro() {
        const { company, respondent } = this.survey;
        return _t("%(company)s asks %(respondent)s to rate this weak point.", {
            company,
            respondent,
        });
    }

    get deadline() {
        return _t("Please answer by %s.", this.survey.deadline);
    }

    /** The server has rendered it, and escaped the users' text in it. */
    get evidence() {
        return markup(this.survey.evidence);
    }

    get age() {
        return _t("Age: %s", this.survey.age);
    }

    answer(row, values) {
        Object.assign(row, values);
        this.edits.made++;
        this.send("save");
    }

    onComment(event) {
        this.survey.comment = event.target.value;
        this.edits.made++;
        this.saveSoon();
    }

    async press(step) {
        this.saveSoon.cancel();
        this.status.busy = true;
        await this.send(step);
        this.status.busy = false;
        if (!this.status.problem) {
            window.scrollTo(0, 0);
        }
    }

    /** Every call carries all the answers, so one that succeeds makes up for any that failed. */
    send(step) {
        return this.inOrder.exec(async () => {
            const made = this.edits.made;
            try {
                const result = await rpc(`${location.pathname}/answers`, {
                    step,
                    positions: this.survey.ratings.map((row) => row.position),
                    answers: this.survey.comparisons.map((row) => row.answer),
                    comment: this.survey.comment,
                });
                Object.assign(this.status, result);
                if (!result.problem) {
                    this.edits.saved = made;
                }
            } catch {
                this.status.problem = _t(
                    "Your last answers are not saved. Check your connection, and press Submit again."
                );
            }
        });
    }
}

whenReady(async () => {
    const target = document.querySelector(".o_risk_outside [data-props]");
    if (target) {
        // Of the web client's services, this page needs the translations alone.
        await localizationService.start();
        const props = JSON.parse(target.dataset.props);
        await mountComponent(SurveyPage, target, { env: makeEnv(), props });
    }
});
