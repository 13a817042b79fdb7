"""Ordinary frames that sway, in the keys of the input format. Units are m and kN."""

DESIGN = {"code": "EN1993-1-1", "ltb_length": "restrained", "torsion_length": "restrained", "net_area": "gross"}


def bar(ends, section, **keys):
    return {"id": ends, "from": ends[0], "to": ends[1], "section": section, "material": "S355", **keys}


def plane(nodes, supports, members, **load):
    members = [member | {"supports": {"z": {"K": 0.05}}} for member in members]
    nodes = {name: [x, 0, z] for name, (x, z) in nodes.items()}
    return space(nodes, supports, members, **load) | {"plane": "xz"}


def space(nodes, supports, members, **load):
    return {"design": DESIGN, "nodes": nodes, "supports": supports, "members": members, "loads": [{"id": "L", **load}]}


CORNERS = {"A": (0, 0), "B": (0, 6), "C": (8, 6), "D": (8, 0)}
PINS = {"A": "pinned", "D": "pinned"}
PORTAL = [bar("AB", "HEB 200"), bar("BC", "IPE 330"), bar("DC", "HEB 200")]
LOAD = {"nodal": {"B": {"fx": 8, "fz": -150}, "C": {"fz": -150}}, "distributed": {"BC": {"fz": -12}}}
ON_A_SPRING = {"ux": "fixed", "uz": "fixed", "ry": 4000}


def storey(base="fixed", beam=None, more=(), **supports):
    plan = {"AE": (0, 0), "BF": (6, 0), "CG": (6, 5), "DH": (0, 5)}
    nodes = {name: [*at, z] for names, at in plan.items() for name, z in zip(names, (0, 6), strict=True)}
    members = [bar(ends, "RHS 200x120x8", z_axis=[1, 0.4 * k, 0]) for k, ends in enumerate(plan)]
    members += [bar("EF", "RHS 250x150x8", **beam or {}), *(bar(e, "RHS 250x150x8") for e in ("FG", "HG", "HE"))]
    return space(
        nodes,
        dict.fromkeys("ABCD", base) | supports,
        [*members, *more],
        nodal={"E": {"fx": 6, "fz": -150}, "F": {"fy": 5, "fz": -150}, "G": {"fz": -200}, "H": {"fz": -100}},
        distributed={"EF": {"fz": -8, "fy": 1}, "FG": {"fz": -10}},
        point={"HG": [{"at": 2, "fz": -20}]},
    )


FRAMES = {
    "portal": plane(CORNERS, PINS, PORTAL, **LOAD),
    "drawn backwards": plane(
        CORNERS,
        PINS,
        [bar("BA", "HEB 200"), bar("CB", "IPE 330"), bar("CD", "HEB 200", z_axis=[-1, 0, 0])],
        **LOAD | {"distributed": {"CB": {"fz": -12}, "BA": {"fx": 1}}},
    ),
    "pitched, with a crane": plane(
        CORNERS | {"R": (4, 7.5)},
        PINS,
        [bar("AB", "HEB 200"), bar("BR", "IPE 330"), bar("CR", "IPE 330"), bar("DC", "HEB 200")],
        nodal=LOAD["nodal"],
        distributed={"BR": {"fz": -10}, "CR": {"fz": -6}, "AB": {"fx": 1}},
        point={"AB": [{"at": 4.5, "fx": 4, "fz": -60}]},
    ),
    "hinged beam": plane(
        CORNERS,
        {"A": "pinned", "D": "fixed"},
        [bar("AB", "HEB 200"), bar("BC", "IPE 330", releases={"to": ["ry"]}), bar("DC", "HEB 200")],
        **LOAD,
    ),
    "springs at the feet": plane(CORNERS, dict.fromkeys("AD", ON_A_SPRING), PORTAL, **LOAD),
    "a spring where it is pushed": plane(CORNERS, PINS | {"B": {"ux": 60}}, PORTAL, **LOAD),
    "on a soft footing": plane(CORNERS, PINS | {"D": {"ux": "fixed", "uz": 2e4}}, PORTAL, **LOAD),
    "leaning column": plane(
        CORNERS | {"E": (13, 6), "F": (13, 0)},
        PINS | {"F": "pinned"},
        [*PORTAL, bar("CE", "SHS 100x100x5", axial_only=True), bar("FE", "HEB 160", axial_only=True)],
        **LOAD | {"nodal": LOAD["nodal"] | {"E": {"fz": -100}}},
    ),
    "space": storey(),
    "space, pinned": storey("pinned"),
    "space, with a hinge and a brace": storey(
        beam={"releases": {"to": ["ry", "rz"]}}, more=[bar("BG", "CHS 88.9x4", axial_only=True)]
    ),
    "space, on springs": storey(dict.fromkeys(("ux", "uy", "uz", "rz"), "fixed") | {"rx": 3000, "ry": 5000}),
}
