"""From bytes to text: Unicode in its forms, or else the code page that fits."""

import codecs
import re

from ...errors import InputError
from ...messages import Message
from .. import words

# UTF-32 comes first, as its little-endian mark starts with that of UTF-16.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_DECLARED = re.compile(rb"\s*<.{0,2000}?(?:charset|encoding)=[\"']?([\w-]+)", re.DOTALL | re.I)
_CODE_PAGES = ["cp1252", "cp1250", "cp1251", "cp1253", "cp1254", "cp850", "cp852", "mac_roman"]
_SAMPLE_BYTES = 100_000


def decode(content: bytes, encoding: str | None) -> tuple[str, str | None]:
    """Return the text and, if its encoding had to be guessed, a note that says so.

    `encoding` is used only for a file that is not Unicode.
    """
    if encoding and not _is_known(encoding):
        raise InputError(
            Message(
                '"%(fallback)s" is not a known encoding; try cp1250 or cp1251.', fallback=encoding
            )
        )
    if wide := _wide_encoding(content):
        return _decode_strictly(content, wide), None
    if b"\0" in content and re.search(rb"[\x01-\x08]", content):
        raise InputError(Message("This is not a CSV or Excel file."))
    text = content.decode("utf-8-sig", "surrogateescape")
    strays = len(_STRAY_BYTE.findall(text))
    if not strays:
        return text, None
    declared = _DECLARED.match(content)
    if not encoding and declared and b"utf" not in declared[1].lower():
        encoding = declared[1].decode() if _is_known(declared[1].decode()) else None
    if encoding:
        return _decode_strictly(content, encoding), None
    if len(text) - len(text.encode("ascii", "ignore")) > 2 * strays:
        # Mostly UTF-8, with a few letters pasted in from an older file.
        guess = "cp1252"
        text = _STRAY_BYTE.sub(lambda s: bytes([ord(s[0]) & 0xFF]).decode(guess, "replace"), text)
    else:
        guess = _code_page(content)
        text = content.removeprefix(codecs.BOM_UTF8).decode(guess, "replace")
    return text, Message(
        "Not all of the text is UTF-8, so the code page %(guess)s was assumed. Numbers are not "
        "affected. If names look wrong, save it as CSV UTF-8 or name its encoding.",
        guess=guess,
    )


def _code_page(content: bytes) -> str:
    """A table has too little prose for statistics, so known languages are tried first."""
    lines = content.splitlines()
    foreign = (line for line in lines if not line.isascii())
    sample = b"\n".join([*lines[:5], *foreign])[:_SAMPLE_BYTES]
    high = re.findall(rb"[A-Za-z]*[\xc0-\xff][A-Za-z\x80-\xff]*", sample)
    if 2 * sum(len(word) > 2 and min(word) > 0x7F for word in high) > len(high):
        return "cp1251"
    fits = []
    for language in words.languages():
        if language.has_option("language", "letters"):
            page, alphabet = language["language"]["code_page"], language["language"]["letters"]
            text = sample.decode(page, "replace").lower()
            if all(c.isascii() or c in alphabet for c in set(text) if c.isalpha() or c == "\ufffd"):
                own = " ".join(" ".join(section.values()) for section in language.values())
                known = set(re.findall(r"\w{4,}", own)) & set(re.findall(r"\w{4,}", text))
                fits.append((len(known), page))
    if fits:
        return max(fits)[1]

    from charset_normalizer import from_bytes

    best = from_bytes(sample, cp_isolation=_CODE_PAGES).best()
    likeliest = best.could_be_from_charset if best else []
    return next((page for page in _CODE_PAGES if page in likeliest), "cp1252")


def _is_known(encoding: str) -> bool:
    try:
        b"a".decode(encoding, "replace")
    except (LookupError, ValueError):
        return False
    return True


def _wide_encoding(content: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if content.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows as a zero in every other byte of digits and separators.
    even, odd = content[0::2].count(0), content[1::2].count(0)
    if max(even, odd) > max(len(content) / 4, 10 * min(even, odd)):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _decode_strictly(content: bytes, encoding: str) -> str:
    try:
        return content.decode(encoding)
    except UnicodeError:
        raise InputError(
            Message("The text is not valid %(encoding)s. Save it as CSV UTF-8.", encoding=encoding)
        ) from None
