"""Seeded members of every kind: each formula must give its own value, and more load must never help."""

import itertools
import math
import random
import re

import pytest

CODES = ["EN1993-1-1", "AISC360-LRFD", "AISC360-ASD"]
PROPERTIES = {"A": 0.008, "Iy": 6e-5, "Iz": 2e-5, "It": 6e-7, "Iw": 1.7e-7, "Wy": 5.7e-4, "Wz": 2e-4, "t": 0.015}
PROPERTIES |= {"Wpl_y": 6.4e-4, "Wpl_z": 3e-4, "curve_y": "b", "curve_z": "c", "shear_area": 0.002}
TUBE = "CHS 48.3x4"


def girder(h, b, tw, tf):
    return {"shape": "I", "h": h, "b": b, "tw": tw, "tf": tf, "made": "welded"}


def laced(lacing, spacing=0.6, **more):
    strut = {"strut": TUBE} if lacing in ("N", "K", "X+struts") else {}
    parts = {"chord": "HEA 160", "diagonal": TUBE, **strut}
    return {"shape": "laced", "lacing": lacing, "spacing": spacing, "panel": 0.6, "planes": 2, **parts, **more}


def battened(**more):
    parts = {"chord": "IPE 200", "batten": {"shape": "rectangle", "h": 0.2, "b": 0.012}}
    return {"shape": "battened", "spacing": 0.35, "panel": 0.75, "planes": 2, **parts, **more}


SECTIONS = [
    *["HEB 200", "IPE 400", "HEA 300", "W14x90", "CHS 219.1x5", "CHS 406.4x5", "SHS 200x200x5", "RHS 300x100x8"],
    *["RHS 100x400x4", "SHS 150x150x10", girder(0.9, 0.3, 0.006, 0.008), girder(0.7, 0.25, 0.006, 0.02)],
    *[girder(0.3, 0.5, 0.01, 0.008), {"shape": "circle", "d": 0.08}, {"shape": "rectangle", "h": 0.25, "b": 0.025}],
    *[PROPERTIES | {"class": 1}, PROPERTIES | {"class": 3}, PROPERTIES | {"class": 4, "A_eff": 0.007}],
    *[laced(lacing) for lacing in ("X", "X+struts", "N", "V", "K")],
    *[laced("X+struts", chords=4, chord="CHS 88.9x5"), battened(), battened(chords=4, chord="SHS 80x80x5")],
]
BOOM = {"chords": 4, "chord": "CHS 88.9x5"}
GEOMETRIES = [{"length": 6, "section": section} for section in SECTIONS] + [
    {"length": 6, "section": "CHS 323.9x8", "section_end": "CHS 168.3x8"},
    {"length": 6, "section": girder(0.6, 0.2, 0.008, 0.014), "section_end": girder(0.25, 0.2, 0.008, 0.014)},
    {"segments": [{"length": 4, "section": "HEB 300"}, {"length": 2, "section": "HEB 160"}]},
    {"length": 6, "section": laced("N", 0.9, **BOOM), "section_end": laced("N", 0.3, **BOOM)},
    {"segments": [{"length": 4.2, "section": laced("V")}, {"length": 1.8, "section": "HEB 200"}]},
]
ANGLE = {"shape": "angle", "h": 0.15, "b": 0.15, "t": 0.015}
OPEN_SECTIONS = [
    *["L 200x200x16", "L 200x100x10", "L 150x150x18", "UPN 300", "WT7x34", "WT12x27.5", "2L 150x150x12x10"],
    {"name": "2L 150x100x10x10 LLBB", "connectors": {"spacing": 1.5}},
    {"shape": "channel", "h": 0.4, "b": 0.15, "tw": 0.005, "tf": 0.008, "made": "welded"},
    {
        "shape": "double-channel",
        "h": 0.3,
        "b": 0.1,
        "tw": 0.01,
        "tf": 0.016,
        "gap": 0.01,
        "connectors": {"spacing": 0.3},
    },
    {"shape": "tee", "h": 0.4, "b": 0.3, "tw": 0.008, "tf": 0.02},
    {"shape": "I", "h": 0.8, "tw": 0.006, "top_flange": {"b": 0.3, "t": 0.02}, "bottom_flange": {"b": 0.2, "t": 0.01}},
    PROPERTIES | {"class": 2, "z0": 0.03, "zj": 0.04},
    laced("V", chords=4, chord="L 100x100x8", diagonal="L 50x50x5"),
    battened(chord="UPN 200"),
]
OPEN_GEOMETRIES = [{"length": 6, "section": section, "axes": "principal"} for section in OPEN_SECTIONS] + [
    {"length": 6, "section": ANGLE | {"h": 0.2, "b": 0.2}, "section_end": ANGLE, "axes": "principal"},
    {"segments": [{"length": 4, "section": "UPN 300"}, {"length": 2, "section": "UPN 240"}]},
]
JOINTS = [{}, {"connection": "one-bolt", "load_plane": "web"}, {"connection": "two-bolts", "load_plane": "centroid"}]
JOINED = {"connectors": {"spacing": 0.8, "kind": "welded"}}


def unequal(h, tw, t):
    flanges = {"top_flange": {"b": 0.3, "t": t}, "bottom_flange": {"b": 0.22, "t": t}}
    return {"shape": "I", "h": h, "tw": tw, "made": "welded", **flanges}


AISC_SECTIONS = [
    *["L8x8x1/2", "L8x6x7/16", "L8x4x1/2", {"shape": "angle", "h": 0.2, "b": 0.25, "t": 0.009}, "C15x33.9", "UPE 200"],
    *["WT7x34", "WT7x45", "WT12x27.5", {"shape": "tee", "h": 0.3, "b": 0.4, "tw": 0.007, "tf": 0.007}, "2L6x6x3/8"],
    *[{"name": "2L8x4x1/2x3/4LLBB"} | JOINED, {"name": "2L8x4x1/2x3/4SLBB"} | JOINED],
    {"shape": "double-channel", "h": 0.2, "b": 0.08, "tw": 0.006, "tf": 0.011, "gap": 0.2} | JOINED,
    *[unequal(0.4, 0.01, 0.02), unequal(0.7, 0.006, 0.012), unequal(1.0, 0.006, 0.008)],
    *[PROPERTIES | {"class": 1, "z0": 0.04, "zj": 0.05}, laced("V", chords=4, chord="L4x4x3/8", diagonal="L2x2x1/4")],
]
AISC_GEOMETRIES = [{"length": 6, "section": section, "axes": "principal"} for section in AISC_SECTIONS] + [
    {"length": 6, "section": unequal(0.7, 0.008, 0.014), "section_end": unequal(0.3, 0.008, 0.014)}
]
SUPPORTS = [
    *["pinned-pinned", "fixed-free", "fixed-pinned", "fixed-guided", {"K": 0.8}, {"K": 1.4}],
    {"base": "pinned", "top": "pinned", "braces": [{"at": 2.4, "lateral": "fixed"}]},
    {"base": "fixed", "top": "free", "guy": {"k": 0.6}},
]
SCALES = [0.01, 0.3, 1, 3, 100]


def random_load(draw):
    load = {"N": draw.choice([3e5, 3e5, 3e5, 0, -2e5])}
    for key, size in (("My", 6e4), ("Mz", 8e3)):
        if draw.random() < 0.6:
            load[key] = [draw.uniform(-size, size) for _ in range(draw.choice([2, 2, 5]))]
    for key, size in (("q", 2e4), ("T", 300)):
        if draw.random() < 0.2:
            load[key] = size
    return load


def scaled(load, scale):
    return {
        key: [scale * v for v in value] if isinstance(value, list) else scale * value for key, value in load.items()
    }


def random_member(draw, number, geometry, code):
    design = {"code": code, "net_area": "gross", "moments": draw.choice(["first-order"] * 3 + ["second-order"])}
    if code == CODES[0]:
        design |= draw.choice([{}, {"ltb_method": "rolled", "gamma_M1": 1.1}, {"C2": 0.45, "load_height": 0.1}])
    load = random_load(draw)
    eccentricity = {"eccentricity": {"about_y": 0.03}} if draw.random() < 0.2 else {}
    loads = [{"id": str(scale), **scaled(load, scale), **eccentricity} for scale in SCALES]
    supports = {axis: draw.choice(SUPPORTS if load["N"] >= 0 else SUPPORTS[:-1]) for axis in "yz"}  # No guy on a tie.
    return {"id": str(number), "material": "S355", **geometry, "supports": supports, "design": design, "loads": loads}


@pytest.fixture(scope="module")
def members(check):
    draw = random.Random(6)
    kinds = list(itertools.product(GEOMETRIES, [CODES[0], *CODES]))
    inputs = [random_member(draw, number, geometry, code) for number, (geometry, code) in enumerate(kinds)]
    open_kinds = itertools.chain(
        itertools.product(OPEN_GEOMETRIES, JOINTS, CODES[:1]),
        itertools.product(OPEN_GEOMETRIES + AISC_GEOMETRIES, JOINTS, CODES[1:]),
    )
    for geometry, joints, code in open_kinds:
        member = random_member(draw, len(inputs), geometry, code)
        inputs.append(member | {"design": member["design"] | joints})
    results = check({"pcrit": 1, "units": {"length": "m", "force": "N"}, "members": inputs})["members"]
    assert [member for member in results if member["status"] == "error"] == []
    return results


def evaluate(formula, values):
    text = re.sub(r"\{(\w+)\}", lambda name: f"({values[name[1]]!r})", formula).replace("^", "**").replace(" MPa", "e6")
    return eval(text, {"__builtins__": {}, "sqrt": math.sqrt, "min": min, "max": max, "abs": abs, "pi": math.pi})


@pytest.mark.unsanitized
def test_every_formula_gives_its_value(members):
    formulas = set()
    for item in (item for member in members for load in member["loads"] for item in load["checks"]):
        values = {}
        for step in item["steps"]:
            if step.get("formula"):
                formulas.add(step["formula"])
                assert evaluate(step["formula"], values) == pytest.approx(step["value"], rel=1e-8, abs=1e-12), step
            values[step["name"]] = step["value"]
        if item["clause"].startswith(("EN", "AISC")):
            assert item["resistance"] in values.values() or item["demand"] in values.values(), item
    assert len(formulas) > 90


@pytest.mark.unsanitized
def test_a_member_that_fails_does_not_pass_under_more_load(members):
    for member in members:
        failed = [load["status"] == "fail" for load in member["loads"]]
        assert failed == sorted(failed), member["id"]


@pytest.mark.unsanitized
def test_a_load_above_the_critical_one_fails_a_check_of_the_code(members):
    beyond = [
        load
        for member in members
        for load in member["loads"]
        if any(factor < 1 for axis in "yz" for factor in load[axis]["alpha_cr"])
    ]
    assert len(beyond) > 50
    for load in beyond:
        assert max(item["utilisation"] for item in load["checks"] if item["clause"].startswith(("EN", "AISC"))) > 1
