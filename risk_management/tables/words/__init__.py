"""The words that users' files are written in, kept as data: one .ini file to a language.

A section is a subject, a key is a meaning, and its value lists the phrases that have that meaning.
Phrases match whatever their letter case, accents, spacing, punctuation and Serbian script.
"""

import configparser
import re
import unicodedata
from collections.abc import Mapping
from functools import cache, lru_cache
from pathlib import Path

_CYRILLIC = "абвгдђежзијклљмнњопрстћуфхцчџш"
_LATIN = "a b v g d d e z z i j k l lj m n nj o p r s t c u f h c c dz s"
_LETTERS = str.maketrans({**dict(zip(_CYRILLIC, _LATIN.split(), strict=True)), "đ": "d", "œ": "o"})
# How umlauts and đ are typed on a keyboard that lacks them.
_DIGRAPH = re.compile(r"(?<=[aou])e(?=[a-z])|(?<=d)j")
_ACCENT = re.compile("[\u0300-\u036f]")
_WORD = re.compile(r"[^\W\d_]+|\d+")
_LONGEST_PHRASE = 200


@lru_cache(maxsize=8192)
def words_of(text: str) -> tuple[str, ...]:
    """The words and numbers of a text, in plain lower-case Latin letters."""
    plain = _ACCENT.sub("", unicodedata.normalize("NFKD", text.casefold().translate(_LETTERS)))
    return tuple(_WORD.findall(_DIGRAPH.sub("", plain)))


def folded(text: str) -> str:
    """What all spellings of a phrase share."""
    return "".join(words_of(text[:_LONGEST_PHRASE]))


@cache
def languages() -> tuple[configparser.ConfigParser, ...]:
    read = []
    for path in sorted(Path(__file__).parent.glob("*.ini")):
        language = configparser.ConfigParser(interpolation=None)
        language.read_string(path.read_text(encoding="utf-8"), path.name)
        read.append(language)
    return tuple(read)


@cache
def phrases(subject: str) -> tuple[tuple[str, str], ...]:
    """Each phrase of a subject as it is written, with its meaning."""
    return tuple(
        (phrase.strip(), key)
        for language in languages()
        if subject in language
        for key, listed in language[subject].items()
        for phrase in re.split(r"[,\n]", listed)
        if phrase.strip()
    )


@cache
def glossary(subject: str) -> Mapping[str, str]:
    return {folded(phrase): key for phrase, key in phrases(subject)}


def meaning(subject: str, text: str) -> str | None:
    """What the whole text means, if it is known."""
    return glossary(subject).get(folded(text))


def meanings_in(subject: str, text: str) -> set[str]:
    """The meaning of the whole text, or else those of its known words."""
    if whole := meaning(subject, text):
        return {whole}
    known = glossary(subject)
    return {known[word] for word in words_of(text[:_LONGEST_PHRASE]) if word in known}


def yes_or_no(text: str) -> bool | None:
    answer = "yes" if text in ("✓", "✔", "☑") else meaning("answer", text)
    return None if answer is None or text.startswith(("-", ".", ",")) else answer == "yes"


def says_nothing(text: str) -> bool:
    """A stand-in for an empty cell, such as N/A or a question mark."""
    return text in ("", "-", "–", "—", "/", "?") or meaning("remark", text) == "nothing"
