"""The study's eight weak points and its recommended tasks. README.md says what is illustrative."""

from typing import Any

Task = dict[str, Any]


def _visual(instructions: str, **when: Any) -> Task:
    return {"kind": "visual", "instructions": instructions, "hours": 0.25, **when}


def _test(method: str, **when: Any) -> Task:
    return {"kind": "diagnostic", "method": method, "hours": 0.5, **when}


# code: (name, assembly path, redundant, tasks). Ceilings are in months.
WEAK_POINTS: dict[str, tuple[str, str, bool, list[Task]]] = {
    "P1": (
        "Rope sheaves on the mast",
        "Superstructure / Mast",
        False,
        [
            _visual("Look for cracks and worn grooves.", ceiling_count=3, also_at_stop=True),
            _test("Penetrant or magnetic test", timing="finding"),
        ],
    ),
    "P2": (
        "Bucket-wheel head",
        "Superstructure / Bucket-wheel boom",
        False,
        [
            _visual("Look for cracks, leaks and loose bolts.", ceiling_count=3),
            _test("Ultrasonic test", name="Ultrasonic test of the axle and hollow shaft"),
            _test("Penetrant test"),
            _test("Magnetic test"),
            _test(
                "Vibration measurement",
                name="Vibration under load",
                instructions="The limit is illustrative.",
                reading_check="max",
                reading_unit="mm/s",
                reading_max=7.1,
            ),
        ],
    ),
    "P3": (
        "A-mast supports",
        "Superstructure / A-mast",
        False,
        [
            _visual("Look for cracks at the welds.", ceiling_count=6),
            _visual("Look for standing water and corrosion.", name="Drain holes", ceiling_count=6),
        ],
    ),
    "P4": (
        "Slewing platform",
        "Superstructure / Slewing platform",
        False,
        [
            _visual("Look for cracks and deformation at the welds."),
            _test("Acoustic, thermal or strain-gauge test", ceiling_count=6),
        ],
    ),
    "P5": (
        "Boom hoist brake",
        "Superstructure / Boom hoist",
        True,
        [_visual("Look at the linings and the drum.", ceiling_count=6)],
    ),
    "P6": (
        "Boom hoist rope",
        "Superstructure / Boom hoist",
        True,
        [
            _visual("Look for broken wires and corrosion.", ceiling_count=1),
            _test("Magnetic rope test", ceiling_count=6),
        ],
    ),
    "P7": (
        "Boom tie",
        "Superstructure / Bucket-wheel boom",
        False,
        [
            _visual("Look for cracks at the eyes and welds.", ceiling_count=6),
            _test("Strain-gauge test", only_old=True),
            _test("Penetrant test", only_old=True),
        ],
    ),
    "P8": (
        "Support points on the crawlers",
        "Undercarriage / Crawlers",
        False,
        [_visual("Look for cracks and play.", ceiling_count=6)],
    ),
}
