"""The embedded server: finds Odoo, starts PostgreSQL and runs Odoo as a child process.

This package is internal. Its public face is the `serve` and `shell` commands.
"""
