"""The add-ons that come with this code."""

import hashlib
from pathlib import Path

from risk_management.server import folders

APP = "maintenance_risk"
EXAMPLE = "maintenance_risk_example"
# It brings Odoo's Inventory with it, and so is installed only where that is wanted.
STOCK = "maintenance_risk_stock"


def fingerprints() -> dict[str, str]:
    """Each add-on's name, with a value that changes when the add-on does."""
    manifests = sorted(folders.ADDONS.glob(f"{APP}*/__manifest__.py"))
    return {manifest.parent.name: fingerprint(manifest.parent) for manifest in manifests}


def fingerprint(folder: Path) -> str:
    """A digest of the names and contents of a folder's files, less its tests."""
    digest = hashlib.sha256()
    for path in sorted(folder.rglob("*")):
        name = path.relative_to(folder)
        if path.is_file() and not {"tests", "__pycache__"} & set(name.parts):
            digest.update(bytes(name) + b"\0" + hashlib.sha256(path.read_bytes()).digest())
    return digest.hexdigest()
