"""What the server tells the person who started it."""

import sys
from pathlib import Path


class ServerError(RuntimeError):
    """A failure that is not caused by the command's arguments."""

    @classmethod
    def from_log(cls, summary: str, log: Path) -> "ServerError":
        last_lines = log.read_text(errors="replace").splitlines()[-25:]
        return cls("\n".join([f"{summary}. The end of {log}:", *last_lines]))


def say(message: str) -> None:
    """Show progress on standard error, which leaves standard output to a shell script."""
    print(message, file=sys.stderr, flush=True)
