import ast
import copy
import pickle
import re
from pathlib import Path

import pytest

import risk_management
from risk_management import tables
from risk_management.errors import InputError
from risk_management.messages import Message, joined, translated

ENGINE = Path(risk_management.__file__).parent
COMMAND_LINE_ONLY = (
    "cli/",
    "server/",
    "synthesis/batch.py",
    "tables/answers/comparison_matrix.py",
    "tables/answers/rating_table.py",
    "tables/history/cycles.py",
    "tables/opinions/",
    "tables/rating_series/",
)


def shouted(template):
    return re.sub(r"(%\(\w+\)[.\d]*\w)|\w", lambda found: found[1] or found[0].upper(), template)


def test_a_message_is_its_english_text_and_survives_copying():
    message = Message("%(name)s is %(share)g%% full", name=Message("the tank"), share=2.5)
    for same in (message, copy.deepcopy(message), pickle.loads(pickle.dumps(message))):
        assert same == "the tank is 2.5% full"
        assert translated(same, shouted) == "THE TANK IS 2.5% FULL"
    assert type(translated(message)) is type(translated(Message("100%"))) is str


def test_a_users_text_is_neither_looked_up_nor_formatted():
    message = joined(Message(" and "), ["50%(by)s", Message("row %(row)s", row="two")])
    assert translated(InputError(message), shouted) == "50%(by)s AND ROW two"
    assert translated(ValueError("plain"), shouted) == "plain"


def test_a_faulty_translation_gives_the_english():
    assert translated(Message("row %(row)s", row=2), lambda _: "red %(red)s") == "row 2"


def test_a_refusal_of_several_problems_is_translated_throughout():
    content = b"Failure mode,Severity,Occurrence,Detection\nLeak,bad,2,3\nCrack,4,11,3\n"
    with pytest.raises(InputError) as refused:
        tables.read_worksheet(tables.Source(content, "a.csv")).require()
    assert translated(refused.value, shouted).splitlines() == [
        "THERE ARE 2 PROBLEMS.",
        '  a.csv, ROW 2, COLUMN "Severity": "bad" IS NOT A NUMBER.',
        '  a.csv, ROW 3, COLUMN "Occurrence": A RATING MUST BE FROM 1 TO 10, NOT 11.',
    ]


def bare_sentences(node):
    if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
        return
    children = list(ast.iter_child_nodes(node))
    if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "Message":
        children = node.keywords
    elif isinstance(node, ast.Constant) and re.search(r" [a-z]+.*(?<!\))[.?]$", str(node.value)):
        yield node.value
    for child in children:
        yield from bare_sentences(child)


def test_every_sentence_that_can_reach_a_screen_is_a_message():
    assert list(bare_sentences(ast.parse('fail(f"{name} is not here.")'))) == [" is not here."]
    assert not [
        (path, sentence)
        for path in ENGINE.rglob("*.py")
        if not path.relative_to(ENGINE).as_posix().startswith(COMMAND_LINE_ONLY)
        for sentence in bare_sentences(ast.parse(path.read_text(encoding="utf-8")))
    ]
