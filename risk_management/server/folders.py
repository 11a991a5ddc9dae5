"""Where the code, the downloads and the user's data are."""

import os
import tempfile
from pathlib import Path

from risk_management.errors import InputError

CODE = Path(__file__).resolve().parents[2]
# A checkout has them at its top, and pip puts them in Odoo's namespace.
ADDONS = (
    CODE / "addons" if (CODE / "addons" / "maintenance_risk").is_dir() else CODE / "odoo" / "addons"
)


def cache_folder() -> Path:
    return _xdg_folder("XDG_CACHE_HOME", ".cache")


def prepare_data_folder(chosen: Path | None) -> Path:
    """Make the data folder if need be, and return its absolute path."""
    folder = (chosen or _xdg_folder("XDG_DATA_HOME", ".local/share")).expanduser().resolve()
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
        # These are private even inside a folder that the user made and others can read.
        for name in ("locks", "logs", "odoo"):
            (folder / name).mkdir(mode=0o700, exist_ok=True)
    except OSError as error:
        raise InputError(f"{folder} cannot be the data folder: {error.strerror}.") from error
    return folder


def _xdg_folder(variable: str, default: str) -> Path:
    configured = Path(os.environ.get(variable, ""))
    return (configured if configured.is_absolute() else Path.home() / default) / "risk-management"
