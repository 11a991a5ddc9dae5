"""Models, fields, selection values, methods, routes and XML ids. This runs inside Odoo's shell."""

import inspect
from collections.abc import Iterator
from typing import Any

from tests.released.promises import Names, arguments_of

APP = "maintenance_risk"
ALSO_PUBLIC = ("_cron_plan",)
ON_EVERY_MODEL = ("id", "display_name", "create_uid", "create_date", "write_uid", "write_date")
LISTED_BY_ODOO = ("tz", "lang")  # their values depend on the machine and the database
# Odoo makes these ids by itself, from the names that are listed anyway.
REFLECTED = (
    "ir.model.fields",
    "ir.model.fields.selection",
    "ir.model.constraint",
    "ir.model.inherit",
)


def of_odoo(env: Any) -> Names:
    names = {}
    for model in env.values():
        names.update(_of_model(model))
    for rule in env["ir.http"].routing_map().iter_rules():
        if _is_ours(rule.endpoint.original_endpoint):
            names[f"route {rule.rule}"] = rule.endpoint.routing["type"]
            names.update({f"route {rule.rule} {method}": "" for method in rule.methods or ()})
            arguments = arguments_of(rule.endpoint.original_endpoint)
            names[f"route {rule.rule} arguments"] = arguments
    ours = [("module", "=like", f"{APP}%"), ("model", "not in", REFLECTED)]
    for data in env["ir.model.data"].search(ours):
        names[f"xmlid {data.complete_name}"] = data.model
    return names


def _of_model(model: Any) -> Iterator[tuple[str, str]]:
    if model._name.startswith("maintenance.risk."):
        yield f"model {model._name}", ""
    for name, field in model._fields.items():
        if name not in ON_EVERY_MODEL and any(addon.startswith(APP) for addon in field._modules):
            yield f"field {model._name}.{name}", f"{field.type} {field.comodel_name or ''}".strip()
            if field.type == "selection" and not name.endswith(LISTED_BY_ODOO):
                for value in field.get_values(model.env):
                    yield f"selection {model._name}.{name} {value}", ""
    classes = type(model).__mro__
    odoos = {name for cls in classes if _is_odoos(cls) for name in vars(cls)}
    for name in {name for cls in classes if _is_ours(cls) for name in vars(cls)} - odoos:
        method = getattr(type(model), name)
        if inspect.isfunction(method) and (name[0] != "_" or name in ALSO_PUBLIC):
            # RPC passes ids to a method unless it is one of the model.
            owner = "model" if getattr(method, "_api_model", False) else "records"
            if not getattr(method, "_api_private", False):
                yield f"method {model._name}.{name} of {owner}", arguments_of(method)


def _is_ours(thing: Any) -> bool:
    return thing.__module__.startswith(f"odoo.addons.{APP}")


def _is_odoos(cls: type) -> bool:
    return not _is_ours(cls) and "pool" not in vars(cls)  # not the class that the registry made
