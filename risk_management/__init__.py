"""Risk-based maintenance: the engine behind the Odoo add-ons and the command."""

__version__ = "0.1.0"
