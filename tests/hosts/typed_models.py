"""A document's member or frame, from random_models.py, as the arguments of the typed calls."""

import math

import pcrit


def section(given):
    if not isinstance(given, dict):
        return given
    if "chord" not in given:
        return pcrit.Section(**given)
    keys = {key: section(value) for key, value in given.items() if key not in ("shape", "spacing")}
    spacing = given["spacing"] if isinstance(given["spacing"], dict) else {"y": given["spacing"], "z": 0}
    return pcrit.Lattice(**{"lacing": "battens", **keys}, spacing=spacing["y"], spacing_z=spacing["z"])


def supports(given):
    keys = {key: value for key, value in given.items() if key not in ("braces", "guy")}
    braces = [(brace["at"], pcrit.Restraint(lateral=brace["lateral"])) for brace in given.get("braces", ())]
    return pcrit.Supports(**keys, braces=braces, rigging=pcrit.Rigging(**given["guy"]) if "guy" in given else None)


def with_ends(given):
    return {{"from": "start", "to": "end"}.get(key, key): value for key, value in given.items()}


def span_load(given):
    varying = dict(zip(("fz", "fz_end"), given["fz"], strict=True)) if isinstance(given["fz"], list) else {}
    return pcrit.SpanLoad(**with_ends(given) | varying)


def piece(given):
    keys = {key: given[key] for key in ("length", "material", "bow", "damping", "straight") if key in given}
    if "restraints" in given:
        keys["restraints"] = [pcrit.SpatialRestraint(**with_ends(restraint)) for restraint in given["restraints"]]
    return keys | {key: section(given[key]) for key in ("section", "section_end") if key in given}


def load(given):
    keys = {key: value for key, value in given.items() if key not in ("eccentricity", "distributed", "point")}
    keys["spans"] = [span_load(span) for key in ("distributed", "point") for span in given.get(key, ())]
    keys |= {f"eccentricity_{key[-1]}": value for key, value in given.get("eccentricity", {}).items()}
    keys |= {key: [tuple(point.values()) for point in given[key]] for key in ("along", "My", "Mz") if key in given}
    return pcrit.Load(**keys)


def design(given):
    options = dict(given["design"])
    code = options.pop("code")
    return {"code": None if code == "none" else code, "design": options, "providers": given.get("providers")}


def member_arguments(given):
    segments = [pcrit.Segment(**piece(part)) for part in given.get("segments", ())]
    held = {axis: supports(value) for axis, value in given["supports"].items()}
    member = pcrit.Member(**piece(given), segments=segments, supports=held)
    return {"member": member, "load": load(given["loads"][0]), **design(given)}


def actions(given):
    def vector(force):
        return [force.get(key, 0) for key in ("fx", "fy", "fz")]

    def vectors(kind):
        return {name: vector(force) for name, force in given.get(kind, {}).items() if "from" not in force}

    def varying(force):
        return [pcrit.VaryingLoad(force["from"], force["to"], *((0, 0, value) for value in force["fz"]))]

    def heights(kind):
        return {name: force["height"] for name, force in given.get(kind, {}).items() if "height" in force}

    return pcrit.Actions(
        nodal=vectors("nodal"),
        distributed=vectors("distributed"),
        varying={name: varying(force) for name, force in given.get("distributed", {}).items() if "from" in force},
        point={name: [pcrit.PointLoad(own["at"], vector(own))] for name, (own,) in given.get("point", {}).items()},
        axial=given.get("axial", {}),
        nodal_height=heights("nodal"),
        distributed_height=heights("distributed"),
    )


def frame_arguments(given):
    nodes, (own_load,) = given["nodes"], given["loads"]
    imperfections = given.get("imperfections", "auto")
    members = {bar["id"]: bar for bar in given["members"]}

    def bar(keys):
        member = pcrit.Member(**piece(keys), length=math.dist(nodes[keys["from"]], nodes[keys["to"]]))
        joints = {"released_end": keys.get("releases", {}).get("to", ()), "axial_only": "axial_only" in keys}
        return pcrit.Bar(keys["from"], keys["to"], member, **joints, tension_only="tension_only" in keys)

    return {
        "nodes": {name: pcrit.Node(place, given["supports"].get(name, ())) for name, place in nodes.items()},
        "bars": {name: bar(keys) for name, keys in members.items()},
        "load": actions(own_load),
        "held": actions(own_load.get("held", {})),
        "forces": {name: load(forces) for name, forces in own_load.get("forces", {}).items()},
        "supports_z": {name: supports(keys["supports"]["z"]) for name, keys in members.items() if "supports" in keys},
        "bar_design": {name: keys["design"] for name, keys in members.items() if "design" in keys},
        "plane": given.get("plane"),
        "modes": given["modes"],
        "analysis": given.get("analysis"),
        "imperfections": {"bow": 1 / 250} if "bow" in imperfections else imperfections,
        **design(given),
    }
