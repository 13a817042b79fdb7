"""What counts as holding a member: no key and no way of modelling may gain what the structure lacks."""

import json
import math

import pytest

DOCUMENT = {"pcrit": 1, "units": {"length": "m", "force": "kN"}, "design": {"code": "EN1993-1-1"}}
IPE = {"material": "S355", "section": "IPE 400"}
FORK = dict.fromkeys(("uy", "uz", "rx"), "fixed")
FORKS = {"A": FORK | {"ux": "fixed"}, "B": FORK}
GIRTS = {"every": 1, "lateral": "fixed", "height": "top-flange"}
IN_PLANE = {"plane": "xz", "supports": {"A": "pinned", "B": {"uz": "fixed"}}}


@pytest.fixture
def result_of(check):
    def run(entry, load):
        kind = "frames" if "nodes" in entry else "members"
        return check(DOCUMENT | {kind: [entry | {"id": "M", "loads": [load]}]})[kind][0]["loads"][0]

    return run


def member(length, supports="pinned-pinned", **keys):
    return IPE | {"length": length, "supports": supports} | keys


def bars(*names, **keys):
    return [IPE | {"id": name, "from": name[0], "to": name[1]} | keys for name in names]


def kinked(rise, **keys):
    nodes = {"A": [0, 0, 0], "M": [4, 0, rise], "B": [8, 0, 0]}
    return {"nodes": nodes, "supports": FORKS, "members": bars("AM", "MB", **keys)}


def reasons(load):
    return " ".join(reason for each in load.get("members", [load]) for reason in each["not_checked"])


@pytest.mark.parametrize(
    "frame",
    [
        *(kinked(rise) for rise in (0.1, 0.3, 0.5, 1)),
        kinked(0) | {"members": bars("AM") + bars("MB", axes="principal")},
        {"nodes": {"A": [0, 0, 0], "B": [3, 0, 0], "M": [6, 0, 0.3]}, "supports": {"A": "fixed"}}
        | {"members": bars("AB", "BM")},
    ],
)
def test_a_kink_is_no_fork(result_of, frame):
    """At these slendernesses, EN 1993-1-1 (6.57) gives less than 0.99 M_cr."""
    critical = result_of(frame, {"nodal": {"M": {"fz": -1, "height": 0}}})["spatial"]["alpha_cr"][0]
    near = result_of(frame, {"nodal": {"M": {"fz": -0.99 * critical, "height": 0}}})
    assert near["spatial"]["alpha_cr"][0] > 1
    assert near["status"] == "fail"


@pytest.mark.parametrize(("section", "length", "every", "N"), [("IPE 400", 8, 1, 1050), ("UPN 200", 5, 0.5, 450)])
def test_a_torsion_length_does_not_hide_girts_on_one_flange(result_of, section, length, every, N):
    column = member(length, section=section, restraints=GIRTS | {"every": every})
    plain = result_of(column, {"N": N})
    stated = result_of(column | {"design": {"torsion_length": length}}, {"N": N})
    assert (stated["status"], stated["utilisation"]) == ("fail", pytest.approx(plain["utilisation"], rel=1e-6))


def test_a_torsion_length_does_not_hide_that_the_girts_height_is_missing(result_of):
    column = member(8, restraints={"every": 1, "lateral": "fixed"}, design={"torsion_length": 8})
    load = result_of(column, {"N": 1050})
    assert load["status"] == "incomplete"
    assert "`height`" in reasons(load)


@pytest.mark.parametrize(
    "keys", [{"supports": {"y": "fixed-free", "z": {"K": 2}}}, {"supports": "fixed-free", "design": {"ltb_length": 4}}]
)
def test_a_stated_length_does_not_hide_the_height_of_a_tip_load(result_of, keys):
    tip = {"at": 2, "fz": -120}
    assert result_of(member(2, "fixed-free"), {"point": tip | {"height": "top-flange"}})["spatial"]["alpha_cr"][0] < 1
    assert result_of(member(2, **keys), {"point": tip | {"height": "top-flange"}})["status"] == "fail"
    assert result_of(member(2, **keys), {"point": tip | {"height": 0}})["status"] == "pass"
    assert result_of(member(2, **keys), {"point": tip})["status"] == "incomplete"


def test_a_stated_length_does_not_hide_the_height_of_a_nodal_load(result_of):
    beam = kinked(0, design={"ltb_length": 8}) | IN_PLANE
    assert result_of(kinked(0), {"nodal": {"M": {"fz": -62, "height": 0.5}}})["spatial"]["alpha_cr"][0] < 1
    assert result_of(beam, {"nodal": {"M": {"fz": -62, "height": 0.5}}})["status"] == "fail"
    assert result_of(beam, {"nodal": {"M": {"fz": -62, "height": 0}}})["status"] == "pass"


@pytest.mark.parametrize("design", [{"twist_held": "both-ends"}, {"ltb_length": 8}])
def test_a_key_does_not_make_a_fork_of_an_end_that_is_stated_free(result_of, design):
    load = result_of(member(8, restraints={"at": 8, "twist": "free"}, design=design), {"My": 100})
    assert load["status"] == "incomplete"
    assert "`twist: free`" in reasons(load)


def test_a_peak_moment_with_its_shear_stands_for_a_span_load(result_of, pcrit):
    true = result_of(member(8), {"distributed": {"fz": -15.5, "height": "top-flange"}})
    peak = {"My": 124, "Vz": 62}
    assert true["status"] == "fail"
    assert result_of(member(8), peak)["status"] == "incomplete"
    assert result_of(member(8), peak | {"height": "top-flange"})["utilisation"] >= true["utilisation"]
    document = DOCUMENT | {"members": [member(8, id="M", loads=[peak | {"height": "top-flange"}])]}
    assert "no effect" not in pcrit("check", "-", input=json.dumps(document)).stderr


def test_a_rod_in_the_plane_is_no_fork(result_of):
    braced = {"supports": {"z": "pinned-pinned"}}
    nodes = {"A": [0, 0, 0], "M": [6, 0, 0], "B": [12, 0, 0], "T": [6, 0, 4]}
    frame = IN_PLANE | {"nodes": nodes, "supports": IN_PLANE["supports"] | {"T": {"ux": "fixed"}}}
    frame["members"] = bars("AM", "MB", **braced) + bars("MT", section="CHS 33.7x3.2", **braced)
    assert result_of(frame, {"nodal": {"M": {"fz": -80, "height": 0.5}}})["status"] == "fail"


def test_loads_on_posts_act_at_their_tops(result_of):
    nodes = {"A": [0, 0, 0], "M": [3, 0, 0], "N": [5, 0, 0], "B": [8, 0, 0], "T": [3, 0, 0.8], "U": [5, 0, 0.8]}
    posts = bars("MT", "NU", section="SHS 100x100x5", supports={"z": "fixed-free"})
    frame = IN_PLANE | {"nodes": nodes, "members": bars("AM", restraints={"at": 0, "twist": "fixed"})}
    frame["members"] += bars("MN", "NB") + posts
    on_posts = result_of(frame, {"nodal": {node: {"fz": -30} for node in "TU"}})
    raised = result_of(member(8), {"point": [{"at": at, "fz": -30, "height": 0.8} for at in (3, 5)]})
    assert on_posts["spatial"]["alpha_cr"][0] == pytest.approx(raised["spatial"]["alpha_cr"][0], rel=0.01)
    assert on_posts["status"] == "fail"


@pytest.mark.parametrize("keys", [{"supports": {"z": {"K": 2}}}, {"restraints": {"lateral": 1, "height": 0.2}}])
def test_a_deep_kink_that_nothing_holds_is_incomplete_in_a_plane_frame(result_of, keys):
    load = {"nodal": {"M": {"fz": -55, "height": "top-flange"}}}
    assert result_of(kinked(1), load)["spatial"]["alpha_cr"][0] < 1
    in_plane = result_of(kinked(1, **keys) | IN_PLANE, load)
    assert in_plane["status"] == "incomplete"
    assert "what holds node M" in reasons(in_plane)


@pytest.mark.parametrize(("q", "status"), [(6, "pass"), (13, "incomplete")])
def test_twist_freed_at_one_end_is_a_fork_while_the_model_stands(result_of, q, status):
    frame = {"nodes": {"A": [0, 0, 0], "B": [6, 0, 0]}, "members": bars("AB", section="IPE 300")}
    frame["supports"] = {"A": FORKS["A"], "B": dict.fromkeys(("uy", "uz"), "fixed")}
    load = result_of(frame, {"distributed": {"AB": {"fz": -q}}})
    forked = result_of(member(6, section="IPE 300"), {"distributed": {"fz": -q}})
    assert (load["status"], load["utilisation"]) == (status, pytest.approx(forked["utilisation"], rel=1e-6))
    assert (load["spatial"]["alpha_cr"][0] > 1) == (status == "pass")


def test_a_post_that_is_tied_at_its_top_is_not_clamped_sideways(result_of):
    post = {"plane": "xz", "nodes": {"A": [0, 0, 0], "B": [0, 0, 6]}, "supports": {"A": "fixed"}}
    post["members"] = bars("AB", restraints={"at": [0, 6], "lateral": "fixed", "twist": "fixed"})
    euler = math.pi**2 * 210e6 * 1318e-8 / 6**2
    assert result_of(post, {"nodal": {"B": {"fz": -100}}})["spatial"]["alpha_cr"][0] == pytest.approx(
        euler / 100, rel=1e-3
    )


POST = {"section": "SHS 200x200x8", "supports": {"z": "fixed-free"}}
ARM = [{"from": "M", "to": "T"}]


@pytest.mark.parametrize(
    ("nodes", "keys"),
    [
        ({"U": [4, 0, 0.8]}, {"members": bars("UM", **POST | {"supports": {"z": {"K": 2}}})}),
        ({"U": [4, 0, 0.8]}, {"members": bars("MU", **POST), "supports": {"U": {"ux": "fixed"}}}),
        ({"U": [4, 0, 0.8], "T": [4, 0, 0.2]}, {"members": bars("TU", **POST), "rigid_links": ARM}),
        ({"U": [4, 0, 0.8], "T": [4, 0, 0.4]}, {"rigid_links": [*ARM, {"from": "T", "to": "U"}]}),
        ({"U": [4, 0, 0.8], "T": [5.5, 0, 0.4]}, {"members": bars("MT", "TU", **POST)}),
    ],
)
def test_a_load_keeps_its_height_through_any_post_or_arm(result_of, nodes, keys):
    frame = IN_PLANE | keys | {"nodes": kinked(0)["nodes"] | nodes}
    frame["supports"] = IN_PLANE["supports"] | keys.get("supports", {})
    frame["members"] = bars("AM", restraints={"at": 0, "twist": "fixed"}) + bars("MB") + keys.get("members", [])
    raised = result_of(member(8), {"point": {"at": 4, "fz": -50, "height": 0.8}})
    found = result_of(frame, {"nodal": {"U": {"fz": -50}}})
    assert found["spatial"]["alpha_cr"][0] == pytest.approx(raised["spatial"]["alpha_cr"][0], rel=0.01)


def test_the_height_in_a_design_counts_without_a_code(result_of):
    load = {"distributed": {"fz": -21}}
    by_key = result_of(member(8, design={"code": "none", "load_height": "top-flange"}), load)
    by_load = result_of(member(8, design={"code": "none"}), load | {"height": "top-flange"})
    assert (by_key["status"], by_key["spatial"]["alpha_cr"]) == ("fail", by_load["spatial"]["alpha_cr"])


def test_a_prop_does_not_steady_a_beam_in_a_plane_frame(result_of):
    frame = IN_PLANE | {"nodes": {"A": [0, 0, 0], "M": [7, 0, 0], "B": [14, 0, 0]}}
    frame |= {"members": bars("AM", "MB", restraints=GIRTS), "design": {"load_height": "top-flange"}}
    frame["supports"] = IN_PLANE["supports"] | {"M": {"uz": "fixed"}}
    in_frame = result_of(frame, {"distributed": {bar: {"fz": -25} for bar in ("AM", "MB")}})
    supports = {"y": {"base": "pinned", "top": "pinned", "braces": [{"at": 7, "lateral": "fixed"}]}}
    beam = member(14, supports | {"z": "pinned-pinned"}, restraints=GIRTS, design={"load_height": "top-flange"})
    alone = result_of(beam, {"distributed": {"fz": -25}})
    assert in_frame["spatial"]["alpha_cr"][0] == pytest.approx(alone["spatial"]["alpha_cr"][0], rel=0.01)
    assert any("over the support at node M" in warning for warning in in_frame["members"][0]["warnings"])


def test_restraints_take_the_torque_of_a_channel(result_of):
    def channel(**keys):
        beam = member(6, section="UPN 200", design={"load_plane": "web"}, **keys)
        return result_of(beam, {"distributed": {"fz": -11, "height": "top-flange"}})

    bending = 11 * 6**2 / 8 / (228e-6 * 355e3)
    all_along = channel(restraints={"lateral": "fixed", "twist": "fixed", "height": "top-flange"})
    assert all_along["utilisation"] == pytest.approx(bending, rel=0.01)
    assert channel(restraints=GIRTS | {"twist": "fixed"})["status"] == "pass"
    assert channel(restraints=GIRTS)["status"] == "fail"


def test_a_flange_that_is_named_for_all_members_skips_those_without_one(check):
    rod = member(4, id="rod", section="CHS 76.1x4", loads=[{"distributed": {"fz": -1}}])
    own = rod | {"id": "own", "design": {"load_height": "top-flange"}}
    found = check(DOCUMENT | {"design": DOCUMENT["design"] | {"load_height": "top-flange"}, "members": [rod, own]})
    assert [each["status"] for each in found["members"]] == ["pass", "error"]
