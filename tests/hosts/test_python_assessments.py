"""What `assess` and `assess_frame` take and give. test_one_verdict.py holds their verdicts against documents."""

import math
import re

import pcrit
import pytest
from pcrit import Actions, Bar, Load, Member, Node
from pytest import approx

STEEL = pcrit.Material(E=200e9, G=80e9, fy=235e6)
ROD = {"length": 5, "material": STEEL, "section": pcrit.Section(shape="circle", d=0.1)}
STRUT = Member(**ROD, supports="pinned-pinned")
EULER = math.pi**2 * 200e9 * (math.pi * 0.1**4 / 64) / 25
NODES = {"A": Node((0, 0, 0), "pinned"), "B": Node((0, 0, 5), "ux")}
BARS = {"C": Bar("A", "B", Member(**ROD))}
PUSH = Actions(nodal={"B": (0, 0, -EULER / 2)})
# AISC 360 (E3-3): a slender column has 0.877 of the Euler load.
HALF_EULER_BY_LRFD = 0.5 / (0.9 * 0.877)


def post(load=PUSH, **keys):
    usual = {"plane": "xz", "code": "AISC360-LRFD", "supports_z": {"C": "pinned-pinned"}}
    return pcrit.assess_frame(NODES, BARS, load, **usual | keys)


def test_a_member():
    found = pcrit.assess(STRUT, Load(N=EULER / 2), code="aisc360-lrfd")
    assert (found.status, found.utilisation, found.not_checked) == ("pass", approx(HALF_EULER_BY_LRFD), [])
    assert (found.N, found.y.N_cr, found.z.K) == approx((EULER / 2, EULER, 1))
    assert found.checks[found.check].utilisation == found.utilisation
    assert found.checks[found.check]["values"]


def test_without_a_code_a_member_is_analysed_or_buckles():
    found = pcrit.assess(STRUT, Load(N=-1e3))
    assert (found.status, found.check, found.checks) == ("analysed", None, [])
    assert math.isnan(found.utilisation) and math.isnan(found.y.N_cr)
    assert pcrit.assess(STRUT, Load(N=1.01 * EULER)).status == "fail"


def test_a_rigidity_function_reaches_the_critical_load():
    cone = Member(**ROD | {"length": 1}, rigidity=lambda x: (1 + x) ** 4, supports="pinned-pinned")
    assert pcrit.assess(cone, Load(N=1)).y.N_cr == approx(4 * math.pi**2)


def test_a_frame():
    leaning = post()
    assert (leaning.sway, leaning.utilisation) == approx((1 / 500, HALF_EULER_BY_LRFD * math.hypot(1, 1 / 500)))
    found = post(analysis="first-order")
    assert (found.status, found.utilisation, found.alpha_cr) == ("pass", approx(HALF_EULER_BY_LRFD), approx(2))
    assert (found.bars["C"].y.K, found.bars["C"].z.N_cr) == approx((1, EULER))
    assert any("imperfections: none" in text for text in post(imperfections="none").warnings)
    unheld = post(supports_z=None)
    assert unheld.status == "incomplete"
    assert "out of the frame's plane" in unheld.bars["C"].not_checked[0]


def test_a_frames_factor_tells_no_buckling_from_buckling_under_the_held_loads():
    assert post(Actions(nodal={"B": (0, 0, 1e3)})).alpha_cr == math.inf
    crushed = post(held=Actions(nodal={"B": (0, 0, -2 * EULER)}))
    assert (crushed.status, crushed.alpha_cr) == ("fail", 0)


def test_a_bars_design_goes_over_the_frames():
    eurocode = {"code": "EN1993-1-1", "design": {"gamma_M1": 1.2}}
    plain = post(code="EN1993-1-1").utilisation
    assert post(**eurocode, bar_design={"C": {"gamma_M0": 1.05}}).utilisation == approx(1.2 * plain)
    assert post(**eurocode, bar_design={"C": {"gamma_M1": 1.1}}).utilisation == approx(1.1 * plain)
    assert post(**eurocode, bar_design={"C": {"code": None}}).status == "analysed"
    assert post(bar_design={"C": {"code": "AISC360-ASD"}}).utilisation == approx(0.5 * 1.67 / 0.877)


def test_a_hosts_axial_force_needs_its_moments():
    axial = Actions(axial={"C": (EULER / 2, EULER / 2)})
    assert post(axial).status == "incomplete"
    assert post(axial, forces={"C": Load()}).status == "pass"


@pytest.mark.parametrize(
    ("keys", "error", "text"),
    [
        ({"code": "nobody"}, pcrit.PluginError, "nobody"),
        ({"providers": {"frame_buckling": "nobody"}}, pcrit.PluginError, "nobody"),
        ({"providers": {"member_check": "EN1993-1-1"}}, pcrit.InputError, "member_check"),
        ({"design": {"gamma_M1": 1.1}}, pcrit.InputError, "gamma_M1"),
        ({"code": None, "design": {"Cb": 1}}, pcrit.InputError, "without a code"),
        ({"supports_z": {"D": "pinned-pinned"}}, pcrit.InputError, "no bar called 'D'"),
        ({"forces": {"C": Load(T=1)}}, pcrit.InputError, "bars/0/forces"),
        ({"supports_z": {"C": pcrit.Supports(K=[1, 2])}}, pcrit.InputError, "one case at a time"),
    ],
)
def test_bad_input(keys, error, text):
    with pytest.raises(error, match=text):
        post(**keys)


def test_the_manuals_example(root):
    example = re.search(r"## A verdict.*?```python\n(.*?)```", (root / "docs/python.md").read_text(), re.DOTALL)[1]
    claims = re.sub(r"(?m)^(found\..*)  # (.*)", r"assert (\1) == approx((\2), abs=0.005)", example)
    assert claims.count("assert") == 2
    exec(claims, {"pcrit": pcrit, "approx": approx})


@pytest.mark.parametrize("supports", [None, "fixed-free", "pinned-pinned", "fixed-fixed"])
def test_a_check_alone_amplifies_the_bow_by_the_hosts_factor(supports):
    """The host's frame lets the rod sway as a cantilever, whatever its own supports say."""
    N, critical = 50e3, EULER / 4
    area, modulus = math.pi * 0.1**2 / 4, math.pi * 0.1**3 / 32
    yielding = (235e6 - N / area) * modulus * (1 - N / critical) / N  # The bow in Perry's formula.

    def status(bow, **load):
        steel = pcrit.Material(E=200e9, G=80e9, fy=235e6, density=7850)
        member = Member(**ROD | {"material": steel}, supports=supports, bow=bow)
        factors = dict.fromkeys("yz", critical / N)
        return pcrit.member_check(member, Load(N=N, **load), code="EN1993-1-1", alpha_cr=factors).status

    assert (status(0.99 * yielding), status(1.01 * yielding)) == ("pass", "incomplete")
    moves_as_stated = supports == "fixed-free"
    assert (status(0.005, history=[(0, 0), (5, 1), (10, 0)]) == "pass") == moves_as_stated


def swaying_post(N, **keys):
    """A cantilever of 4 m with 10 kN across its top."""
    nodes = {"A": pcrit.Node((0, 0, 0), "fixed"), "B": pcrit.Node((0, 0, 4))}
    bars = {"C": pcrit.Bar("A", "B", pcrit.Member(length=4, section="CHS 244.5x10", material="S355"))}
    load = pcrit.Actions(nodal={"B": (1e4, 0, -N)}, **keys.pop("spans", {}))
    return pcrit.assess_frame(nodes, bars, load, code="EN1993-1-1", plane="xz", supports_z={"C": "fixed-free"}, **keys)


def test_a_frames_second_order_forces():
    EI, N = 210e9 * pcrit.section("CHS 244.5x10").Iy, 4e5
    u = 4 * math.sqrt(N / EI)
    found = swaying_post(N, imperfections={"sway": 1 / 100}, statics=True)
    bar = found.bars.C
    assert (found.analysis, found.sway, bar.imperfection, bar.y.K_check) == ("second-order", 0.01, "sway +x", approx(1))
    assert approx((2, 2)) == (bar.y.K, bar.z.K)
    assert bar.My_max == approx((1e4 + N / 100) * 4 * math.tan(u) / u, rel=2e-3)
    assert (bar.diagram.at[-1], abs(bar.diagram.forces[0, 4])) == approx((4, bar.My_max))
    assert found.displacements.B[0] == approx(1e4 * 4 / N * (math.tan(u) / u - 1), rel=2e-3)
    assert found.reactions.A[:3] == approx([-1e4, 0, N])
    assert "instability" not in found

    first = swaying_post(N, analysis="first-order")
    assert (first.analysis, first.bars.C.My_max, first.bars.C.imperfection) == ("first-order", approx(4e4), None)
    assert "reactions" not in first


def test_a_diagram_of_many_points():
    spans = {"point": {"C": [pcrit.PointLoad(0.01 + k / 50, (10,)) for k in range(150)]}}
    diagram = swaying_post(0, analysis="first-order", statics=True, spans=spans).bars.C.diagram
    assert len(diagram.at) > 300
    assert abs(diagram.forces[[0, -1], 2]) == approx([11500, 1e4])


def test_a_frame_that_loses_its_stability():
    nodes = {"A": pcrit.Node((0, 0, 0), "pinned"), "B": pcrit.Node((0, 0, 4), springs={"ux": 1e4})}
    strut = pcrit.Member(length=4, section="CHS 244.5x10", material="S355")
    bars, load = {"C": pcrit.Bar("A", "B", strut, axial_only=True)}, pcrit.Actions(nodal={"B": (0, 0, -8e4)})
    found = pcrit.assess_frame(nodes, bars, load, plane="xz", analysis="second-order", imperfections="none")
    lost = found.instability
    assert (found.status, lost.ending, lost.factor) == ("fail", "unstable", approx(0.5, rel=1e-3))
    assert (lost.imperfection, abs(lost.node_shape.B[0])) == ("none", approx(1))


@pytest.mark.parametrize("bad", ["some", {"lean": 0.01}, {"sway": 0}, {"sway": 300}, {"bow": "L/300"}])
def test_imperfections_that_cannot_be(bad):
    with pytest.raises(pcrit.InputError, match=r"imperfections|sway|bow"):
        swaying_post(1e5, imperfections=bad)


def test_a_rigged_jib_with_weight_and_side_load_has_the_verdict_of_its_document():
    guy = {"tip": (4, 3), "luffing_anchor": (-1, 3), "hoist_anchor": (-0.5, 0.5), "falls": 4}
    supports = {"y": "pinned-pinned", "z": pcrit.Supports(base="fixed", rigging=pcrit.Rigging(**guy))}
    steel = {"E": 200e9, "G": 80e9, "fy": 235e6, "density": 7850}
    jib = Member(**ROD | {"material": pcrit.Material(**steel)}, supports=supports)
    load = Load(hook=20e3, side_load=0.03, held=Load(self_weight=1.35))
    member = {"id": "J", "length": 5, "material": steel, "section": {"shape": "circle", "d": 0.1}}
    member["supports"] = {"y": "pinned-pinned", "z": {"base": "fixed", "guy": guy}}
    member["loads"] = [{"hook": 20e3, "side_load": 0.03, "held": {"self_weight": 1.35}}]
    document = {"pcrit": 1, "units": {"length": "m", "force": "N"}, "design": {"code": "EN1993-1-1"}}
    expected = pcrit.check(document | {"members": [member]}, capacity=True).members["J"]
    found = pcrit.assess(jib, load, code="EN1993-1-1")
    assert (found.status, found.utilisation) == (expected.status, approx(expected.utilisation, rel=1e-12))
    assert expected.loads[0].load_chart[0].hook == approx(20e3 * expected.loads[0].capacity.factor)
    with pytest.raises(pcrit.InputError, match="only `assess`"):
        pcrit.effective_length(jib, load, axis="z")
