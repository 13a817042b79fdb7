"""The typed second-order call against closed forms and published figures. `-s` prints the differences."""

import math

import numpy as np
import pcrit
import pytest
from pcrit import Actions, Bar, Imperfection, Link, Material, Member, Node, PointLoad, Section, VaryingLoad
from pytest import approx
from scipy.integrate import solve_bvp

E, A, I = 210e9, 8e-3, 6e-5
STEEL = Material(E=E, G=E / 2.6)
SECTION = Section(A=A, Iy=I, Iz=I / 2, It=I)
MY = 4


def member(length, section=SECTION, material=STEEL):
    return Member(length=length, section=section, material=material)


def respond(*arguments, **keys):
    (response,) = pcrit.frame_response(*arguments, **keys)
    return response


def agree(name, found, expected, within):
    worst = np.max(np.abs(np.divide(found, expected) - 1))
    print(f"{name}: {worst:.1e}")
    assert worst < within


# AISC 360-16, Commentary, figures C-C2.2 and C-C2.3: a W14x48 of 28 ft, in kip and inch. By the axial force: the
# moment and the deflection with shear deformation, and then without. As the xara project's tests transcribe them.
PINNED = {0: (235, 0.202, 235, 0.197), 150: (270, 0.230, 269, 0.224), 300: (316, 0.269, 313, 0.261)}
PINNED[450] = (380, 0.322, 375, 0.311)
CANTILEVER = {0: (336, 0.907, 336, 0.901), 100: (470, 1.34, 469, 1.33), 150: (601, 1.77, 598, 1.75)}
CANTILEVER[200] = (856, 2.60, 848, 2.56)
KIP, INCH, HEIGHT, RIGIDITY = 4448.2216152605, 0.0254, 336, 29000 * 484


def aisc_column(is_pinned, P, shears=False, area=14.1):
    web = 13.8 * 0.34 * INCH**2 if shears else 0
    section = Section(A=area * INCH**2, Iy=484 * INCH**4, Iz=51.4 * INCH**4, shear_area_y=web)
    steel = Material(E=29000 * KIP / INCH**2, G=11200 * KIP / INCH**2)
    nodes = {"A": Node((0, 0, 0), "pinned" if is_pinned else "fixed")}
    nodes["B"] = Node((0, 0, HEIGHT * INCH), "ux" if is_pinned else ())
    spread = {"C": (0.2 / 12 * KIP / INCH,)} if is_pinned else {}
    load = Actions(nodal={"B": (0 if is_pinned else KIP, 0, -P * KIP)}, distributed=spread)
    found = respond(nodes, {"C": Bar("A", "B", member(HEIGHT * INCH, section, steel))}, load, plane="xz")
    assert found.ending == "stands"
    return np.abs(found.forces.C[:, MY]).max() / (KIP * INCH), found.shifts.C[:, 0].max() / INCH


@pytest.mark.parametrize(("is_pinned", "figures"), [(True, PINNED), (False, CANTILEVER)])
def test_the_commentarys_benchmarks(is_pinned, figures):
    found = [(*aisc_column(is_pinned, P, shears=True), *aisc_column(is_pinned, P)) for P in figures]
    agree(f"published, pinned: {is_pinned}", found, list(figures.values()), 0.01)


def closed_form(is_pinned, P):
    """Timoshenko and Gere's moment and deflection of a bar that does not shorten."""
    u = HEIGHT * math.sqrt(P / RIGIDITY)
    if not is_pinned:
        return HEIGHT * math.tan(u) / u, HEIGHT * (math.tan(u) / u - 1) / P
    moment = 0.2 / 12 * RIGIDITY / P * (1 / math.cos(u / 2) - 1)
    return moment, (moment - 0.2 / 12 * HEIGHT**2 / 8) / P


@pytest.mark.parametrize(("area", "within"), [(14.1, 0.01), (1e5, 5e-4)])
def test_the_commentarys_benchmarks_in_closed_form(area, within):
    cases = [(is_pinned, P) for is_pinned, figures in ((True, PINNED), (False, CANTILEVER)) for P in figures if P]
    found = [aisc_column(*case, area=area) for case in cases]
    agree(f"closed forms, A = {area}", found, [closed_form(*case) for case in cases], within)


def two_bars(rise):
    """With the limit load 2 EA sin^3 a, where cos^3 a is the cosine of the slope at rest."""
    length = math.hypot(3, rise)
    nodes = {"A": Node((0, 0, 0), "pinned"), "C": Node((3, 0, rise)), "B": Node((6, 0, 0), "pinned")}
    bars = {name: Bar(name, "C", member(length), axial_only=True) for name in "AB"}
    return nodes, bars, 2 * E * A * (1 - (3 / length) ** (2 / 3)) ** 1.5


@pytest.mark.parametrize("rise", [0.03, 0.15, 0.6])
def test_two_bars_snap_through_at_their_limit_load_however_far_it_is_exceeded(rise):
    nodes, bars, limit = two_bars(rise)
    overloads = np.geomspace(1.01, 50, 25)
    found = [respond(nodes, bars, Actions(nodal={"C": (0, 0, -limit * over)}), plane="xz") for over in overloads]
    assert {response.ending for response in found} == {"unstable"}
    assert all(np.abs(response.node_shape.C[:3]) == approx([0, 0, 1], abs=1e-3) for response in found)
    factors = [response.factor for response in found]
    assert np.all(factors * overloads <= 1)
    agree("snap-through", factors, 1 / overloads, 1e-3)
    below = respond(nodes, bars, Actions(nodal={"C": (0, 0, -0.99 * limit)}), plane="xz")
    assert (below.ending, below.factor) == ("stands", 1)


@pytest.mark.parametrize(("held", "scaled", "factor"), [(0.6, 1, 0.4), (0.9, 5, 0.02), (-0.5, 3, 0.5), (1.1, 1, 0)])
def test_a_held_load_takes_its_share_of_the_limit_first(held, scaled, factor):
    nodes, bars, limit = two_bars(0.15)
    load, stays = (Actions(nodal={"C": (0, 0, -share * limit)}) for share in (scaled, held))
    found = respond(nodes, bars, load, held=stays, plane="xz")
    assert (found.ending, found.factor) == ("unstable", approx(factor, rel=2e-3))
    if factor:
        assert found.reactions.A[2] + found.reactions.B[2] == approx((held + found.factor * scaled) * limit)


def cantilever(count, length=6.0, area=A):
    nodes = {str(k): Node((0, 0, length * k / count), () if k else "fixed") for k in range(count + 1)}
    piece = member(length / count, Section(A=area, Iy=I, Iz=I))
    return nodes, {str(k): Bar(str(k), str(k + 1), piece) for k in range(count)}


def elastica(P, H):
    """The tip's sway, drop and turn, for a length and a rigidity of 1."""

    def slopes(_, y):
        return np.array([np.sin(y[2]), 1 - np.cos(y[2]), y[3], -P * np.sin(y[2]) - H * np.cos(y[2])])

    places = np.linspace(0, 1, 50)
    guess = 0.4 * np.array([places, 0 * places, np.sin(np.pi * places / 2), np.cos(np.pi * places / 2)])
    solution = solve_bvp(slopes, lambda base, tip: [*base[:3], tip[3]], places, guess, tol=1e-9, max_nodes=10**5)
    assert solution.success
    return solution.y[:3, -1]


@pytest.mark.parametrize(("count", "within"), [(1, 0.05), (2, 0.01), (4, 1e-3), (8, 1e-4)])
def test_an_elastica(count, within):
    for P, H in (0, 1), (2, 0.15), (2.45, 0.02):  # The critical load is 2.467.
        force = np.array([H, 0, -P]) * E * I / 36
        found = respond(*cantilever(count, area=1e3), Actions(nodal={str(count): force}), plane="xz")
        tip = found.displacements[count]
        assert found.ending == "stands"
        agree(f"elastica in {count}", [tip[0] / 6, -tip[2] / 6, tip[4]], elastica(P, H), within)


def test_beyond_half_a_radian_there_is_no_answer():
    found = respond(*cantilever(4), Actions(nodal={"4": (0, 0, 0, 0, E * I / 6)}), plane="xz")
    assert (found.ending, found.factor) == ("too-far", approx(0.5, rel=1e-3))


def test_imperfections_and_reduced_stiffness_of_a_column():
    """A lean acts as a force at the top, and a parabolic bow as an even load of 8 N e / L^2."""
    N, length, rigidity = 2e5, 6, 0.8 * 0.9 * E * I
    u = length * math.sqrt(N / rigidity)
    keys = {"plane": "xz", "stiffness": 0.8, "bending_stiffness": {"0": 0.9}}
    (nodes, bars), load = cantilever(1, area=1e3), Actions(nodal={"1": (0, 0, -N)})
    flaws = [Imperfection(), *(Imperfection(lean={"0": (lean, 0, 0)}) for lean in (0.003, -0.003))]
    moments = [found.reactions[0][MY] for found in pcrit.frame_response(nodes, bars, load, imperfections=flaws, **keys)]
    assert moments == approx(N * 0.003 * math.tan(u) / u * np.array([0, -1, 1]), rel=1e-4)

    pins = {"0": Node((0, 0, 0), "pinned"), "1": Node((0, 0, length), "ux")}
    found = respond(pins, bars, load, imperfections=[Imperfection(bow={"0": (0.02, 0, 0)})], **keys)
    assert abs(found.forces[0][6, MY]) == approx(8 * N * 0.02 / u**2 * (1 / math.cos(u / 2) - 1), rel=1e-4)


def test_a_bow_that_softens_a_strut():
    nodes = {"A": Node((0, 0, 0), "pinned"), "B": Node((0, 0, 6), "ux")}
    bars = {"C": Bar("A", "B", member(6), axial_only=True)}
    flaw = Imperfection(softening={"C": (1e-4, 1e6)})
    found = respond(nodes, bars, Actions(nodal={"B": (0, 0, -5e5)}), plane="xz", imperfections=[flaw])
    assert -found.displacements.B[2] == approx(5e5 * 6 / (E * A) + 1e-4 * (2**2 - 1))


def test_a_rigid_arm_that_leans_on_a_spring():
    nodes = {"A": Node((0, 0, 0), "pinned", {"ry": 4e5}), "B": Node((0, 0, 2)), "C": Node((3, 0, 0), "pinned")}
    bars = {"AC": Bar("A", "C", member(3), axial_only=True)}
    keys = {"links": [Link("A", "B", "ux uz ry", rigid=True)], "plane": "xz"}
    flaw = Imperfection(link_lean={0: (0.01, 0, 0)})
    found = respond(nodes, bars, Actions(nodal={"B": (0, 0, -1e5)}), imperfections=[flaw], **keys)
    assert found.displacements.B[0] == approx(0.01)  # At half its critical load the lean doubles.


@pytest.mark.parametrize("analysis", ["first-order", "second-order"])
def test_one_of_two_crossed_ties_takes_the_whole_shear(analysis):
    places = {"A": (0, 0, 0), "B": (0, 0, 3), "C": (4, 0, 3), "D": (4, 0, 0)}
    nodes = {name: Node(at, "pinned" if name in "AD" else ()) for name, at in places.items()}
    bars = {
        a + b: Bar(a, b, member(math.dist(places[a], places[b])), axial_only=True, tension_only=a + b in ("AC", "DB"))
        for a, b in ("AB", "BC", "DC", "AC", "DB")
    }
    found = respond(nodes, bars, Actions(nodal={"B": (4e3,)}), plane="xz", analysis=analysis)
    assert (found.forces.AC[0, 0], found.forces.DB[0, 0]) == approx((-5e3, 0), abs=0.1)


@pytest.mark.parametrize("analysis", ["first-order", "second-order"])
@pytest.mark.parametrize("seed", range(10))
def test_reactions_balance_the_loads_with_links_and_springs(seed, analysis):
    rng = np.random.default_rng(seed)
    places = {"A": (0, 0, 0), "B": (0, 0, 4), "C": (5, 0, 4), "D": (5, 0, 0), "E": (5, 4, 4), "F": (5, 4, 0)}
    places = {name: at + rng.uniform(-0.3, 0.3, 3) for name, at in places.items()}
    places |= {"arm": places["B"] + (0.3, 0.2, 0.4), "twin": places["C"]}
    springs = {"D": {"ry": 1e6, "rx": 2e6}, "F": {"uz": 1e7, "ux": 1e6, "rz": 1e6}, "E": {"uy": 1e5}}
    held = {"A": "fixed", "D": "pinned", "F": "uy"}
    nodes = {name: Node(at, held.get(name, ()), springs.get(name, {})) for name, at in places.items()}
    ends = {"1": ("A", "B"), "2": ("arm", "twin"), "3": ("D", "C"), "4": ("C", "E"), "5": ("F", "E")}
    bars = {name: Bar(a, b, member(math.dist(places[a], places[b]))) for name, (a, b) in ends.items()}
    links = [Link("B", "arm", "fixed", rigid=True), Link("C", "twin", "pinned", springs={"rx": 1e6, "ry": 3e6})]
    nodal = {name: rng.uniform(-5e3, 5e3, 6) - (0, 0, 5e4, 0, 0, 0) for name in ("A", "arm", "twin", "E", "F")}
    point, (start, end) = rng.uniform(-5e3, 5e3, 6), rng.uniform(-2e3, 2e3, (2, 3))
    length = bars["4"].member.length
    spans = {"point": {"4": [PointLoad(length / 4, point)]}}
    spans["varying"] = {"4": [VaryingLoad(length / 4, 3 * length / 4, start, end)]}
    found = respond(nodes, bars, Actions(nodal=nodal), held=Actions(**spans), links=links, analysis=analysis)

    moves = analysis == "second-order"
    acting = [
        (places[name] + moves * found.displacements[name][:3], nodal.get(name, 0) + found.reactions[name])
        for name in nodes
    ]
    along = np.linspace(places["C"], places["E"], 13) + moves * found.shifts[4]
    acting.append((along[3], point))
    for k, weight in zip(range(3, 10), (1, 4, 2, 4, 2, 4, 1), strict=True):
        force = (start + (end - start) * (k - 3) / 6) * weight * length / 36
        acting.append((along[k], np.array([*force, 0, 0, 0])))
    assert found.ending == "stands"
    assert sum(force[:3] for _, force in acting) == approx(np.zeros(3), abs=1e-3)
    moments = np.array([force[3:] + np.cross(at, force[:3]) for at, force in acting])
    # In space the moments stay about the axes as drawn, which is out by their size times the turns.
    sizes = max(np.abs(forces[:, 3:]).max() for forces in found.forces.values())
    turns = max(np.abs(moved[3:]).max() for moved in found.displacements.values())
    print(f"moments out of balance: {np.abs(moments.sum(axis=0)).max() / sizes:.1e} of the largest, turns {turns:.1e}")
    assert np.abs(moments.sum(axis=0)).max() < sizes * (2 * turns if moves else 1e-9)


def test_bad_arguments_are_named():
    nodes, bars = cantilever(1)
    for keys, text in (
        ({"analysis": "third-order"}, "unknown analysis"),
        ({"stiffness": 0}, "stiffness"),
        ({"bending_stiffness": {"7": 1}}, "no bar called '7'"),
        ({"imperfections": [Imperfection(link_lean={0: (1, 0, 0)})]}, "no link called '0'"),
        ({"imperfections": [Imperfection(bow={"0": (1,)})]}, "takes 3 values"),
        ({"imperfections": [Imperfection()], "analysis": "first-order"}, "need a second-order"),
    ):
        with pytest.raises(pcrit.InputError, match=text):
            pcrit.frame_response(nodes, bars, Actions(), plane="xz", **keys)
