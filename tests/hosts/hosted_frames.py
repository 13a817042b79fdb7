"""A frame in the keys of the input format, built and solved in a real host. Units are m and kN, and Z is up."""

import math

import numpy as np
import openseespy.opensees as ops
import pcrit
from host_models import STATIC, run
from Pynite import FEModel3D

UNITS = {"length": "m", "force": "kN"}
DIRECTIONS = ("ux", "uy", "uz", "rx", "ry", "rz")
COMPONENTS = ("fx", "fy", "fz", "mx", "my", "mz")
HELD = {"fixed": DIRECTIONS, "pinned": DIRECTIONS[:3]}


def scaled(frame, factor):
    def times(value):
        if isinstance(value, dict):
            return {key: item if key in ("id", "at") else times(item) for key, item in value.items()}
        return [times(item) for item in value] if isinstance(value, list) else value * factor

    return frame | {"loads": times(frame["loads"])}


def holds(frame, node):
    """By direction: "fixed" or a spring's stiffness."""
    given = frame["supports"].get(node, {})
    return dict.fromkeys(HELD[given], "fixed") if isinstance(given, str) else dict(given)


def axes(frame, member):
    """Rows of the local x, y and z."""
    x = np.subtract(frame["nodes"][member["to"]], frame["nodes"][member["from"]], dtype=float)
    x /= np.linalg.norm(x)
    y = np.cross(member.get("z_axis", (1, 0, 0) if abs(x[2]) > 0.999 else (0, 0, 1)), x)
    y /= np.linalg.norm(y)
    return np.array([x, y, np.cross(x, y)])


def moduli(frame):
    E = 200e6 if frame["design"]["code"].startswith("AISC") else 210e6
    return E, E / 2.6


def is_truss(member):
    return member.get("axial_only") or member.get("tension_only")


def has_only_trusses(frame, node):
    return all(is_truss(member) for member in frame["members"] if node in (member["from"], member["to"]))


def hinges(member, end):
    return ("ry", "rz") if is_truss(member) else member.get("releases", {}).get(end, ())


def vector(load, count=3):
    return np.array([load.get(key, 0) for key in COMPONENTS[:count]], dtype=float)


def arguments(frame, name_of):
    described = {
        name_of(index, member): {
            key: member[key] for key in ("section", "material", "supports", "design") if key in member
        }
        for index, member in enumerate(frame["members"])
    }
    design = dict(frame["design"])
    return {"units": UNITS, "code": design.pop("code"), "design": design, "members": described}


def pynite_model(frame):
    model, (load,) = FEModel3D(), frame["loads"]
    model.add_material("steel", *moduli(frame), 0.3, 0)
    for node, at in frame["nodes"].items():
        model.add_node(node, *at)
        held = holds(frame, node) | dict.fromkeys(("uy", "rx", "rz") if "plane" in frame else (), "fixed")
        held |= dict.fromkeys(DIRECTIONS[3:] if has_only_trusses(frame, node) else (), "fixed")
        model.def_support(node, *(held.get(direction) == "fixed" for direction in DIRECTIONS))
        for direction, stiffness in held.items():
            if stiffness != "fixed":
                model.def_support_spring(node, direction.upper().replace("U", "D"), stiffness)
    for member in frame["members"]:
        name, section = member["id"], pcrit.section(member["section"])
        model.add_section(name, section.A, section.Iy, section.Iz, section.It)
        model.add_member(name, member["from"], member["to"], "steel", name, tension_only="tension_only" in member)
        _, y, z = model.members[name].T()[:3, :3]
        wanted = axes(frame, member)[2]
        model.members[name].rotation = math.degrees(math.atan2(-wanted @ y, wanted @ z))
        ends = {
            f"{key.capitalize()}{end}": True for end, at in (("i", "from"), ("j", "to")) for key in hinges(member, at)
        }
        model.def_releases(name, **ends, **({"Rxj": True} if is_truss(member) else {}))
        for key, value in load.get("distributed", {}).get(name, {}).items():
            model.add_member_dist_load(name, key.upper(), value, value)
        for point in load.get("point", {}).get(name, ()):
            for key in point.keys() - {"at"}:
                model.add_member_pt_load(name, key.upper(), point[key], point["at"])
    for node, forces in load.get("nodal", {}).items():
        for key, value in forces.items():
            model.add_node_load(node, key.upper(), value)
    return model


def in_pynite(frame, analysis="analyze", **more):
    model = pynite_model(frame)
    getattr(model, analysis)()
    keys = arguments(frame, lambda _, member: member["id"])
    keys["design"] |= more.pop("design", {})
    return pcrit.pynite.check(model, plane=frame.get("plane"), **keys, **more)


def opensees_script(frame):
    """A plane frame is built in two dimensions, with Y up."""
    is_plane, (load,), (E, G) = "plane" in frame, frame["loads"], moduli(frame)
    places, freedoms = ([0, 2], [0, 2, 4]) if is_plane else ([0, 1, 2], range(6))
    tags = {node: tag for tag, node in enumerate(frame["nodes"], 1)}
    lines = [("model basic -ndm", len(places), "-ndf", len(freedoms)), ("uniaxialMaterial Elastic 1", E)]
    loads = [("timeSeries Linear 1",), ("pattern Plain 1 1",)]
    for node, tag in tags.items():
        at, held = [float(frame["nodes"][node][k]) for k in places], holds(frame, node)
        held |= dict.fromkeys(DIRECTIONS[3:] if has_only_trusses(frame, node) else (), "fixed")
        own = [held.get(DIRECTIONS[k], 0) for k in freedoms]
        lines += [("node", tag, *at), ("fix", tag, *(int(hold == "fixed") for hold in own))]
        for place, stiffness in enumerate(own, 1):
            if stiffness not in (0, "fixed"):
                ground = 100 * tag + place
                lines += [("node", ground, *at), ("fix", ground, *[1] * len(own))]
                lines += [("uniaxialMaterial Elastic", ground, float(stiffness))]
                lines += [("element zeroLength", ground, ground, tag, "-mat", ground, "-dir", place)]
        forces = vector(load.get("nodal", {}).get(node, {}), 6) * (1, 1, 1, 1, -1 if is_plane else 1, 1)
        loads += [("load", tag, *forces[list(freedoms)])]
    for tag, joint in enumerate(frame.get("springs", ()), 50):  # Against turning, in a plane frame.
        ends = tags[joint["from"]], tags[joint["to"]]
        lines += [("equalDOF", *ends, 1, 2), ("uniaxialMaterial Elastic", tag, float(joint["ry"]))]
        lines += [("element zeroLength", tag, *ends, "-mat", tag, "-dir 3")]
    for tag, member in enumerate(frame["members"], 1):
        section, ends = pcrit.section(member["section"]), (tags[member["from"]], tags[member["to"]])
        if is_truss(member):
            lines += [("element Truss", tag, *ends, section.A, 1)]
            continue
        x, y, z = axes(frame, member)
        about = {key: (key in hinges(member, "from")) + 2 * (key in hinges(member, "to")) for key in ("ry", "rz")}
        if is_plane:
            across = np.array([(-x[2], 0, x[0]), x])
            body = (section.A, E, section.Iy, tag, "-release", about["ry"])
        else:
            across = np.array([y, z, x])
            body = (section.A, E, G, section.It, section.Iy, section.Iz, tag)
            body += ("-releasez", about["rz"], "-releasey", about["ry"])
        lines += [
            ("geomTransf Linear", tag, *(() if is_plane else z)),
            ("element elasticBeamColumn", tag, *ends, *body),
        ]
        if spread := load.get("distributed", {}).get(member["id"]):
            loads += [("eleLoad -ele", tag, "-type -beamUniform", *across @ vector(spread))]
        for point in load.get("point", {}).get(member["id"], ()):
            *shears, along = across @ vector(point)
            share = point["at"] / math.dist(frame["nodes"][member["from"]], frame["nodes"][member["to"]])
            loads += [("eleLoad -ele", tag, "-type -beamPoint", *shears, share, along)]
    return "\n".join(" ".join(map(str, line)) for line in lines + loads)


def in_opensees(frame, **more):
    ops.wipe()
    run(opensees_script(frame) + STATIC)
    assert ops.analyze(1) == 0
    keys = arguments(frame, lambda index, _: index + 1)
    for tag, member in keys["members"].items():
        member["elements"] = [tag]
    return pcrit.opensees.check(ops, **keys, **more)


def in_document(frame, **more):
    """With pcrit's own forces."""
    return pcrit.check({"pcrit": 1, "units": UNITS, "frames": [{"id": "f", **frame, **more}]}).frames[0]
