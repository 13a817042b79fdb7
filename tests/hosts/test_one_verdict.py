"""Whichever way a random member or frame comes in, it gets the same verdict. PCRIT_SEEDS asks for more of them."""

import collections
import contextlib
import ctypes
import dataclasses
import math
import os
import random

import pcrit
import pytest
import random_models
from pcrit import _abi as abi
from pcrit._library import Provider
from typed_models import frame_arguments, member_arguments

SEEDS = int(os.environ.get("PCRIT_SEEDS", 400))
ERROR = ("error", math.nan)


@pytest.fixture
def copies(build):
    return build / "tests" / "lib" / "copies.so"


def verdict(result):
    return result.status, result.get("utilisation", math.nan)


def in_document(kind, model, plugins=()):
    """The verdict on the whole, and then on each of a frame's members."""
    try:
        result = pcrit.check({"pcrit": 1, "units": {"length": "m", "force": "N"}, kind: [model]}, plugins=plugins)
    except pcrit.InputError:
        return [ERROR]
    (whole,) = result[kind]
    return [verdict(part) for part in (whole, *whole.loads[0].get("members", ()))]


def in_python(call, arguments, plugins=()):
    try:
        result = call(**arguments, plugins=plugins)
    except pcrit.InputError:
        return [ERROR]
    return [verdict(part) for part in (result, *result.get("bars", {}).values())]


def in_bare_c_call(call, arguments):
    """With the structs that Python packs, but as the plainest C host calls: no registry, sinks or bars' verdicts."""
    found, through = [], Provider.call

    def bare(toolkit, name, *pointers):
        if not name.startswith("assess"):
            return through(toolkit, name, *pointers)
        assessment = abi.Assessment.from_buffer_copy(abi.Assessment.from_address(pointers[0]))
        assessment.providers, assessment.provider_count = None, 0
        result = abi.sized(abi.Verdict if name == "assess" else abi.FrameVerdict)
        status, _ = through(toolkit, name, ctypes.byref(assessment), *pointers[1:3], ctypes.byref(result))
        words = {number: word for word, number in abi.WORDS["VERDICT"].items()}
        found.append(ERROR if status == abi.BAD_INPUT else (words[result.status], result.utilisation or math.nan))
        return abi.BAD_INPUT, "Python has no more to do"

    with pytest.MonkeyPatch.context() as patch, contextlib.suppress(pcrit.InputError):
        patch.setattr(Provider, "call", bare)
        call(**arguments)
    return found


def with_copies(model, providers):
    code = model["design"]["code"]
    renamed = {"providers": {kind: f"copy-{name}" for kind, name in providers.items()}}
    return model | renamed | {"design": model["design"] | {"code": code if code == "none" else f"copy-{code}"}}


def assert_same(expected, found, way, seed):
    assert [status for status, _ in found] == [status for status, _ in expected], f"{way}, seed {seed}"
    utilisations = pytest.approx([value for _, value in expected], rel=1e-9, nan_ok=True)
    assert [value for _, value in found] == utilisations, f"{way}, seed {seed}"


def one_verdict(seed, kind, model, providers, copies):
    call, arguments_of = (
        (pcrit.assess, member_arguments) if kind == "members" else (pcrit.assess_frame, frame_arguments)
    )
    expected = in_document(kind, model)
    assert_same(expected, in_python(call, arguments_of(model)), "Python", seed)
    assert_same(expected[:1], in_bare_c_call(call, arguments_of(model)), "C", seed)
    copied = with_copies(model, providers)
    assert_same(expected, in_document(kind, copied, copies), "copies in a document", seed)
    assert_same(expected, in_python(call, arguments_of(copied), copies), "copies in Python", seed)
    return expected[0][0]


def assert_varied(statuses):
    """Agreement shows little unless every verdict is common, and few models are refused."""
    assert min(statuses[status] for status in ("analysed", "pass", "incomplete", "fail")) > 0.05 * statuses.total()
    assert statuses["error"] < 0.1 * statuses.total()


def test_members(copies):
    statuses = collections.Counter()
    for seed in range(SEEDS):
        model = random_models.member(random.Random(seed))
        providers = {"effective_length": "exact", "dynamic_amplification": "modal", "spatial_buckling": "vlasov"}
        if seed % 2:  # The default for a deflection is no single provider.
            model["providers"] = {"deflection": "second-order"}
        statuses[one_verdict(seed, "members", model, providers | model.get("providers", {}), copies)] += 1
    assert_varied(statuses)


def test_frames(copies):
    statuses = collections.Counter()
    for seed in range(SEEDS // 2):
        model = random_models.frame(random.Random(seed))
        providers = {"effective_length": "exact", "frame_buckling": "lanczos", "spatial_buckling": "vlasov"}
        providers["second_order"] = "corotational"
        statuses[one_verdict(seed, "frames", model, providers, copies)] += 1
    assert_varied(statuses)


def check_alone(member, load, code, design):
    """As a host that finds the factors itself would call it."""
    try:
        factors = {axis: pcrit.effective_length(member, load, axis=axis).alpha_cr[0] for axis in member.supports}
        factors = {axis: factor for axis, factor in factors.items() if not math.isnan(factor)}
        return verdict(pcrit.member_check(member, load, code=code, design=design, alpha_cr=factors))
    except (pcrit.InputError, pcrit.NotApplicable):
        return ERROR


@pytest.mark.filterwarnings("ignore::pcrit.RangeWarning", "ignore::UserWarning")
def test_a_check_alone_passes_nothing_that_an_assessment_does_not():
    pairs = collections.Counter()

    def compare(seed, arguments):
        ((whole, _),), (alone, utilisation) = in_python(pcrit.assess, arguments), check_alone(**arguments)
        assert alone != "pass" or whole == "pass", f"seed {seed}"
        pairs[alone, whole] += 1
        return utilisation

    for seed in range(2 * SEEDS):
        arguments = member_arguments(random_models.member(random.Random(seed)))
        del arguments["providers"]
        if arguments["code"] is not None and (utilisation := compare(seed, arguments)) > 0:
            # What the check leaves out decides most often where it only just holds.
            load, factor = arguments["load"], 0.99 / utilisation
            compare(seed, arguments | {"load": dataclasses.replace(load, N=factor * load.N, hook=factor * load.hook)})
    assert pairs["pass", "pass"] > 0.1 * pairs.total()
    assert pairs["incomplete", "fail"] > 0.01 * pairs.total()
