"""`modal` against beam elements integrated directly in time, on each kind of member."""

import numpy as np
import pytest
from beam_elements import FIXED, Beam, Model

# A study of accuracy, which is too slow under the sanitizers.
pytestmark = pytest.mark.unsanitized

E, G, DENSITY, A, INERTIA, L, BOW = 210e9, 81e9, 7850, 0.005, 2e-5, 12, 0.024
SECTION = {"A": A, "I": INERTIA}
CLAMPED_BASE, PINS = [(0, FIXED, FIXED)], [(0, FIXED, 0), (L, FIXED, 0)]

# The member's keys, the load's at unit size, and the same for the reference.
KINDS = {
    "cantilever": ({"supports": "fixed-free"}, {}, {"restraints": CLAMPED_BASE}),
    "damped": ({"supports": "fixed-free", "damping": 0.03}, {}, {"restraints": CLAMPED_BASE, "damping": 0.03}),
    "propped": ({"supports": "fixed-pinned"}, {}, {"restraints": [*CLAMPED_BASE, (L, FIXED, 0)]}),
    "guyed": (
        {"supports": {"base": "fixed", "top": "free", "guy": {"k": 1.5}}},
        {},
        {"restraints": CLAMPED_BASE, "guy_k": 1.5},
    ),
    "springs": (
        {"supports": {"base": {"lateral": 2e5, "rotation": 1e6}, "top": {"lateral": 2e4}}},
        {},
        {"restraints": [(0, 2e5, 1e6), (L, 2e4, 0)]},
    ),
    "braced": (
        {"supports": {"base": "pinned", "top": "pinned", "braces": [{"at": 4, "lateral": "fixed"}]}},
        {},
        {"restraints": [*PINS, (4, FIXED, 0)]},
    ),
    "foundation": (
        {"supports": {"base": "pinned", "top": "free", "foundation": 3e4}},
        {},
        {"restraints": PINS[:1], "foundation": 3e4},
    ),
    "shear": (
        {"supports": "fixed-free", "section": {**SECTION, "shear_area": 1e-5}},
        {},
        {"restraints": CLAMPED_BASE, "shear_stiffness": G * 1e-5, "elements": 36},
    ),
    "taper": (
        {"supports": "pinned-pinned", "section_end": {"A": A / 2, "I": INERTIA / 16}, "power": 4},
        {},
        {
            "restraints": PINS,
            "EI": lambda x: E * INERTIA * (1 - x / L / 2) ** 4,
            "mass": lambda x: DENSITY * A * (1 - x / L / 2),
        },
    ),
    "own weight": ({"supports": "pinned-pinned"}, {"N": 0, "q": 1}, {"restraints": PINS, "force": lambda x: L - x}),
    "unloaded overhang": (
        {"supports": "fixed-free"},
        {"N": 0, "along": 1},
        {"restraints": CLAMPED_BASE, "force": lambda x: float(x < 5)},
    ),
}
# In radians of the lowest vibration, with the peak over the critical load.
PULSES = {
    "fast": ([(0, 0), (4, 1)], 1.6),
    "slow": ([(0, 0), (25, 1)], 1.05),
    "held": ([(0, 0), (3, 1), (9, 1), (12, 0)], 0.7),
}


def both_answers(check, kind, pulse):
    member, load, own = KINDS[kind]
    uniform = {"EI": lambda _: E * INERTIA, "mass": lambda _: DENSITY * A, "force": lambda _: 1}
    unit = Model(Beam(L, **{**uniform, **own}))
    points, peak = PULSES[pulse]
    size = float(peak * unit.alpha_cr)
    history = [(float(angle / unit.frequencies.min()), share) for angle, share in points]
    at_points, largest, moment = unit.follow([(time, size * share) for time, share in history])

    load = {key: size * value for key, value in {"N": 1, **load}.items()}
    if "along" in load:
        load["along"] = [{"at": 5, "N": load["along"]}]
    member = {"id": "M", "material": {"E": E, "G": G, "density": DENSITY}, "length": L, "section": SECTION, **member}
    member.update(bow=BOW, loads=[{"id": "L", **load, "history": history}])
    result = check({"pcrit": 1, "units": {"length": "m", "force": "N"}, "members": [member]})
    found = result["members"][0]["loads"][0]["y"]["dynamic"]
    return np.array([found[key] for key in ("at_peak_load", "largest", "largest_moment")]) / [
        at_points[1],
        largest,
        BOW * moment,
    ]


@pytest.mark.parametrize("pulse", PULSES)
@pytest.mark.parametrize("kind", KINDS)
def test_modal_agrees_with_beam_elements(check, kind, pulse):
    at_peak_load, largest, moment = both_answers(check, kind, pulse) - 1
    assert abs(at_peak_load) < 0.002
    assert -0.002 < largest < (0.005 if kind == "damped" else 0.002)
    # After a sudden release the moment is a bound that undamped modes reach only in the end.
    assert -0.002 < moment < (0.005 if pulse == "held" else 0.02 if kind == "damped" else 0.12)
