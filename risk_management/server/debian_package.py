"""Fetches Debian's Odoo package. apt checks its signature; nothing is installed on the system."""

import platform
import shutil
import subprocess
from pathlib import Path

from risk_management.server.reporting import ServerError, say

PYTHON_FOLDER = "usr/lib/python3/dist-packages"
KEYRING = Path("/usr/share/keyrings/debian-archive-keyring.gpg")
# Some of Odoo's files are symbolic links into the other packages.
PACKAGES = (
    "odoo-19",
    "libjs-jquery",
    "libjs-jquery-form",
    "libjs-underscore",
    "fonts-roboto-unhinted",
    "fonts-montserrat",
)
# Debian leaves this out, and the web client reports an error if it is missing.
VIDEO_BLUR = "odoo/addons/mail/static/lib/selfie_segmentation/selfie_segmentation.js"


def is_available() -> bool:
    return KEYRING.is_file() and all(map(shutil.which, ("apt-get", "dpkg-deb")))


def fetch(folder: Path) -> Path:
    """Download and unpack the packages under `folder`, and return the unpacked tree."""
    for needed in ("lists/partial", "cache/archives/partial"):
        (folder / needed).mkdir(parents=True)
    (folder / "status").touch()
    (folder / "sources.list").write_text(f"deb [signed-by={KEYRING}] {_mirror()} sid main\n")
    settings = {
        "Dir::Etc::sourcelist": folder / "sources.list",
        "Dir::Etc::sourceparts": "-",
        "Dir::Etc::preferences": "-",
        "Dir::Etc::preferencesparts": "-",
        "Dir::State::lists": folder / "lists",
        "Dir::State::status": folder / "status",
        "Dir::Cache": folder / "cache",
        "APT::Default-Release": "",
        "Acquire::Languages": "none",
        "Acquire::Retries": "3",
    }
    # The system's update hooks maintain the system's own package lists.
    (folder / "apt.conf").write_text(
        "#clear APT::Update::Post-Invoke;\n#clear APT::Update::Post-Invoke-Success;\n"
    )
    apt = ["apt-get", f"-c={folder / 'apt.conf'}"]
    apt += [f"--option={name}={value}" for name, value in settings.items()]
    say("Downloading Odoo 19 from Debian (about 130 MB) ...")
    _call([*apt, "update", "--error-on=any"], folder)
    _call([*apt, "download", *PACKAGES], folder)
    say("Unpacking Odoo ...")
    tree = folder / "tree"
    for package in folder.glob("*.deb"):
        _call(["dpkg-deb", "--extract", str(package), str(tree)], folder)
    blur = tree / PYTHON_FOLDER / VIDEO_BLUR
    if not blur.exists():
        blur.parent.mkdir(parents=True, exist_ok=True)
        blur.write_text("// Background blur for video calls is not part of Debian's package.\n")
    return tree


def _mirror() -> str:
    """The Debian mirror that this machine uses for its own release."""
    listing = ["apt-get", "indextargets", "--no-release-info"]
    lines = _call([*listing, "--format=$(REPO_URI) $(RELEASE) $(COMPONENT)"], Path("/"))
    codename = platform.freedesktop_os_release().get("VERSION_CODENAME")
    suites = (codename, "oldstable", "stable", "testing", "unstable", "sid")
    entries = [line.split() for line in lines.splitlines()]
    mirrors = [entry[0] for entry in entries if entry[2:] == ["main"] and entry[1] in suites]
    if not mirrors:
        raise ServerError("apt's configuration names no Debian mirror.")
    # Other vendors' repositories use the same suite names.
    return max(mirrors, key=lambda mirror: mirror.rstrip("/").endswith(("/debian", "debian.list")))


def _call(command: list[str], folder: Path) -> str:
    done = subprocess.run(
        command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, text=True
    )
    if done.returncode:
        raise ServerError(f"{command[0]} could not provide Odoo: {done.stderr.strip()}")
    return done.stdout
