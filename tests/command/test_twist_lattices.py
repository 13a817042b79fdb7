"""A built-up member's twist against a space frame of its bars. `pytest -s` prints the member's factor over the frame's.

The frame's flexural factors show the twist of the whole, since they hold the chords' axial forces.
"""

import itertools
import json

import pytest
from twist_members import STEEL, UNITS, spatial_of

# A study of accuracy, which is too slow under the sanitizers.
pytestmark = pytest.mark.unsanitized

CHORD = {"A": 3.2e-3, "Iy": 1.9e-5, "Iz": 1.5e-6, "It": 1.2e-7, "Iw": 0}
BATTEN = {"A": 3e-3, "Iy": 2e-5, "Iz": 2e-6, "It": 1e-9, "Iw": 0}
TUBE = {"A": 4e-4, "I": 8e-8, "It": 1.6e-7, "Iw": 0}


class Lattice:
    """Along X. A node is (panel, y, z), where y and z are shares of the half width and half depth."""

    def __init__(self, panels, panel, width, depth):
        self.panels, self.scale = panels, (panel, width / 2, depth / 2)
        self.nodes, self.members = {}, []

    def node(self, *place):
        name = "/".join(map(str, place))
        self.nodes[name] = [share * size for share, size in zip(place, self.scale, strict=True)]
        return name

    def add(self, start, end, section, **keys):
        ends = {"id": f"B{len(self.members)}", "from": self.node(*start), "to": self.node(*end)}
        self.members.append(ends | {"material": STEEL, "section": section} | keys)

    def factor(self, check, corners, N=0, My=0, braces=()):
        """Between forks."""
        supports = {self.node(*place): {"uy": "fixed"} for place in braces}
        nodal = {}
        for (end, inwards), (y, z) in itertools.product(((0, 1), (self.panels, -1)), corners):
            supports[self.node(end, y, z)] = {"uy": "fixed", "uz": "fixed"}
            nodal[self.node(end, y, z)] = {"fx": inwards * (N + My * z / self.scale[2]) / len(corners)}
        supports[self.node(self.panels // 2, *corners[0])] = {"ux": "fixed"}
        frame = {"id": "F", "modes": 1, "nodes": self.nodes, "members": self.members, "supports": supports}
        return check(UNITS | {"frames": [frame | {"loads": [{"nodal": nodal}]}]})["frames"][0]["loads"][0]["alpha_cr"][
            0
        ]


def ratio_to(check, expected, section, length, load, kind, **keys):
    member = {"material": STEEL, "section": section, "length": length, "supports": "pinned-pinned", "loads": [load]}
    (found,) = spatial_of(check, [member | keys])
    print(f"{found['alpha_cr'][0] / expected:.3f}")
    assert found["kinds"] == [kind]
    return found["alpha_cr"][0] / expected


def ladder(shape):
    """Two chords in one plane, with welded battens, or welded struts and pinned diagonals."""
    lattice = Lattice(24, 0.6, 0, 0.6)
    for panel, z in itertools.product(range(25), (-1, 1)):
        if panel < 24:
            lattice.add((panel, 0, z), (panel + 1, 0, z), CHORD, z_axis=[0, 1, 0])
        lattice.add((panel, 0, 0), (panel, 0, z), BATTEN if shape == "battened" else TUBE, z_axis=[1, 0, 0])
        if shape == "laced" and panel < 24 and z == 1:
            lattice.add((panel, 0, -1), (panel + 1, 0, 1), TUBE, axial_only=True)
    parts = {"batten": BATTEN} if shape == "battened" else {"lacing": "N", "diagonal": TUBE, "strut": TUBE}
    return lattice, {"shape": shape, "chord": CHORD, "spacing": 0.6, "panel": 0.6, "planes": 1} | parts


@pytest.mark.parametrize(("shape", "least"), [("battened", 0.97), ("laced", 0.85)])
def test_a_ladder_tips_under_a_moment(check, shape, least):
    lattice, section = ladder(shape)
    expected = lattice.factor(check, [(0, -1), (0, 1)], My=1e5)
    assert least < ratio_to(check, expected, section, 14.4, {"My": 1e5}, "lateral-torsional") < 1.01


@pytest.mark.parametrize(("shape", "least"), [("battened", 0.97), ("laced", 0.75)])
def test_a_ladder_twists_about_a_central_brace(check, shape, least):
    lattice, section = ladder(shape)
    expected = lattice.factor(check, [(0, -1), (0, 1)], N=1e5, braces=[(12, 0, 0)])
    expected /= 1 + (CHORD["Iy"] + CHORD["Iz"]) / CHORD["A"] / 0.3**2  # N also works on each chord's own twist.
    brace = {"at": 7.2, "lateral": "fixed", "height": 0}
    assert least < ratio_to(check, expected, section, 14.4, {"N": 1e5}, "torsional", restraints=[brace]) < 1.01


@pytest.mark.parametrize(("lacing", "least"), [("X+struts", 0.97), ("N", 0.93)])
def test_a_deep_narrow_box_tips_under_a_moment(check, lacing, least):
    """Its bars are pinned, so that no chord buckles first. A diagonal across each section keeps the shape."""
    lattice, corners = Lattice(40, 0.8, 0.4, 1.2), [(1, 1), (-1, 1), (-1, -1), (1, -1)]
    chord, light = {"A": 3e-3, "I": 1e-9, "It": 1e-9}, {"A": 1.5e-4, "I": 1e-9}
    for panel, (one, two) in itertools.product(range(41), itertools.pairwise([*corners, corners[0]])):
        lattice.add((panel, *one), (panel, *two), light, axial_only=True)
        if one == corners[0]:
            lattice.add((panel, *one), (panel, *corners[2]), light, axial_only=True)
        diagonals = [(one, two, light), (two, one, light)][: 1 if lacing == "N" else 2]
        for start, end, section in [(one, one, chord), *diagonals] if panel < 40 else []:
            lattice.add((panel, *start), (panel + 1, *end), section, axial_only=True)
    section = {"shape": "laced", "lacing": lacing, "chords": 4, "spacing": {"y": 1.2, "z": 0.4}, "panel": 0.8}
    section |= {"chord": chord, "diagonal": light, "strut": light}
    expected = lattice.factor(check, corners, My=1e6)
    assert least < ratio_to(check, expected, section, 32, {"My": 1e6}, "lateral-torsional") < 1.01


def test_the_lattice_boom_has_no_false_mode(pcrit):
    (load,) = json.loads(pcrit("check", "examples/lattice-boom.yaml", "--format", "json").stdout)["members"][0]["loads"]
    assert load["spatial"]["kinds"][0] in ("flexural-y", "flexural-z")
    flexural = min(load[axis]["N_cr"] for axis in "yz") / load["N"]
    assert load["spatial"]["alpha_cr"][0] == pytest.approx(flexural, rel=0.01)
