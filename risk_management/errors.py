"""The error that the engine raises for input a user can correct."""


class InputError(ValueError):
    """Bad input. The message names the cause in words fit to show to the user."""
