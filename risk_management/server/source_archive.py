"""Fetches Odoo's source archive."""

import shutil
import tarfile
import zlib
from pathlib import Path, PurePosixPath

import requests

from risk_management.server.reporting import ServerError, say

OFFICIAL_URL = "https://nightly.odoo.com/19.0/nightly/src/odoo_19.0.latest.tar.gz"
MEGABYTE = 1_000_000


def fetch(url: str, folder: Path) -> Path:
    """Download and unpack the archive under `folder`, and return the unpacked tree."""
    tree = folder / "tree"
    tree.mkdir(parents=True)
    try:
        _download(url, folder / "archive")
        say("Unpacking Odoo ...")
        _unpack(folder / "archive", tree)
    except (OSError, EOFError, tarfile.TarError, zlib.error) as error:
        raise ServerError(
            f"Odoo could not be fetched from {url}: {error}\n"
            "Start again, or name a copy of Odoo 19 with --odoo."
        ) from error
    top_level = list(tree.iterdir())
    return top_level[0] if len(top_level) == 1 else tree


def _download(url: str, target: Path) -> None:
    say(f"Downloading Odoo 19 from {url} ...")
    with requests.get(url, stream=True, timeout=60) as response, target.open("wb") as file:
        response.raise_for_status()
        next_report = step = 50 * MEGABYTE
        for chunk in response.iter_content(MEGABYTE):
            file.write(chunk)
            if file.tell() >= next_report:
                say(f"  {file.tell() // MEGABYTE} MB")
                next_report += step


def _unpack(archive: Path, tree: Path) -> None:
    # Only plain files are written, since tarfile's own filters are missing before Python 3.11.4.
    with tarfile.open(archive) as members:
        for member in members:
            name = PurePosixPath(member.name)
            if name.is_absolute() or ".." in name.parts:
                raise tarfile.TarError(f"{name} would be written outside the archive's folder")
            if member.isfile() and (content := members.extractfile(member)):
                (tree / name).parent.mkdir(parents=True, exist_ok=True)
                with (tree / name).open("wb") as file:
                    shutil.copyfileobj(content, file)
