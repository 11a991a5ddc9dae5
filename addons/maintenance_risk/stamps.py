"""Released names of what is now in `install_hooks`."""

from .install_hooks import TABLES, note_stamps, restore_stamps

__all__ = ["TABLES", "note_stamps", "restore_stamps"]
