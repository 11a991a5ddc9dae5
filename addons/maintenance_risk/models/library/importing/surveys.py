"""Imports experts' answers as submitted paper forms of each weak point's draft."""

from dataclasses import dataclass, field
from typing import Any

from odoo import models
from odoo.exceptions import UserError

from risk_management import synthesis, tables

from ....vocabulary import Values, comparison_words
from .run import ImportRun, named

# The id of an indicator, or those of a pair in the template's order.
Question = tuple[int, ...]


@dataclass
class Form:
    row: int
    point: models.Model
    expert: str
    answers: dict[Question, float] = field(default_factory=dict)
    rows: dict[Question, int] = field(default_factory=dict)
    comments: list[str] = field(default_factory=list)


def _template(point: models.Model) -> models.Model:
    return point.draft_assessment_id.template_id or point.template_id


def blank_file(points: models.Model) -> bytes:
    _, questions = points.env._, []
    for point in points:
        template, machine = _template(point), point.equipment_id
        subject = {"machine": machine.display_name, "weak_point": point.display_name}
        for indicator in template._rated_by_people():
            grades = zip(synthesis.GRADES, indicator._grades(), strict=True)
            choices = "\n".join(f"{letter}: {words}" for letter, words in grades)
            asked = {"indicator": indicator.name, "question": indicator.question}
            questions.append({**subject, **asked, "choices": choices})
        for pair in template._prepare_comparisons():
            left, right = template.indicator_ids.browse(pair.values()).mapped("name")
            question = _("How much does %(a)s matter, compared with %(b)s?", a=left, b=right)
            asked = {"indicator": left, "against": right, "question": question}
            questions.append({**subject, **asked, "choices": ", ".join(tables.COMPARISON_WORDS)})
    return tables.blank_surveys(questions)


class SurveyImport(ImportRun):
    def __init__(self, wizard: models.Model, source: tables.Source) -> None:
        self._forms: dict[tuple[models.Model, str], Form] = {}
        super().__init__(wizard, tables.read_surveys(source))
        self.forms = [form for form in self._forms.values() if form.answers or form.comments]
        for form in self._forms.values():
            if form in self.forms:
                self._check(form)
            else:
                note = self.env._("Row %s: This survey has no answers, and is left out.", form.row)
                self.warnings.append(note)

    def headings(self) -> list[str]:
        _ = self.env._
        return [_("Row"), _("Machine"), _("Weak Point"), _("Expert"), _("Question"), _("Answer")]

    def summary(self) -> str:
        return str(self.env._("Surveys to submit: %s.", len(self.forms)))

    def take(self, line: tables.Line) -> None:
        _, values, point = self.env._, line.values, self._point(line)
        form = self._forms.setdefault(
            (point, tables.name_key(values["expert"])), Form(line.number, point, values["expert"])
        )
        if "comment" in values:
            form.comments.append(values["comment"])
        if "answer" not in values:
            return
        read = self._comparison if "against" in values else self._rating
        question, answer, words = read(_template(point), values)
        if question in form.rows:
            raise UserError(_("This expert answered this in row %s already.", form.rows[question]))
        form.answers[question], form.rows[question] = answer, line.number
        subject = [point.equipment_id.display_name, point.display_name, form.expert]
        self.preview.append([line.number, *subject, self._title(point, question), words])

    def _title(self, point: models.Model, question: Question) -> str:
        return " / ".join(_template(point).indicator_ids.browse(question).mapped("name"))

    def _point(self, line: tables.Line) -> models.Model:
        _, name = self.env._, line.values["weak_point"]
        points = self.machine_of(line).risk_weak_point_ids
        found = named(points, name, "code", "display_name") or named(points, name, "name")
        if not found:
            raise UserError(_("This machine has no weak point “%s”.", name))
        if len(found) > 1:
            raise UserError(_("Several weak points are called “%s”. Give its code.", name))
        return found

    def _indicator(self, among: models.Model, name: str) -> models.Model:
        found = named(among, name, "name") or named(among.with_context(lang="en_US"), name, "name")
        if len(found) != 1:
            raise self._not_among(name, among.mapped("name"))
        return found.with_env(self.env)

    def _not_among(self, text: str, choices: list[str]) -> UserError:
        words = {"text": text, "choices": ", ".join(choices)}
        return UserError(self.env._("“%(text)s” is not one of: %(choices)s.", **words))

    def _rating(self, template: models.Model, values: Any) -> tuple[Question, float, str]:
        indicator = self._indicator(template._rated_by_people(), values["indicator"])
        grades, position = indicator._grades(), values["answer"]
        if isinstance(position, str):
            spellings = {
                tables.name_key(text): float(len(grades) - place)
                for wording in (indicator.with_context(lang="en_US")._grades(), grades)
                for place, words in enumerate(wording)
                for text in (words, f"{synthesis.GRADES[place]}: {words}")
            }
            if tables.name_key(position) not in spellings:
                raise self._not_among(position, grades)
            position = spellings[tables.name_key(position)]
        shares = zip(grades, synthesis.split_grade(position), strict=True)
        return (indicator.id,), position, ", ".join(f"{g} {s:.0%}" for g, s in shares if s)

    def _comparison(self, template: models.Model, values: Any) -> tuple[Question, float, str]:
        left = self._indicator(template.indicator_ids, values["indicator"])
        right = self._indicator(template.indicator_ids - left, values["against"])
        steps, step = synthesis.COMPARISON_STEPS, values["answer"]
        place = template._indicator_numbers()
        if place[left.id] > place[right.id]:
            left, right, step = right, left, steps[-1 - steps.index(step)]
        words = comparison_words(self.env, left.name, right.name, step)
        return (left.id, right.id), step, words

    def _check(self, form: Form) -> None:
        _, template, draft = self.env._, _template(form.point), form.point.draft_assessment_id
        first, *others = template._indicator_numbers()
        needed = [(key,) for key in template._rated_by_people().ids] + [(first, o) for o in others]
        words = {"expert": form.expert, "point": form.point.display_name}
        if missing := [self._title(form.point, q) for q in needed if q not in form.answers]:
            words["missing"] = ", ".join(missing)
            self.refuse(
                form.row, _("%(expert)s has not answered for %(point)s: %(missing)s.", **words)
            )
        if named(draft.survey_ids, form.expert, "respondent"):
            cause = _(
                "%(expert)s has a survey in the draft of %(point)s. Delete it first.", **words
            )
            self.refuse(form.row, cause)
        note = _("The draft of %s will count surveys in place of its agreed means.", words["point"])
        if draft.source == "agreed" and note not in self.warnings:
            self.warnings.append(note)

    def carry_out(self) -> Any:
        drafts = self.env["maintenance.risk.assessment"]
        for form in self.forms:
            draft = form.point._draft()
            draft.source = "surveys"
            drafts |= draft
            vals: Values = {"expert_name": form.expert, "comment": "\n".join(form.comments)}
            survey = draft.survey_ids.create({"assessment_id": draft.id, **vals})
            for rating in survey.rating_ids:
                rating.position = form.answers[rating.indicator_id.id,]
            for row in survey.comparison_ids:
                if step := form.answers.get((row.left_id.id, row.right_id.id)):
                    row.answer = f"{step:g}"
            survey._submit(self.env.user)
        if len(drafts) == 1:
            return drafts.get_formview_action()
        action = self.env["ir.actions.act_window"]._for_xml_id("maintenance_risk.assessment_action")
        return {**action, "domain": [("id", "in", drafts.ids)], "context": {}}
