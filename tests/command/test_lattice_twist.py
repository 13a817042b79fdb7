"""A built-up section's It against a space frame of its bars. `pytest -s` prints the range of each ratio."""

import itertools
import json
import re

import numpy as np
import pytest
from lattice_bars import torsion_constant_of_four, torsion_constant_of_two

# A study of accuracy, which is too slow under the sanitizers.
pytestmark = pytest.mark.unsanitized

# The hand of each face: all alike round the member, mirrored at every corner, and two mixtures.
HANDS = [(0, 0, 0, 0), (0, 1, 0, 1), (0, 0, 1, 1), (0, 0, 0, 1)]


def constant_in_sheet(pcrit, section, name="It"):
    member = {"id": "M", "material": "S355", "length": 50, "section": section, "supports": "pinned-pinned"}
    document = {"pcrit": 1, "units": {"length": "m", "force": "N"}, "members": [member | {"loads": [{"N": 1}]}]}
    sheet = pcrit("explain", "-", "M", input=json.dumps(document)).stdout
    value, power = re.search(rf"\b{name} = (\S+) mm([⁴⁶])", sheet).groups()
    return float(value) * {"⁴": 1e-12, "⁶": 1e-18}[power]


def random_section(random, lacing, spacing):
    """Tubes for chords, with lacing of a twentieth to a half of their area."""
    A, radius = random.uniform(1e-3, 4e-3), random.uniform(0.015, 0.03)
    section = {"chord": {"A": A, "Iy": A * radius**2, "Iz": A * radius**2, "It": 2 * A * radius**2}}
    section["panel"] = spacing * random.uniform(0.5, 1.5)
    if lacing == "battens":
        inertia = A * radius**2 * 10 ** random.uniform(-0.5, 1.5)
        return section | {"shape": "battened", "batten": {"A": A, "Iy": inertia, "Iz": 1e-9, "It": 1e-9}}
    for part in ["diagonal", "strut"] if lacing in ("X+struts", "N", "K") else ["diagonal"]:
        section[part] = {"A": A * random.uniform(0.05, 0.5), "I": 1e-8}
    return section | {"shape": "laced", "lacing": lacing}


@pytest.mark.parametrize(
    ("lacing", "least"), [("X", 0.97), ("X+struts", 0.97), ("N", 0.7), ("V", 0.6), ("K", 0.7), ("battens", 0.6)]
)
def test_four_chords_twist_as_a_box(pcrit, lacing, least):
    random, ratios = np.random.default_rng(15), []
    for _ in range(6):
        spacing = {"y": random.uniform(0.6, 1.5), "z": random.uniform(0.6, 1.5)}
        section = random_section(random, lacing, spacing["y"]) | {"chords": 4, "spacing": spacing}
        It = constant_in_sheet(pcrit, section)
        hands = HANDS if lacing in ("N", "V", "K") else HANDS[:1]
        ratios += [It / torsion_constant_of_four(section, hand) for hand in hands]
    print(f"four chords, {lacing}: {min(ratios):.3f} to {max(ratios):.3f}")
    assert least < min(ratios)
    assert 0.9 < max(ratios) < 1.02


@pytest.mark.parametrize("lacing", ["X", "N", "V", "K"])
def test_two_chords_in_two_planes_twist_as_a_box(pcrit, lacing):
    random, ratios = np.random.default_rng(16), []
    for _, flipped in itertools.product(range(4), (False, True)):
        spacing, depth = random.uniform(0.5, 1.2), random.uniform(0.15, 0.3)
        section = random_section(random, lacing, spacing) | {"planes": 2, "spacing": spacing}
        section["chord"] |= {"Iy": section["chord"]["A"] * depth**2 / 4, "It": 1e-7}
        ratios.append(constant_in_sheet(pcrit, section) / torsion_constant_of_two(section, depth, flipped))
    print(f"two chords, {lacing}: {min(ratios):.3f} to {max(ratios):.3f}")
    assert min(ratios) > 0.5
    assert 0.8 < max(ratios) < 1.02


def test_a_stated_zero_replaces_the_ladders_warping(pcrit):
    section = {"shape": "laced", "lacing": "V", "spacing": 1, "panel": 1, "planes": 1}
    section |= {"chord": {"A": 4e-3, "Iy": 2e-5, "Iz": 2e-6}, "diagonal": {"A": 3e-4, "I": 1e-8}}
    assert constant_in_sheet(pcrit, section, "Iw") == pytest.approx(2e-5 / 2, rel=1e-3)
    assert constant_in_sheet(pcrit, section | {"Iw": 0}, "Iw") < 1e-20
