"""What a file leaves open, and the user's answers."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from ..errors import InputError
from ..messages import Message, joined

COLUMN_KEY = "column:"


@dataclass(frozen=True)
class Question:
    """`choices` maps each answer to its wording. `key` is the same in all files of one layout."""

    key: str
    text: str
    choices: Mapping[str, str]


@dataclass(frozen=True)
class ColumnUse:
    """A column's heading, its first values, and the field that it was read as."""

    heading: str
    sample: str
    field: str | None


@dataclass
class Interview:
    """Answers by their questions' keys, and a record of what the reading of one file asked.

    Once the header is found, `recall` is given the file's `layout`, and returns earlier answers.
    `flag` stands before each answer that a message proposes. With `asks_all`, a doubt that has a
    documented default is a question too.
    """

    answers: dict[str, str] = field(default_factory=dict)
    recall: Callable[[str], Mapping[str, str]] | None = None
    flag: str = ""
    layout: str = ""
    asked: dict[str, Question] = field(default_factory=dict)
    fields: Mapping[str, str] = field(default_factory=dict)
    columns: list[ColumnUse] = field(default_factory=list)
    asks_all: bool = False

    def begin(self, layout: str) -> None:
        self.layout = layout
        if self.recall:
            self.answers = {**self.recall(layout), **self.answers}

    def ask(self, *questions: Question) -> list[str]:
        """Return the answers, or raise `Unanswered` with all that are missing."""
        self.asked.update({question.key: question for question in questions})
        missing = [each for each in questions if self.answers.get(each.key) not in each.choices]
        if missing:
            raise Unanswered(missing, self.flag)
        return [self.answers[question.key] for question in questions]


class Unanswered(InputError):
    """The file can be read in more than one way. Read it again with these `questions` answered."""

    def __init__(self, questions: Sequence[Question], flag: str = "") -> None:
        super().__init__(joined("\n", (_with_choices(question, flag) for question in questions)))
        self.questions = tuple(questions)


def _with_choices(question: Question, flag: str) -> str:
    def spelled(answer: str) -> str:
        pair = f"{question.key}={answer}"
        return flag + (f'"{pair}"' if " " in pair else pair)

    choices = joined(Message(" or "), map(spelled, question.choices))
    return Message("%(question)s Answer with %(choices)s.", question=question.text, choices=choices)
