"""What must not change a factor with twist, or a verdict, on seeded members."""

import copy
import itertools

import numpy as np
import pytest
from scipy.spatial.transform import Rotation
from twist_members import FAMILIES, UNITS, Draw, family_of, plain, spatial_of, tapered, welded
from vlasov_member import Line

# A study of accuracy, which is too slow under the sanitizers.
pytestmark = pytest.mark.unsanitized


def lowest(check, members):
    return np.array([(found["alpha_cr"] or [np.inf])[0] for found in spatial_of(check, members)])


def maps_in(value):
    """Every map within a member, each once."""
    children = value.values() if isinstance(value, dict) else value if isinstance(value, list) else []
    found = {id(each): each for child in children for each in maps_in(child)}
    return [*found.values(), *([value] if isinstance(value, dict) else [])]


def end_for_end(member):
    member, length = copy.deepcopy(member), float(Line(member).length)
    (load,) = member["loads"]
    if "N" in load:
        load["N"] += load.get("q", 0) * length + sum(force["N"] for force in load.get("along", []))
    for force in load.get("along", []):
        force["N"] *= -1
    for item in maps_in(member):
        old = dict(item)
        for key, new in (("at", "at"), ("from", "to"), ("to", "from")):
            item.pop(new, None)
            item |= {new: np.maximum(length - np.array(old[key]), 0).round(12).tolist()} if key in old else {}
        item |= {"q": -old["q"]} if "q" in old else {}
        for one, two in (("base", "top"), ("section", "section_end")):
            item |= {one: old[two], two: old[one]} if two in old else {}
        item |= {key: old[key][::-1] for key in ("segments", "My", "Mz", "fy", "fz") if isinstance(old.get(key), list)}
    return member


def upside_down(member):
    member, other = (
        copy.deepcopy(member),
        {"top-flange": "bottom-flange", "bottom-flange": "top-flange", "axis": "axis"},
    )
    for item in maps_in(member):
        for key in item.keys() & {"z0", "zj", "fz", "height", "straight"}:
            item[key] = other[item[key]] if isinstance(item[key], str) else np.negative(item[key]).tolist()
        if "top_flange" in item:
            item["top_flange"], item["bottom_flange"] = item["bottom_flange"], item["top_flange"]
    for point in member["loads"][0].get("My", []):
        point["M"] *= -1
    return member


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("turned", [end_for_end, upside_down])
def test_a_turned_member_keeps_its_factor(check, family, turned):
    members = family_of(family, 25, seed=19)
    assert lowest(check, [turned(member) for member in members]) == pytest.approx(lowest(check, members), rel=1e-6)


@pytest.mark.parametrize("family", [family for family in FAMILIES if family is not plain])
def test_a_restraint_never_lowers_a_factor(check, family):
    """Members with sideways loads are left out, since a restraint changes their moments."""
    members, restrained = family_of(family, 25, seed=20), []
    for number, member in enumerate(members):
        draw = Draw(20, FAMILIES.index(family), number)  # With the member's length and places,
        draw.random = np.random.default_rng(number)  # but other choices.
        added = draw.one_of(draw.discrete, draw.continuous, draw.rigid)(flanges=family is tapered)
        restrained.append(member | {"restraints": [*member.get("restraints", []), added]})
    before, after = lowest(check, members), lowest(check, restrained)
    assert (after >= before * (1 - 1e-7)).all()
    assert (after > 1.001 * before).sum() > 12


class Beam:
    """One beam, which can be written as a member or as a frame of several bars."""

    def __init__(self, *seed):
        draw = self.draw = Draw(*seed)
        self.ends = draw.one_of("forks", "forks", "pins", "cantilever")
        self.section = draw.one_of("IPE 400", "HEA 300", "W18x35", welded(0.45, 0.012, (0.22, 0.016), (0.16, 0.014)))
        heights = "top-flange", "bottom-flange", 0
        size = (9e4 if self.ends == "cantilever" else 6e5) / draw.length
        self.N = 0 if self.ends == "pins" else draw.one_of(0, draw.between(0.2, 1) * size)
        self.even = {"fz": draw.signed(2 * size / draw.length), "height": draw.one_of(*heights)}
        self.points = [{"at": at, "fz": draw.signed(size), "height": draw.one_of(*heights)} for at in draw.places(1)]
        holds = [{"lateral": "fixed", "height": height} for height in heights] + [{"twist": 5e4}]
        self.restraints = [{"at": at} | draw.one_of(*holds) for at in draw.places(draw.one_of(0, 1, 2))]

    def member(self):
        load = {"N": self.N, "distributed": self.even, "point": self.points}
        member = {"material": "S355", "section": self.section, "length": self.draw.length, "loads": [load]}
        member["supports"] = "fixed-free" if self.ends == "cantilever" else "pinned-pinned"
        return member | ({"restraints": self.restraints} if self.restraints else {})

    def axes(self, is_plane):
        """Supports are in global axes, so only a clamp or a ball may face any way."""
        if is_plane:
            angle = self.draw.one_of(0, 90, 180) if self.ends == "forks" else self.draw.between(0, 360)
            return Rotation.from_euler("y", angle, degrees=True).as_matrix().T.round(15)
        if self.ends == "forks":
            return Rotation.create_group("O")[int(self.draw.random.integers(24))].as_matrix().round()
        return Rotation.from_quat(self.draw.random.normal(size=4)).as_matrix()

    def frame(self, is_plane):
        draw, (x, y, z) = self.draw, self.axes(is_plane)
        places = sorted({0, draw.length, *draw.places(draw.one_of(0, 1, 3)), *(point["at"] for point in self.points)})
        names, restraints = {at: f"n{number}" for number, at in enumerate(places)}, list(self.restraints)

        def fixed(*directions):
            return {kind + "xyz"[abs(axis).argmax()]: "fixed" for kind, axis in directions}

        def force(size, axis):
            return {f"f{name}": size * share for name, share in zip("xyz", axis, strict=True) if share}

        fork = fixed(("u", z)) if is_plane else fixed(("u", y), ("u", z), ("r", x))
        supports = {"forks": [fork | fixed(("u", x)), fork], "pins": ["pinned"] * 2, "cantilever": ["fixed"]}[self.ends]
        if is_plane or self.ends == "pins":
            sideways = {"lateral": "fixed", "height": 0} if is_plane else {}
            restraints += [{"at": at, "twist": "fixed"} | sideways for at in (0, draw.length)]
        bars = []
        for start, end in itertools.pairwise(places):
            first, second = draw.one_of((start, end), (end, start))
            own = [each for each in restraints if start <= each["at"] < end or each["at"] == end == draw.length]
            bar = {"id": f"b{len(bars)}", "from": names[first], "to": names[second], "z_axis": z.tolist()}
            bar |= {"restraints": [each | {"at": abs(each["at"] - first)} for each in own]} if own else {}
            bars.append(bar | {"material": "S355", "section": self.section})
        nodal = {names[point["at"]]: force(point["fz"], z) | {"height": point["height"]} for point in self.points}
        nodal |= {names[draw.length]: force(-self.N, x)} if self.N else {}
        even = {bar["id"]: force(self.even["fz"], z) | {"height": self.even["height"]} for bar in bars}
        return ({"plane": "xz"} if is_plane else {}) | {
            "nodes": {name: (at * x).tolist() for at, name in names.items()},
            "members": bars,
            "supports": dict(zip((names[0], names[draw.length]), supports, strict=False)),
            "loads": [{"nodal": nodal, "distributed": even}],
        }


def as_members_and_frames(check, is_plane, **keys):
    """A plane frame's restraints cannot clamp a cantilever out of its plane."""
    beams = [beam for beam in (Beam(21, number) for number in range(40)) if not is_plane or beam.ends != "cantilever"]
    members = [beam.member() | {"id": f"M{number}"} for number, beam in enumerate(beams)]
    frames = [
        beam.frame(is_plane) | {"id": f"F{number}", "analysis": "first-order"} for number, beam in enumerate(beams)
    ]
    result = check(UNITS | keys | {"members": members, "frames": frames})
    assert all(each["status"] != "error" for each in result["members"] + result["frames"]), result
    return zip(result["members"], result["frames"], frames, strict=True)


@pytest.mark.parametrize("is_plane", [False, True], ids=["space", "plane"])
def test_a_member_keeps_its_factor_as_a_frame(check, is_plane):
    for member, frame, given in as_members_and_frames(check, is_plane, modes=1):
        expected = member["loads"][0]["spatial"]["alpha_cr"]
        assert frame["loads"][0]["spatial"]["alpha_cr"] == pytest.approx(expected, rel=1e-6), given


@pytest.mark.parametrize("is_plane", [False, True], ids=["space", "plane"])
@pytest.mark.parametrize("code", ["EN1993-1-1", "AISC360-LRFD"])
def test_a_member_keeps_its_verdict_as_a_frame(check, code, is_plane):
    statuses = set()
    for member, frame, given in as_members_and_frames(check, is_plane, design={"code": code}):
        assert frame["status"] == member["status"], given
        assert frame["utilisation"] == pytest.approx(member["utilisation"], rel=2e-3), given
        statuses.add(member["status"])
    assert {"pass", "fail"} <= statuses
