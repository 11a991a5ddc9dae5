"""Lints the add-ons' JavaScript with Deno's linter. deno.jsonc holds the rules and exempt files."""

import json
import os
import subprocess
import sys
from pathlib import Path

# Deno knows the names that it shares with browsers, and has no setting for further ones.
BROWSER_NAMES = """
    cancelAnimationFrame document getComputedStyle history HTMLElement Image indexedDB
    IntersectionObserver matchMedia MutationObserver requestAnimationFrame ResizeObserver screen
"""
ODOO_NAMES = "Chart luxon odoo"
KNOWN = {f"{name} is not defined" for name in f"{BROWSER_NAMES} {ODOO_NAMES}".split()}


def javascript_faults(checkout: Path) -> list[str]:
    done = subprocess.run(
        [sys.executable, "-m", "deno", "lint", "--json", "--permit-no-files"],
        cwd=checkout,
        env={**os.environ, "DENO_NO_UPDATE_CHECK": "1", "NO_COLOR": "1"},
        capture_output=True,
        text=True,
    )
    if not done.stdout:
        return [done.stderr or "Deno's linter failed"] if done.returncode else []
    report = json.loads(done.stdout)
    faults = [f"{error['file_path']}: {error['message']}" for error in report["errors"]]
    for found in report["diagnostics"]:
        if found["message"] not in KNOWN:
            place = f"{found['filename'].removeprefix('file://')}:{found['range']['start']['line']}"
            faults.append(f"{place}: {found['message']} ({found['code']})")
    return faults
