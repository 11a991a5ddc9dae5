"""The code of an earlier commit, from this checkout's git history."""

import os
import subprocess
from pathlib import Path

import pytest

from risk_management.server import folders


def unpack_commit(commit: str, folder: Path) -> Path:
    """Put that commit's engine and add-ons in `folder`. Without it a test skips, or fails in CI."""
    command = ["git", "archive", commit, "addons", "risk_management"]
    archive = subprocess.run(command, cwd=folders.CODE, capture_output=True)
    if archive.returncode:
        give_up = pytest.fail if os.environ.get("CI") else pytest.skip
        give_up(
            f"Commit {commit} cannot be read; a shallow clone needs `git fetch --unshallow`. "
            + archive.stderr.decode(errors="replace")
        )
    folder.mkdir(parents=True, exist_ok=True)
    subprocess.run(["tar", "-x"], input=archive.stdout, cwd=folder, check=True)
    return folder
