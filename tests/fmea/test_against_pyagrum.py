import random
from dataclasses import replace
from itertools import product

import pyagrum as gum
import pytest
from pytest import approx

from risk_management import fmea
from risk_management.fmea import SYSTEM, FmeaError, build_network, infer
from tests.fmea.builders import one_mode, random_sheet, units


def full_tables(sheet):
    """Model the sheet from its definition, one whole table a node, without the engine's gates."""
    model = gum.BayesNet()

    def add(name, own, parts, pass_up, needed=None):
        model.add(gum.LabelizedVariable(name, name, 2))
        parents = [*own, *parts]
        for parent in parents:
            model.addArc(parent, name)
        for states in product((0, 1), repeat=len(parents)):
            working = states[len(own) :].count(0)
            tripped = not parents or any(states[: len(own)]) or working < (needed or len(parts))
            chance = pass_up * tripped
            model.cpt(name)[dict(zip(parents, states, strict=True))] = [1 - chance, chance]
        return name

    events = {}
    for row in sheet.rows:
        if (row.shared_cause or row.key) not in events:
            events[row.shared_cause or row.key] = add(f"cause{row.key}", [], [], row.probability)

    def add_mode(mode):
        causes = {events[row.shared_cause or row.key] for row in sheet.rows if row.mode == mode.key}
        return add(f"mode{mode.key}", sorted(causes), [], mode.pass_up)

    def add_owner(name, key, owner):
        modes = [add_mode(mode) for mode in sheet.modes if mode.component == key]
        parts = [part for part in sheet.components if part.parent == key]
        names = [add_owner(f"component{part.key}", part.key, part) for part in parts]
        return add(name, modes, names, owner.pass_up, owner.needed)

    add_owner("system", None, sheet)
    return model


def exported(network, folder):
    path = folder / "network.bifxml"
    path.write_bytes(fmea.export_network(network))
    return gum.loadBN(str(path))


def posteriors(model, names, evidence):
    engine = gum.ShaferShenoyInference(model)
    engine.setEvidence({names[node]: int(state) for node, state in evidence.items()})
    engine.makeInference()
    return {node: engine.posterior(name).tolist()[1] for node, name in names.items()}


def possible(model, names, evidence):
    engine = gum.LazyPropagation(model)
    engine.setEvidence({names[node]: int(state) for node, state in evidence.items()})
    try:
        return engine.evidenceProbability() > 0
    except gum.GumException:
        return False


@pytest.mark.parametrize("number", range(40))
def test_random_networks(number, tmp_path):
    sheet = random_sheet(number, size=5 + number % 6, shared=number % 5)
    network = build_network(sheet)
    model = full_tables(sheet)
    names = {node.id: f"{node.id.kind}{node.id.key}" for node in network.nodes}
    loaded, loaded_names = exported(network, tmp_path), fmea.variable_names(network)
    draw = random.Random(number)
    observed = [draw.sample(list(names), count) for count in (1, 3, 6)]
    cases = [{node: draw.random() < 0.5 for node in nodes} for nodes in observed]
    for evidence in ({}, {SYSTEM: True}, *cases):
        if not evidence or possible(model, names, evidence):
            ours = approx(infer(network, evidence).failed, abs=1e-12)
            assert posteriors(model, names, evidence) == ours
            assert posteriors(loaded, loaded_names, evidence) == ours
        else:
            with pytest.raises(FmeaError, match="impossible"):
                infer(network, evidence)


def test_a_wide_gate_gives_a_small_file(tmp_path):
    network = build_network(one_mode(*[{"probability": 0.001}] * 300))
    assert len(fmea.export_network(network)) < 300 * 600
    found = posteriors(exported(network, tmp_path), {SYSTEM: "System"}, {})
    assert found[SYSTEM] == approx(1 - 0.999**300)


def test_names_stay_text(tmp_path):
    names = ["</NAME> & co", 'a "b" {c|d}; [2]', "Ležaj 轴承", "count", "System", "two\nlines\x01"]
    sheet = units([0.1] * len(names))
    rows = tuple(replace(row, cause=name) for row, name in zip(sheet.rows, names, strict=True))
    model = exported(build_network(replace(sheet, rows=rows)), tmp_path)
    assert {*names[:5], "System (2)", "two lines"} <= set(model.names())
