"""English texts that a caller can show in another language."""

from collections.abc import Callable, Iterable


class Message(str):
    """An English text that remembers its template and values, as long as it is passed on whole.

    The template is a literal, so that it can be collected for translators. A value may itself be
    a `Message`. Any operation on the text, such as `+` or an f-string, gives plain English.

    >>> message = Message("There is no column %(name)s.", name="X")
    >>> message
    'There is no column X.'
    >>> translated(message, {"There is no column %(name)s.": "Nema kolone %(name)s."}.__getitem__)
    'Nema kolone X.'
    """

    template: str
    values: dict[str, object]

    def __new__(cls, template: str, /, **values: object) -> "Message":
        message = super().__new__(cls, template % values if values else template)
        message.template, message.values = template, values
        return message

    def __str__(self) -> str:
        # So `str(error)` is still the message.
        return self


def joined(separator: str, parts: Iterable[str]) -> Message:
    """Join texts so that each, and the separator, can still be translated."""
    values = {str(number): part for number, part in enumerate(parts)}
    return Message("%(by)s".join(f"%({number})s" for number in values), by=separator, **values)


def translated(text: str | Exception, lookup: Callable[[str], str] = str) -> str:
    """Word a message, or an error's, with the templates that `lookup` gives for the English ones.

    Other text, such as a name from a user's file, is never looked up. The result is a plain `str`.
    """
    message = str(text)
    if not isinstance(message, Message):
        return message
    values = {
        name: translated(value, lookup) if isinstance(value, Message) else value
        for name, value in message.values.items()
    }
    template = lookup(message.template)
    try:
        return template % values if values else template
    except (KeyError, TypeError, ValueError):
        # A faulty translation must not hide what the message has to say.
        return str.__str__(message)
