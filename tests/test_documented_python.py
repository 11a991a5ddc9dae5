import doctest
from pathlib import Path

ROOT = Path(__file__).parents[1]


def test_the_python_examples_give_what_they_show(monkeypatch):
    monkeypatch.chdir(ROOT)
    result = doctest.testfile("docs/developer/interfaces.md", module_relative=False)
    assert (result.failed, result.attempted > 5) == (0, True)
