"""A refusal that a screen can word for itself."""

from collections.abc import Hashable, Iterable

from ..errors import InputError


class FmeaError(InputError):
    """Bad input, with a short `code` for the cause and the `keys` of whatever is at fault."""

    def __init__(self, message: str, code: str = "invalid", keys: Iterable[Hashable] = ()) -> None:
        super().__init__(message)
        self.code = code
        self.keys = tuple(keys)
