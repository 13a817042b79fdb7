"""The document call and the typed calls from Python."""

import dataclasses
import json
import math
import os
import pickle
import signal
import subprocess
import threading

import numpy as np
import pcrit
import pytest
from host_models import EULER, ZIEMIAN_FACTOR, A, E, I, L
from pcrit import Load, Member, Section
from pytest import approx

STEEL = pcrit.Material(E=E, G=81e9, fy=355e6, density=7850)
BAR = Section(A=A, Iy=I, Iz=I / 2, It=6e-7, Wy=5.7e-4, Wz=2e-4)
COLUMN = {
    "id": "C1",
    "material": "S355",
    "section": "HEB 200",
    "length": "6 m",
    "supports": "pinned-pinned",
    "loads": [{"id": "ULS", "N": "500 kN"}],
}
DOCUMENT = {"pcrit": 1, "design": {"code": "EN1993-1-1"}, "members": [COLUMN]}


def strut(**keys):
    return Member(**{"length": L, "material": STEEL, "section": BAR, "supports": "pinned-pinned", **keys})


def test_a_file_gives_what_the_command_gives(root, build):
    path = root / "examples" / "headframe.yaml"
    result = pcrit.check(path)
    for form, ours in (("json", json.dumps(result)), ("table", str(result))):
        command = [build / "bin" / "pcrit", "check", path, "--format", form]
        theirs = subprocess.run(command, capture_output=True, text=True, check=False).stdout
        assert json.loads(ours) == json.loads(theirs) if form == "json" else ours == theirs.rstrip()


def test_a_dict_with_numpy_numbers():
    result = pcrit.check(
        {**DOCUMENT, "units": {"length": "m"}, "members": [{**COLUMN, "id": "Słup", "length": np.int64(6)}]}
    )
    assert result.status == "pass"
    assert result.members["Słup"].loads["ULS"].y.N_cr == approx(EULER, rel=1e-3)
    assert "chi" in result.report("explain", member="Słup")
    assert pickle.loads(pickle.dumps(result)) == result


def test_a_frame_with_numbered_nodes_and_cases():
    frame = {"id": "F", "plane": "xz", "nodes": {1: np.zeros(3), 2: (4, 0, 0)}, "supports": {1: "fixed"}}
    frame["members"] = [{"id": 7, "from": 1, "to": 2, "material": "S355", "section": "HEB 200"}]
    frame["cases"] = {1: {"point": {7: [{"at": 3, "fz": -10}]}}}
    frame["loads"] = [{"id": "ULS", "combine": {1: np.float64(1.5)}}]
    result = pcrit.check({"pcrit": 1, "units": {"length": "m", "force": "kN"}, "frames": [frame]})
    load = result.frames["F"].loads["ULS"]
    assert (load.reactions[1].fz, load.members["7"].diagrams.My[0]) == approx((15e3, -45e3))
    assert load.displacements[2].uz < 0


def test_a_force_table(tmp_path):
    (tmp_path / "forces.csv").write_text("member,load,N [kN]\nC1,heavy,5000\n")
    assert pcrit.check(DOCUMENT, forces=tmp_path / "forces.csv").status == "fail"


def test_bad_input_raises_with_the_other_members_results():
    with pytest.raises(pcrit.InputError, match=r"error: .*lenght") as raised:
        pcrit.check({**DOCUMENT, "members": [COLUMN, {**COLUMN, "id": "C2", "lenght": "2 m"}]})
    assert [member.status for member in raised.value.result.members] == ["pass", "error"]
    with pytest.raises(FileNotFoundError):
        pcrit.check("no-such-file.yaml")


def test_one_member():
    result = pcrit.effective_length(strut(), Load(N=1e5), modes=2, shape_points=5)
    assert (result.N_cr, result.K, *result.alpha_cr) == approx((EULER, 1, EULER / 1e5, 4 * EULER / 1e5))
    assert np.abs(result.shapes[0]) == approx(np.sin(np.arange(5) * math.pi / 4), abs=1e-9)
    assert pcrit.effective_length(strut(), axis="z").N_cr == approx(EULER / 2)
    assert math.isnan(pcrit.effective_length(strut(), Load(N=-1)).N_cr)
    assert "K " in str(result)


def test_segments_braces_and_names():
    halves = [pcrit.Segment(length=L / 2, section="HEB 200")] * 2
    braced = pcrit.Supports(base="pinned", top="pinned", braces=[(L / 2, "pinned")])
    member = Member(segments=halves, material="S355", supports={"y": braced})
    assert pcrit.effective_length(member).N_cr == approx(4 * EULER * pcrit.section("HEB 200").Iy / I)


def test_a_lattice_with_ledwons_formula():
    part = Section(A=1e-3, Iy=1e-7, Iz=1e-7)
    lattice = pcrit.Lattice(lacing="X", chord=part, diagonal=part, spacing=0.4, panel=0.3, planes=1)
    flexibility = L**2 / (math.pi**2 * E * 1e-3 * 0.4**2 / 2) + 0.5**3 / (2 * 1e-3 * E * 0.3 * 0.4**2)
    assert pcrit.effective_length(strut(section=lattice), provider="ledwon").N_cr == approx(1 / flexibility)


def test_arrays_broadcast_into_a_batch():
    lengths, tops = np.linspace(3, 9, 100)[:, None], np.linspace(0.1, 1, 50)
    cone = strut(length=lengths, section_end=dataclasses.replace(BAR, Iy=tops * I), power=4)
    result = pcrit.effective_length(cone, modes=2, threads=2)
    assert result.alpha_cr.shape == (100, 50, 2)
    np.testing.assert_allclose(result.N_cr, EULER * (L / lengths) ** 2 * np.sqrt(tops), rtol=1e-9)
    assert pcrit.effective_length(strut(length=np.array([]))).N_cr.shape == (0,)


def test_a_bad_case_is_named_or_skipped():
    member = strut(length=[L, -1, L])
    with pytest.raises(pcrit.InputError, match=r"case \[1\]: .*length"):
        pcrit.effective_length(member)
    assert pcrit.effective_length(member, skip_bad=True).N_cr == approx([EULER, math.nan, EULER], nan_ok=True)


def test_any_rigidity_as_a_function():
    member = Member(length=L, rigidity=lambda x: E * I * (1 - x / L / 2) ** 4, supports="pinned-pinned")
    assert pcrit.effective_length(member).N_cr == approx(EULER / 4)
    with pytest.raises(ZeroDivisionError):
        pcrit.effective_length(Member(length=L, rigidity=lambda x: x / 0, supports="pinned-pinned"))


def test_a_method_outside_its_range_warns():
    with pytest.warns(pcrit.RangeWarning):
        result = pcrit.deflection(
            strut(supports="fixed-free"), Load(N=0.1 * EULER, eccentricity_y=0.1), provider="zyczkowski"
        )
    assert result.outside_range


def test_deflection_is_the_secant_formula():
    N = np.array([0.2, 0.5]) * EULER
    result = pcrit.deflection(strut(), Load(N=N, eccentricity_y=0.01), shape_points=3)
    secant = 1 / np.cos(math.pi / 2 * np.sqrt(N / EULER))
    assert result.deflection == approx(0.01 * (secant - 1))
    assert np.abs(result.shape.moment[:, 1]) == approx(0.01 * N * secant)
    assert result.first_yield.utilisation == approx((N / A + 0.01 * N * secant / 5.7e-4) / 355e6)


def test_a_slow_ramp_is_static():
    load = Load(N=EULER / 2, history=[(0, 0), (20, 1)])
    result = pcrit.dynamic_amplification(strut(bow=0.01), load, history_points=50, yield_forces=True)
    assert (result.static, result.at_peak_load, result.yield_force) == approx(
        (2, 2, result.static_yield_force), rel=1e-2
    )
    assert result.history.amplification[0] == approx(1)


def test_member_check():
    member, load = Member(length=L, material="S355", section="HEB 200", supports="pinned-pinned"), Load(N=5e5)
    factors = {axis: pcrit.effective_length(member, load, axis=axis).alpha_cr[0] for axis in "yz"}
    result = pcrit.member_check(member, load, code="EN1993-1-1", alpha_cr=factors, design={"gamma_M1": 1.1})
    assert (result.status, result.utilisation) == ("pass", approx(1.1 * pcrit.check(DOCUMENT).members[0].utilisation))
    assert result.checks["flexural_buckling_z"]["values"]["curve"] == "c"
    assert pcrit.member_check(member, load, code="EN1993-1-1", alpha_cr={"y": factors["y"]}).status == "incomplete"


def test_frame_buckling():
    def bar(start, end, length, A, I):
        return pcrit.Bar(
            start, end, Member(length=length, material=pcrit.Material(E=23200), section=Section(A=A, Iy=I, Iz=I))
        )

    nodes = {"1": pcrit.Node((0, 0, 0), "fixed"), "2": pcrit.Node((0, 0, 180))}
    nodes |= {"3": pcrit.Node((360, 0, 0), "ux uz ry"), "4": pcrit.Node((360, 0, 180))}
    bars = {
        "left": bar("1", "2", 180, 20, 722),
        "right": bar("3", "4", 180, 20, 722),
        "beam": bar("2", "4", 360, 10.3, 510),
    }
    load = pcrit.Actions(nodal={"2": (34.849, 0, -348.49), "4": (0, 0, -348.49)})
    result = pcrit.frame_buckling(nodes, bars, load, plane="xz", modes=2, shape_points=3)
    assert result.alpha_cr[0] == approx(ZIEMIAN_FACTOR, rel=1e-6)
    assert result.bars["left"].y.N_cr == approx(ZIEMIAN_FACTOR * result.bars["left"].forces[0, 0], rel=1e-6)
    assert result.bar_shapes["left"][0, -1] == approx(result.node_shapes["2"][0, :3])


def test_bar_stiffness_at_the_euler_load():
    matrix = pcrit.bar_stiffness(strut(supports=None), Load(N=EULER)).matrix
    assert (matrix[0, 0], matrix[4, 4]) == approx((E * A / L, math.pi**2 / 4 * E * I / L))
    # The stability functions are s = pi^2 / 4 and c = 1 there, and the force uses up the whole sway stiffness.
    assert (matrix[4, 10], abs(matrix[2, 4])) == approx((matrix[4, 4], 2 * matrix[4, 4] / L))
    assert matrix[2, 2] == approx(0, abs=1e-6 * E * I / L**3)
    assert matrix == approx(matrix.T, abs=1e-3)


@pytest.mark.parametrize(
    ("call", "error", "reason"),
    [
        (lambda: pcrit.effective_length(strut(supports="free-free")), pcrit.InputError, "mechanism"),
        (lambda: pcrit.effective_length(strut(supports="hinged-pinned")), pcrit.InputError, "hinged"),
        (lambda: pcrit.effective_length(strut(length="6 m")), pcrit.InputError, "`length` must be a plain number"),
        (lambda: pcrit.effective_length(strut(length=[1, 2], bow=[1, 2, 3])), pcrit.InputError, "broadcast"),
        (lambda: pcrit.effective_length(strut(segments=[pcrit.Segment(length=1)])), pcrit.InputError, "`length`"),
        (lambda: pcrit.effective_length(strut(section="HEB 201")), pcrit.InputError, "HEB 201"),
        (lambda: pcrit.effective_length(strut(), provider="dmitriuk"), pcrit.NotApplicable, "."),
        (lambda: pcrit.effective_length(strut(), provider="exakt"), pcrit.PluginError, "there are exact"),
        (lambda: pcrit.providers(plugins="missing.so"), pcrit.PluginError, "missing.so"),
    ],
)
def test_errors_are_exceptions(call, error, reason):
    with pytest.raises(error, match=reason):
        call()


def test_another_plugin(build):
    plugin = build / "tests" / "lib" / "weakest_section.so"
    (added,) = set(pcrit.providers(plugins=plugin)) - set(pcrit.providers())
    typed = pcrit.effective_length(strut(section="HEB 200", length=[L, L]), provider=added.id, plugins=[plugin])
    plane = pcrit.check({**DOCUMENT, "providers": {"effective_length": added.id}}, plugins=plugin).members[0].loads[0].y
    assert (plane.provider, plane.N_cr) == (added.id, approx(typed.N_cr[1]))


@pytest.fixture
def ctrl_c():
    """A job that a shell starts in the background ignores SIGINT, and Python then sets no handler."""
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, before)


@pytest.mark.usefixtures("ctrl_c")
def test_ctrl_c_stops_a_batch():
    calls = []

    def rigidity(_x):
        calls.append(signal.raise_signal(signal.SIGINT))
        return E * I

    with pytest.raises(KeyboardInterrupt):
        pcrit.effective_length(Member(length=np.full(10_000, L), rigidity=rigidity, supports="pinned-pinned"))
    assert len(calls) == 1


@pytest.mark.usefixtures("ctrl_c")
def test_ctrl_c_stops_a_document():
    """Left alone, this one would run for many seconds."""
    struck = {
        **COLUMN,
        "bow": "L/500",
        "supports": "fixed-free",
        "loads": [{"id": "L", "N": "300 kN", "ramp": "0.3 s"}],
    }
    text = (
        "pcrit: 1\nmembers:\n- &first "
        + json.dumps(struck)
        + "".join(f"\n- {{<<: *first, id: {i}}}" for i in range(20_000))
    )
    timer = threading.Timer(0.2, os.kill, (os.getpid(), signal.SIGINT))
    timer.start()
    try:
        with pytest.raises(KeyboardInterrupt):
            pcrit.check(text)
    finally:
        timer.cancel()
    assert signal.getsignal(signal.SIGINT) is signal.default_int_handler
