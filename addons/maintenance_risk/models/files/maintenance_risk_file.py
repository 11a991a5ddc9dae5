import base64
from collections.abc import Mapping

from odoo import api, fields, models

from risk_management import tables
from risk_management.errors import InputError
from risk_management.tables.questions import COLUMN_KEY

from ...vocabulary import Values, engine_words


class MaintenanceRiskFile(models.AbstractModel):
    """What the imports share: the file, the questions that it raises, and their answers.

    A model that uses it has `company_id`, `file`, `file_name`, `tab` and `encoding`.
    """

    _name = "maintenance.risk.file"
    _description = "Imported File"

    questions = fields.Json(readonly=True, help="What the file leaves open, and its columns.")
    answers = fields.Json(help="Each answer by its question's key.")

    @api.onchange("file")
    def _onchange_file(self) -> None:
        self.answers = False

    def _file_kind(self) -> str:
        """Answers are remembered for files of one kind and layout."""
        return str(self._name)

    def _interview(self) -> tables.Interview:
        given = self.answers if isinstance(self.answers, dict) else {}
        layouts = self.env["maintenance.risk.file.layout"]
        return tables.Interview(
            _texts(given),
            recall=lambda layout: _texts(layouts._of(self, layout).answers or {}),
            asks_all=bool(self.env.context.get("risk_on_screen")),
        )

    def _source(self, interview: tables.Interview | None = None) -> tables.Source:
        content = self._content()
        if not content:
            raise InputError(self.env._("Choose a CSV or Excel file."))
        return tables.Source(
            base64.b64decode(content),
            name=self.file_name or self.env._("The file"),
            sheet=self.tab or None,
            encoding=self.encoding or None,
            answers=interview or self._interview(),
        )

    def _content(self) -> bytes:
        return self.with_context(bin_size=False).file or b""

    def _prepare_questions(self, interview: tables.Interview, with_columns: bool = False) -> Values:
        """What the widget `risk_questions` shows."""

        def worded(choices: Mapping[str, str]) -> list[list[str]]:
            return [[key, engine_words(self.env, label)] for key, label in choices.items()]

        asked = [
            {
                "key": key,
                "text": engine_words(self.env, question.text),
                "choices": worded(question.choices),
                "answer": answer
                if (answer := interview.answers.get(key)) in question.choices
                else "",
            }
            for key, question in interview.asked.items()
        ]
        columns = [
            {
                "key": f"{COLUMN_KEY}{number}",
                "text": column.heading or str(number),
                "sample": column.sample,
                "answer": column.field or "",
            }
            for number, column in enumerate(interview.columns if with_columns else [], 1)
        ]
        return {"asked": asked, "columns": columns, "fields": worded(interview.fields)}

    def _problem_words(self, error: InputError) -> str:
        if isinstance(error, tables.Unanswered):
            return str(
                self.env._(
                    "The file can be read in more than one way. Please answer the questions."
                )
            )
        return engine_words(self.env, error)

    def _remember(
        self, interview: tables.Interview, columns: Mapping[int, str | None] | None = None
    ) -> None:
        """Keep the answers, and the fields that the user gave to `columns`, for the next file."""
        answers = {
            **interview.answers,
            **{
                f"{COLUMN_KEY}{number + 1}": field or ""
                for number, field in (columns or {}).items()
            },
        }
        # The next workbook may have the chosen sheet too, and newer ones beside it.
        if answers.get("sheets") != "all":
            answers.pop("sheets", None)
        known = self.env["maintenance.risk.file.layout"]._of(self, interview.layout)
        if known:
            known.answers = answers
        elif answers:
            own = {"company_id": self.company_id.id, "kind": self._file_kind()}
            known.create({**own, "layout": interview.layout, "answers": answers})


def _texts(answers: object) -> dict[str, str]:
    given = answers.items() if isinstance(answers, dict) else ()
    return {key: answer for key, answer in given if isinstance(answer, str)}
