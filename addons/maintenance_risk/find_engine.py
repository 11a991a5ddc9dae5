"""Importing this makes the engine importable, where pip has not installed it."""

import importlib.util
import sys
from pathlib import Path

ENGINE = "risk_management"
ADDON = Path(__file__).resolve().parent
PLACES = (
    ADDON / "lib" / ENGINE,  # a link in the repository, and the engine itself in a copy
    ADDON.parent / ENGINE,  # copied beside the add-ons
    ADDON.parent.parent / ENGINE,  # a repository on a system without links
)


def _load() -> None:
    # The engine that came with the add-ons is of their version, and one from pip may not be.
    for folder in PLACES:
        if (folder / "messages.py").is_file():
            # By its file, so that the folders around it do not become importable too.
            spec = importlib.util.spec_from_file_location(ENGINE, folder.resolve() / "__init__.py")
            assert spec and spec.loader
            sys.modules[ENGINE] = importlib.util.module_from_spec(spec)
            spec.loader.exec_module(sys.modules[ENGINE])
            return
    installed = importlib.util.find_spec(ENGINE)
    if not (installed and installed.origin):
        raise ImportError(
            f"Risk-Based Maintenance was copied without its engine. Copy the folder {ENGINE} from "
            f"the top of its repository into {ADDON.parent}, and restart Odoo."
        )


if ENGINE not in sys.modules:
    _load()
