import csv
import random
from collections import Counter
from dataclasses import replace
from pathlib import Path

from risk_management.fmea import Component, Mode, Row, Sheet

DATA = Path(__file__).parents[1] / "data"


def records(name):
    with open(DATA / f"{name}.csv", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def one_mode(*rows, mode=None, **settings):
    """A sheet of one mode, "m", whose rows are given as their fields and keyed from 0."""
    return Sheet(
        modes=(Mode(key="m", name="Mode", **(mode or {})),),
        rows=tuple(Row(key=key, mode="m", **row) for key, row in enumerate(rows)),
        **settings,
    )


def rated(severity, occurrence, detection, **others):
    return {"severity": severity, "occurrence": occurrence, "detection": detection, **others}


def units(probabilities, **settings):
    """A system of components, keyed from 0, that have one mode and one cause each."""
    keys = range(len(probabilities))
    return Sheet(
        components=tuple(Component(key=key, name=f"Unit {key}") for key in keys),
        modes=tuple(Mode(key=key, name="Stops", component=key) for key in keys),
        rows=tuple(Row(key=key, mode=key, probability=probabilities[key]) for key in keys),
        **settings,
    )


def gas_detector(variant="two_gates"):
    modes = {mode["mode"]: mode for mode in records("gas_detector/modes")}
    causes = records("gas_detector/causes")
    sizes = Counter(cause["mode"] for cause in causes)

    def prior(cause):
        share = float(modes[cause["mode"]]["rate_per_1e6_h"]) / 6.87
        if cause["mode"] == "FM13":
            return 0.138 if cause["cause"] == "43" else (share - 0.138) / 2
        if cause["mode"] == "FM1" and variant == "two_gates_without_CC":
            return 0.0
        return share / sizes[cause["mode"]]

    pass_up = 1 if variant == "one_gate" else 0.39
    return Sheet(
        components=tuple(
            Component(key=part["component"], name=part["name"], pass_up=pass_up)
            for part in records("gas_detector/components")
        ),
        modes=tuple(
            Mode(key=key, name=mode["name"], component=mode["component"])
            for key, mode in modes.items()
        ),
        rows=tuple(
            Row(
                key=f"C{cause['cause']}",
                mode=cause["mode"],
                cause=cause["name"],
                probability=prior(cause),
                **rated(*(int(cause[letter]) for letter in "SOD")),
            )
            for cause in causes
        ),
        pass_up=0.39,
    )


def random_sheet(seed, size=7, shared=3):
    """Nested components with every kind of redundancy, pass-ups and shared causes."""
    draw = random.Random(seed)

    def pass_up():
        return draw.choice([1, 1, draw.uniform(0.2, 1)])

    parents = [draw.choice([None, *range(min(key, 3))]) for key in range(size)]

    def needed(key):
        return draw.choice([None, *range(1, parents.count(key) + 1)])

    components = [
        Component(key=key, name=f"c{key}", parent=parent, needed=needed(key), pass_up=pass_up())
        for key, parent in enumerate(parents)
    ]
    owners = [key for key in range(size) if key not in parents]
    owners += [draw.choice([None, *range(size)]) for _ in range(3)]
    modes = [
        Mode(key=key, name=f"m{key}", component=owner, pass_up=pass_up())
        for key, owner in enumerate(owners)
    ]
    common = {f"s{index}": draw.uniform(0.01, 0.3) for index in range(shared)}
    rows = []
    for mode in modes:
        for _ in range(draw.randint(1, 3)):
            row = Row(key=len(rows), mode=mode.key, probability=draw.uniform(0.01, 0.4))
            if common and draw.random() < 0.4:
                name = draw.choice(list(common))
                row = replace(row, shared_cause=name, probability=common[name])
            rows.append(row)
    return Sheet(
        components=tuple(components),
        modes=tuple(modes),
        rows=tuple(rows),
        needed=needed(None),
        pass_up=pass_up(),
    )
