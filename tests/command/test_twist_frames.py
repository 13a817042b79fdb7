"""Seeded space frames with twist against independent elements. `pytest -s` prints the largest difference."""

import numpy as np
import pytest
import vlasov_frame
from twist_members import STEEL, UNITS, Draw

X, Y, Z = np.eye(3).tolist()


def bar(id, section, z_axis=Z, **keys):
    return {"id": id, "from": id[0], "to": id[1], "material": STEEL, "section": section, "z_axis": z_axis} | keys


def forces(draw, size):
    return {"fx": draw.signed(size / 5), "fy": draw.signed(size / 5), "fz": -draw.between(0.3, 1) * size}


def portal(draw):
    """Pitched, with loads out of its plane too."""
    height, span = draw.between(3, 5), draw.length
    nodes = {"A": [0, 0, 0], "B": [0, 0, height], "C": [span / 2, 0, height + 1], "D": [span, 0, height]}
    column, rafter = draw.section(""), draw.section("")
    load = {"nodal": {"B": forces(draw, 5e4), "D": {"mx": draw.signed(2e3), "my": draw.signed(2e4)}}}
    load["distributed"] = {id: {"fz": -draw.between(5e3, 2e4), "height": draw.height()} for id in ("BC", "CD")}
    return {
        "nodes": nodes | {"E": [span, 0, 0]},
        "members": [bar("AB", column, X), bar("BC", rafter), bar("CD", rafter), bar("ED", column, X)],
        "supports": {"A": "fixed", "E": draw.one_of("fixed", "pinned"), draw.one_of(*"BCD"): {"uy": "fixed"}},
        "loads": [load],
    }


def bracket(draw):
    """An L at any angle, in bending and torsion."""
    nodes = {"A": [0, 0, 0], "B": [3, 0, 0], "C": [3 + draw.signed(1), 2, draw.signed(1)]}
    members = [bar("AB", draw.section("")), bar("BC", draw.section(""), [draw.signed(1), 0, 1])]
    load = {"nodal": {"C": forces(draw, 5e3)}, "distributed": {"AB": forces(draw, 5e3)}}
    return {"nodes": nodes, "members": members, "supports": {"A": "fixed"}, "loads": [load]}


def grillage(draw):
    """Two beams that cross. Each shares its warping through the joint."""
    nodes = {"A": [-3, 0, 0], "B": [draw.between(2, 4), 0, 0], "C": [0, -2, 0], "D": [0, draw.between(2, 4), 0]}
    main, cross = draw.section(""), draw.section("")
    members = [bar("AO", main), bar("OB", main), bar("CO", cross), bar("OD", cross)]
    fork = dict.fromkeys(("uy", "uz", "rx"), "fixed")
    load = {"nodal": {"O": forces(draw, 1e5)}, "distributed": {"OB": {"fz": -3e4, "height": draw.height()}}}
    supports = {"A": "fixed", "B": fork, "C": "pinned", "D": {"uz": "fixed"}}
    return {"nodes": nodes | {"O": [0, 0, 0]}, "members": members, "supports": supports, "loads": [load]}


def hinged(draw):
    frame = portal(draw)
    frame["supports"]["E"] = "fixed"
    for member, end in ((1, "from"), (2, draw.one_of("from", "to"))):
        frame["members"][member]["releases"] = {end: draw.one_of(["ry"], ["rz"], ["ry", "rz"], ["rx"])}
    return frame


def swivelled(draw):
    """A rafter is free to spin at its foot, and only the other's torsion holds it at the apex."""
    frame = portal(draw)
    frame["supports"]["E"] = "fixed"
    frame["members"][1]["releases"] = {"from": ["rx"]}
    frame["members"][2]["releases"] = {"from": draw.one_of(["rz"], ["ry", "rz"])}
    return frame


def linked(draw):
    """A load on top of a rigid post, and a column that is joined through a rigid arm."""
    frame = portal(draw)
    nodes = frame["nodes"]
    nodes["P"] = np.add(nodes["C"], [draw.signed(0.2), draw.signed(0.2), 0.6]).tolist()
    nodes["Q"] = np.add(nodes["D"], [0.3, draw.signed(0.2), -0.3]).tolist()
    frame["members"][3] |= {"id": "EQ", "to": "Q"}
    frame["loads"][0]["nodal"]["P"] = forces(draw, 5e4)
    return frame | {"rigid_links": [{"from": "C", "to": "P"}, {"from": "D", "to": "Q"}]}


def tied(draw):
    frame = portal(draw)
    frame["nodes"]["G"] = [draw.signed(2), 4, 0]
    frame["supports"]["G"] = "fixed"
    tie = {"material": STEEL, "section": {"A": draw.around(3e-4, 0.5), "I": 1e-5}, "axial_only": True}
    frame["members"] += [tie | {"id": id, "from": id[0], "to": id[1]} for id in ("BD", "GC")]
    return frame


def held(draw):
    frame = draw.one_of(hinged, linked, tied)(draw)
    own_weight = {"BC": {"fz": -3e3, "height": draw.height()}, "AB": {"fz": -2e3}}
    frame["loads"][0]["held"] = {"nodal": {"C": forces(draw, 1e4)}, "distributed": own_weight}
    return frame


KINDS = [portal, bracket, grillage, hinged, linked, tied, held, swivelled]


@pytest.mark.parametrize("kind", KINDS)
def test_frames_agree_with_cubic_elements(check, kind):
    frames = [kind(Draw(16, KINDS.index(kind), number)) | {"id": f"F{number}", "modes": 2} for number in range(3)]
    worst = 0
    for frame, result in zip(frames, check(UNITS | {"frames": frames})["frames"], strict=True):
        found, expected = result["loads"][0]["spatial"]["alpha_cr"], vlasov_frame.factors(frame, frame["loads"][0], 2)
        assert found == pytest.approx(expected, rel=1e-5), frame
        worst = max(worst, *abs(found / expected - 1))
    print(f"{kind.__name__}: {worst:.1e}")
