"""Finds Odoo 19, and fetches it into the cache when the machine has none."""

import os
import re
import shutil
import sys
import sysconfig
from dataclasses import dataclass
from pathlib import Path

from risk_management.errors import InputError
from risk_management.server import debian_package, folders, source_archive
from risk_management.server.locks import locked
from risk_management.server.reporting import ServerError, say

VERSION = "19.0"
PATH_VARIABLE = "RISK_MANAGEMENT_ODOO"
ARCHIVE_VARIABLE = "RISK_MANAGEMENT_ODOO_ARCHIVE"


@dataclass(frozen=True)
class OdooSource:
    root: Path  # the folder that holds the package `odoo`

    def addons_folders(self) -> list[Path]:
        # A git checkout keeps the standard apps beside the package; a release has them inside.
        inside = self.root / "odoo" / "addons"
        return [inside] if (inside / "web").is_dir() else [inside, self.root / "addons"]

    def python_path(self) -> list[Path]:
        """Folders to import from, for a process that runs this Odoo."""
        libraries = Path(sysconfig.get_path("purelib"))
        # A system-wide Odoo sits among libraries built for another Python. Ours go first, unless
        # they include an Odoo of their own.
        return [self.root] if _release_file(libraries).is_file() else [libraries, self.root]


def find_odoo(chosen: Path | None = None) -> OdooSource:
    if named := chosen or os.environ.get(PATH_VARIABLE):
        return _source_at(Path(named).expanduser().resolve())
    for entry in sys.path:
        if _version(Path(entry)) == VERSION:
            return _source_at(Path(entry).resolve())
    return _source_at(_cached())


def _source_at(path: Path) -> OdooSource:
    for root in (path, path / debian_package.PYTHON_FOLDER, path.parent):
        version = _version(root)
        if version is None or (root == path.parent and path.name not in ("odoo", "odoo-bin")):
            continue
        if version != VERSION:
            raise InputError(f"{path} holds Odoo {version}, and Odoo {VERSION} is needed.")
        source = OdooSource(root)
        if not (source.addons_folders()[-1] / "web").is_dir():
            raise InputError(f"The Odoo in {path} lacks its standard add-ons, such as web.")
        return source
    raise InputError(f"There is no Odoo in {path}: name the folder that holds odoo/release.py.")


def _release_file(root: Path) -> Path:
    return root / "odoo" / "release.py"


def _version(root: Path) -> str | None:
    try:
        text = _release_file(root).read_text(errors="replace")
    except OSError:
        return None
    found = re.search(r"^version_info = \(['\"]?([\w~]+)['\"]?, *(\d+)", text, re.MULTILINE)
    return f"{found[1]}.{found[2]}" if found else None


def _cached() -> Path:
    target = folders.cache_folder() / "odoo-19"
    target.parent.mkdir(parents=True, exist_ok=True)
    with locked(target.with_suffix(".lock")):
        if not target.exists():
            # Only a whole, checked tree ever gets the final name.
            scratch = target.with_suffix(".partial")
            shutil.rmtree(scratch, ignore_errors=True)
            scratch.mkdir()
            try:
                tree = _fetch(scratch)
                _source_at(tree)
                tree.rename(target)
            except InputError as error:
                raise ServerError(f"The download is not Odoo {VERSION}. {error}") from error
            finally:
                shutil.rmtree(scratch, ignore_errors=True)
    return target


def _fetch(scratch: Path) -> Path:
    url = os.environ.get(ARCHIVE_VARIABLE)
    if not url and debian_package.is_available():
        try:
            return debian_package.fetch(scratch / "debian")
        except ServerError as error:
            say(f"{error}\nTrying Odoo's source archive instead.")
    return source_archive.fetch(url or source_archive.OFFICIAL_URL, scratch / "archive")
