"""An event tree as plain values, which an incident keeps so that its rating outlives edits."""

from odoo import api
from odoo.addons.maintenance_risk.vocabulary import Values

from risk_management import safety


def engine_tree(record: Values) -> safety.EventTree:
    return safety.EventTree(
        [safety.Step(**step) for step in record["steps"]],
        {barrier["id"]: barrier["probability"] for barrier in record["barriers"]},
    )


def barrier_names(record: Values) -> dict[object, str]:
    return {barrier["id"]: barrier["name"] for barrier in record["barriers"]}


def problem_words(env: api.Environment, error: safety.TreeError) -> str:
    step = error.step
    words = {
        "empty": env._("Add a step for each barrier, in the order in which they are called on."),
        "too_large": env._(
            "A tree can have up to %(steps)s steps and %(paths)s paths.",
            steps=safety.MAX_STEPS,
            paths=safety.MAX_PATHS,
        ),
        "same_number": env._("Two steps have the number %s.", step),
        "probability": env._("Step %s needs a barrier with a failure probability.", step),
        "bad_target": env._("Step %s must lead to an end or to a step with a higher number.", step),
        "asked_twice": env._("Step %s repeats a barrier that is earlier on its path.", step),
        "unreached": env._("No path leads to step %s.", step),
    }
    return str(words[error.code])
