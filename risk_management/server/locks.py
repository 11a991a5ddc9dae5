"""File locks. The kernel frees them when their holder dies, so a kill leaves none behind."""

import fcntl
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path


@contextmanager
def locked(path: Path, *, shared: bool = False, wait: bool = True) -> Iterator[int]:
    """Hold a lock and yield its descriptor. Without `wait`, a held lock is a BlockingIOError.

    A child process that inherits the descriptor keeps the lock after the block ends.
    """
    mode = fcntl.LOCK_SH if shared else fcntl.LOCK_EX
    with path.open("a") as file:
        fcntl.flock(file, mode if wait else mode | fcntl.LOCK_NB)
        yield file.fileno()


def is_held(path: Path) -> bool:
    try:
        with locked(path, wait=False):
            return False
    except BlockingIOError:
        return True
