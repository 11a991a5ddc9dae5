"""The FMEA worksheet."""
