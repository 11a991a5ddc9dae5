"""Odoo's runner takes the modules that are attributes of this package, and looks in no folder."""

from importlib import import_module
from pathlib import Path

for _path in sorted(Path(__file__).parent.glob("**/test_*.py")):
    _parts = _path.relative_to(Path(__file__).parent).with_suffix("").parts
    globals()[_path.stem] = import_module(f".{'.'.join(_parts)}", __name__)
