"""Seeded random members and frames, as a document gives them in m and N."""

import itertools

CODES = ("EN1993-1-1", "EN1993-1-1", "AISC360-LRFD", "AISC360-ASD", None)
PINS = {"base": "pinned", "top": "pinned"}


def solid_section(rng, size):
    """One of each shape, with a section that it can taper to."""
    d = size
    section, smaller = rng.choice(
        [
            ({"shape": "I", "h": 1.5 * d, "b": d, "tw": d / rng.choice([20, 45]), "tf": d / 14, "made": "welded"}, "h"),
            ({"shape": "CHS", "d": d, "t": d / rng.choice([15, 40]), "made": rng.choice(["hot", "cold"])}, "d"),
            ({"shape": "RHS", "h": 1.4 * d, "b": d, "t": d / rng.choice([15, 40]), "made": "hot"}, "h"),
            ({"shape": "circle", "d": 0.6 * d}, "d"),
            ({"shape": "rectangle", "h": 0.7 * d, "b": 0.4 * d}, "h"),
        ]
    )
    return section, {**section, smaller: 0.8 * section[smaller]}


def lattice(rng):
    lacing = rng.choice(["X", "X+struts", "N", "V", "K", "battens"])
    section = {"chord": "IPE 160", "planes": 2, "spacing": rng.uniform(0.3, 0.6), "panel": rng.choice([0.5, 1])}
    if lacing == "battens":
        return {**section, "shape": "battened", "batten": {"shape": "rectangle", "h": 0.15, "b": 0.01}}
    section |= {"shape": "laced", "lacing": lacing, "diagonal": "CHS 33.7x3"}
    if rng.random() < 0.4:
        section |= {"chords": 4, "chord": "CHS 88.9x5", "spacing": {"y": 0.6, "z": 0.5}}
    return section | ({} if lacing in ("X", "V") else {"strut": "CHS 33.7x3"})


def geometry(rng, length):
    section, smaller = solid_section(rng, rng.uniform(0.14, 0.26))
    named = {"section": rng.choice(["HEB 200", "IPE 300", "CHS 244.5x10", "W14x132"])}
    properties = {"A": 78e-4, "Iy": 57e-6, "Iz": 20e-6, "Wy": 57e-5, "Wz": 20e-5, "t": 0.015}
    forms = [named, named, {"section": section}, {"section": section}, {"section": section, "section_end": smaller}]
    forms += [{"section": lattice(rng)}, {"section": properties | {"curve_y": "b", "curve_z": "c"}}]
    steps = [{"length": length / 2, "section": part} for part in (section, smaller)]
    return rng.choice([*({"length": length, **form} for form in forms), {"segments": steps}])


def design(rng):
    code = rng.choice(CODES)
    keys = [{}, {}, {"ltb_length": "restrained"}, {"torsion_length": 3}, {"sway_y": "yes"}, {"net_area": "gross"}]
    keys += [{"gamma_M1": 1.1}] if code == "EN1993-1-1" else []
    return {"code": code, **rng.choice(keys)} if code else {"code": "none"}


def supports(rng, length):
    ends = [PINS, PINS, {"base": "fixed", "top": "pinned"}, {"base": "fixed", "top": "free"}, {"K": 0.85}]
    ends += [{**PINS, "braces": [{"at": length / 2, "lateral": 2e6}]}, {**PINS, "foundation": 2e4}]
    y = rng.choice(ends)
    return rng.choice([{"y": y, "z": y}] * 6 + [{"y": y, "z": rng.choice(ends)}] * 3 + [{"y": y}])


def bending(rng, length, size):
    def diagram(peak):
        return [{"at": at, "M": rng.uniform(-peak, peak)} for at in (0, length / 2, length)]

    parts = [{"My": diagram(size), "Vz": size / length}, {"Mz": diagram(size / 4)}, {"T": size / 100}]
    return {key: value for part in parts[: rng.randint(1, 3)] for key, value in part.items()}


def some_height(rng, part):
    """A `height` that the part's sections can have, or none."""
    sections = [piece["section"] for piece in part.get("segments", [part])]
    shapes = {section.get("shape") if isinstance(section, dict) else section[:3] for section in sections}
    flanges = ["top-flange", "bottom-flange"] if shapes <= {"I", "RHS", "HEB", "IPE", "W14"} else []
    return rng.choice([{}, *({"height": level} for level in (0.1, -0.05, "shear-centre", "centroid", *flanges))])


def twist_keys(rng, part, length):
    """Often some restraints, and for a flanged section perhaps a straight flange."""
    choices = [
        {"every": length / rng.choice([2, 3, 4]), "lateral": "fixed", **some_height(rng, part)},
        {"at": [length / 3, length / 2], "lateral": 2e6, "twist": 3e4, **some_height(rng, part)},
        {"from": length / 4, "lateral": 5e4, "twist": 2e3, **some_height(rng, part)},
        {"at": 0, "warping": rng.choice(["fixed", 5e4])},
        {"at": length / 2, "twist": "fixed"},
    ]
    if "K" in part.get("supports", {}).get("z", {}):  # It takes no lateral restraint.
        choices = [choice for choice in choices if "lateral" not in choice]
    keys = {"restraints": rng.sample(choices, rng.randint(1, 2))} if rng.random() < 0.35 else {}
    level = some_height(rng, part).get("height")
    return keys | ({"straight": level} if level in ("top-flange", "bottom-flange") else {})


def span_loads(rng, part, length, size):
    spread = {"fz": [-size / length**2, -2 * size / length**2], "to": 0.8 * length, **some_height(rng, part)}
    point = {"at": length / 3, "fz": rng.choice([-1, 1]) * size / length, "fy": size / 50, **some_height(rng, part)}
    loads = [{"distributed": [spread]}, {"point": [point]}, {"distributed": [{"fz": size / length}], "point": [point]}]
    return rng.choice(loads) | some_height(rng, part)


def member(rng):
    length = rng.choice([3, 4, 6, 8])
    found = {"id": "M", "material": rng.choice(["S235", "S355"]), **geometry(rng, length)}
    found |= {"supports": supports(rng, length), "design": design(rng)}
    N = 10 ** rng.uniform(4.5, 6.2)
    load = {"N": N}
    kind = rng.choice(["plain", "along", "bent", "pulled", "bowed", "bowed", "eccentric", "short", "short", "jib"])
    if kind == "along":
        load |= {"q": N / 20, "along": [{"at": length / 3, "N": N / 2}]}
    elif kind in ("bent", "pulled"):
        load = {"N": N if kind == "bent" else -N, **bending(rng, length, rng.uniform(1e4, 8e4))}
    elif kind == "eccentric":
        load["eccentricity"] = {rng.choice(["about_y", "about_z"]): rng.uniform(0.005, 0.2)}
    elif kind == "short":
        rise = 10 ** rng.uniform(-2.7, -1)
        load["history"] = [[0, 0], [rise, rng.choice([0.7, 1, 1, 1.5])], [2 * rise, rng.choice([0, 1])]]
        found["damping"] = rng.choice([0, 0.02])
    elif kind == "jib":
        rigging = {"tip": [0.8 * length, 0.6 * length], "luffing_anchor": [-3, 2.5], "hoist_anchor": [-1, 0.5]}
        found["supports"] = {"y": PINS, "z": {"base": "fixed", "top": "free", "guy": {**rigging, "falls": 4}}}
        load = {"hook": N / 3}
    if kind in ("bowed", "short") or rng.random() < 0.15:
        found["bow"] = length / rng.choice([100, 300, 1000])
    if kind in ("plain", "bent", "pulled") and rng.random() < 0.5:
        load |= span_loads(rng, found, length, rng.uniform(1e4, 8e4))
    if kind in ("bent", "pulled"):
        load["either_sense"] = rng.choice([False, False, True, "unknown"])
    found |= twist_keys(rng, found, length)
    return found | {"loads": [load]}


def placed_loads(rng, bars, lengths, N, load):
    """Also makes the diagonal a tie."""
    name = rng.choice([bar["id"] for bar in bars if "axial_only" not in bar])
    if rng.random() < 0.3:
        load["point"] = {name: [{"at": rng.uniform(0, lengths[name]), "fx": N / 100, "fz": -N / 20}]}
    if rng.random() < 0.3 and name not in load["distributed"]:
        load["distributed"][name] = {"from": 0.2 * lengths[name], "to": 0.9 * lengths[name], "fz": [-N / 30, -N / 90]}
    if rng.random() < 0.4 and "axial_only" in bars[-1]:
        bars[-1]["tension_only"] = True


def frame(rng):
    """A portal or a table on four legs, with some bars split in two, and perhaps a diagonal."""
    is_plane, height, span = rng.random() < 0.6, rng.choice([3, 4, 5]), rng.choice([4, 6])
    corners = [(0, 0), (span, 0)] if is_plane else [(0, 0), (span, 0), (span, 4), (0, 4)]
    nodes = {f"{level}{i}": [x, y, z] for i, (x, y) in enumerate(corners) for level, z in (("F", 0), ("T", height))}
    tops = [name for name in nodes if name[0] == "T"]
    found = {"id": "F", "nodes": nodes, "design": design(rng), "modes": rng.choice([2, 6])}
    found |= {"plane": "xz"} if is_plane else {}
    found["supports"] = {name: rng.choice(["fixed", "fixed", "pinned"]) for name in nodes if name[0] == "F"}
    lengths, bars = {}, []

    def add(start, end, length, **keys):
        name = f"B{len(bars)}"
        lengths[name] = length
        held = {"supports": {"z": rng.choice([PINS, {"K": 1}])}} if is_plane and rng.random() < 0.95 else {}
        own = {"design": {"ltb_length": 2}} if found["design"]["code"] != "none" and rng.random() < 0.15 else {}
        bars.append({"id": name, "from": start, "to": end, "material": "S355", **held, **own, **keys})

    beams = list(itertools.pairwise(tops)) + ([] if is_plane else [(tops[-1], tops[0])])
    for start, end in [("F" + top[1:], top) for top in tops] + beams:
        length = sum(abs(a - b) for a, b in zip(nodes[start], nodes[end], strict=True))
        section, smaller = solid_section(rng, rng.uniform(0.2, 0.3))
        section = rng.choice([section, "HEB 240", "CHS 244.5x10"])
        if rng.random() < 0.3:
            nodes[start + end] = [(a + b) / 2 for a, b in zip(nodes[start], nodes[end], strict=True)]
            add(start, start + end, length / 2, section=section)
            add(start + end, end, length / 2, section=section)
        elif start[0] == "T" and rng.random() < 0.3 and found["supports"]["F0"] == "fixed":
            add(start, end, length, section=section, releases={"to": ["ry"]})
        else:
            add(
                start,
                end,
                length,
                section=section,
                **({"section_end": smaller} if rng.random() < 0.2 and isinstance(section, dict) else {}),
            )
    if rng.random() < 0.5:
        add("F0", "T1", (span**2 + height**2) ** 0.5, section="CHS 139.7x8", axial_only=True)

    N = 10 ** rng.uniform(4.5, 6.4)
    if rng.random() < 0.35:
        load = {"axial": {name: [N * rng.uniform(0.2, 1)] * 2 for name in lengths}}
        bent = [bar["id"] for bar in bars if "axial_only" not in bar and rng.random() < 0.97]
        load["forces"] = {name: bending(rng, lengths[name], N / 20) for name in bent}
        if found["design"]["code"] != "none" and rng.random() < 0.5:
            found["design"]["moments"] = "second-order"
    else:
        load = {"nodal": {top: {"fx": N / 50, "fz": -N} for top in tops}}
        load["distributed"] = {rng.choice([bar["id"] for bar in bars if "axial_only" not in bar]): {"fz": -N / 30}}
        load |= {"held": {"nodal": {"T1": {"fz": -N / 2}}}} if rng.random() < 0.3 else {}
    for bar in bars:
        if "axial_only" not in bar:
            bar |= twist_keys(rng, bar, lengths[bar["id"]])
            for kind in ("distributed", "forces"):
                load.get(kind, {}).get(bar["id"], {}).update(some_height(rng, bar))
    for name in nodes:
        if len(name) == 4 and "nodal" in load:  # Between the halves of a bar.
            load["nodal"][name] = {"fz": -N / 50, "height": 0.1}
    if "nodal" in load:
        placed_loads(rng, bars, lengths, N, load)
    if rng.random() < 0.3:
        found["analysis"] = rng.choice(["first-order", "second-order"])
    if rng.random() < 0.3:
        found["imperfections"] = rng.choice(["none", {"sway": 0.004}, {"sway": "in-load"}, {"bow": "L/250"}])
    return found | {"members": bars, "loads": [load]}
