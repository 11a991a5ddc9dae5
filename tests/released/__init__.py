"""The names that a release promised, and the check that today's code still has them.

A name is a kind and a path, such as "field maintenance.risk.task.due_on". Its shape is its
arguments in brackets, a field's type, or nothing.
"""
