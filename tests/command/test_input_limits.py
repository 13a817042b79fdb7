"""Past each limit comes a clear refusal, and large ordinary files are read, under a cap on memory and CPU time."""

import os
import resource

import pytest

# The sanitizers reserve more memory than the cap allows.
pytestmark = pytest.mark.unsanitized

COLUMN = "material: S355, length: 6 m, section: HEB 200, supports: pinned-pinned"
PIECE = "{length: 1 m, section: HEB 200}"
RIGGING = "luffing_anchor: [-3 m, 2 m], hoist_anchor: [-1 m, 1 m], falls: 2"


def column(keys):
    return f"pcrit: 1\nmembers:\n- {{id: C, <<: {{{COLUMN}}}, {keys}}}\n"


def bomb(entry):
    levels = [f"- &a{level} {entry.format(', '.join([f'*a{level - 1}'] * 9))}" for level in range(1, 40)]
    return "\n".join(["pcrit: 1", "templates:", "- &a0 {bow: 0}", *levels, "members: [*a39]"])


def chain(count):
    return "pcrit: 1\nsections:\n" + "".join(f"  s{index}: s{index + 1}\n" for index in range(count))


PAST_A_LIMIT = {
    "brackets": (lambda: "a: " + "[" * 20_000_000, "nested more than 200"),
    "block lists": (lambda: "- " * 5_000_000, "nested more than 200"),
    "block keys": (lambda: "? " * 5_000_000, "nested more than 200"),
    "one bracketed item": (lambda: "- [" + "0," * 10_000_000 + "]", "more than 1000000 entries"),
    "text": (lambda: "a: " + "x" * 2_000_000, "longer than 1000 bytes"),
    "aliases": (lambda: bomb("[{}]"), "aliases expand to more than"),
    "merges": (lambda: bomb("{{<<: [{}]}}"), "aliases expand to more than"),
    "names": (lambda: chain(20_000), "chain of more than 16"),
    "modes": (lambda: column("modes: 1000000000"), "from 1 to 200"),
    "segments": (lambda: column(f"segments: [&a {PIECE}{', *a' * 1000}]"), "the limit is 1000"),
    "history": (lambda: column(f"loads: [{{N: 1 kN, history: [&a [0, 0]{', *a' * 100_000}]}}]"), "the limit is 100000"),
    "luffing": (
        lambda: column(
            f"supports: {{base: fixed, guy: {{{RIGGING}, luffing: {{from: 0, to: 1 rad, step: 1e-20 rad}}}}}}"
        ),
        "the limit is 2000",
    ),
}


def capped():
    resource.setrlimit(resource.RLIMIT_CPU, (30, 30))
    resource.setrlimit(resource.RLIMIT_DATA, (600 << 20, 600 << 20))


@pytest.fixture
def run_capped(pcrit):
    return lambda *arguments, **options: pcrit(
        "check", *arguments, "--format", "csv", "--jobs", 1, preexec_fn=capped, **options
    )


@pytest.mark.parametrize("name", PAST_A_LIMIT)
def test_past_a_limit(run_capped, name):
    make_text, words = PAST_A_LIMIT[name]
    process = run_capped("-", input=make_text())
    assert process.returncode == 2
    assert words in process.stderr


def test_a_file_past_the_size_limit(run_capped, tmp_path):
    path = tmp_path / "sparse.yaml"
    path.touch()
    os.truncate(path, 4 << 30)
    process = run_capped(path)
    assert process.returncode == 2
    assert "256 MiB" in process.stderr


def test_100000_members_may_share_an_anchor(run_capped):
    text = f"pcrit: 1\ntemplates: &c {{{COLUMN}, loads: [{{N: 1 kN}}]}}\nmembers:\n"
    process = run_capped("-", input=text + "".join(f"- {{id: {index}, <<: *c}}\n" for index in range(100_000)))
    assert (process.returncode, process.stderr) == (0, "")
    assert process.stdout.count("analysed") == 100_000


def test_errors_on_one_endless_line_are_all_found(run_capped):
    members = ", ".join(f"{{id: ł{index}, <<: *c, lenght: 1}}" for index in range(30_000))
    process = run_capped("-", input=f"{{pcrit: 1, templates: &c {{{COLUMN}}}, members: [{members}]}}")
    assert process.returncode == 2
    assert process.stdout.count("did you mean 'length'") == 30_000
