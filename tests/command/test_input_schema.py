"""The input schema and the command accept and refuse the same files, but for what a schema cannot know."""

import copy
import json
import re
from pathlib import Path

import jsonschema
import pytest
import yaml

HERE = Path(__file__).parent
ROOT = HERE.parent.parent
SCHEMA = yaml.safe_load((ROOT / "schemas" / "input.schema.yaml").read_text(encoding="utf-8"))
VALIDATOR = jsonschema.Draft202012Validator(SCHEMA)
EVERY_KEY = yaml.safe_load((HERE / "every_key.yaml").read_text(encoding="utf-8"))

# Thousands of runs of the command are too slow under the sanitizers.
pytestmark = pytest.mark.unsanitized

# The kinds of fault that docs/input.md leaves to pcrit alone.
BEYOND_A_SCHEMA = {
    "names": r"unknown (section|material|node|member|case)|provider|is not registered|cannot change an entry",
    "what a name stands for": r"a tube is made|only a double|a named section|belongs to a laced|from .* dimensions"
    r"|has no \w+ flange",
    "values that must agree": r"no `code`|goes? (together|with a load_height)|taper|must be at (least|most) [AW]"
    r"|needs a jib|slope follows from|needs both Iy|cannot be turned|this Iyz",
    "what an analysis needs": r"has no loads|buckling about . needs|a short load needs|never acts|a span load need"
    r"|`self_weight` needs",
    "geometry": r"no length|`z_axis`|nodes are .* apart|beyond the top|cover the whole|must rise|out of the.* plane"
    r"|must lie (beyond|between)|only an end",
    "mechanics": r"mechanism|rope|the very tip|would be a hinge|held against rotation",
    "sizing": r"without a code|belongs to a family",
    "combined units": r"is a (spring at one place|stiffness per length)",
}

ABSENT = object()
WRONG_VALUES = [ABSENT, None, [], {}, "nonsense", -1, 0]


def places(value, path=()):
    yield path, value
    if isinstance(value, dict | list):
        for key, child in value.items() if isinstance(value, dict) else enumerate(value):
            yield from places(child, (*path, key))


def changed(document, path, value):
    document = parent = copy.deepcopy(document)
    for key in path[:-1]:
        parent = parent[key]
    if value is ABSENT:
        del parent[path[-1]]
    else:
        parent[path[-1]] = value
    return document


def mutations(document, root):
    """Each value below the root left out, of a wrong type, sign or unit, or with an unknown key."""
    for path, value in places(document):
        if path[: len(root)] != root or not path or (not root and len(path) > 2 and path[0] == "members"):
            continue
        wrong_values = list(WRONG_VALUES)
        if isinstance(value, dict):
            wrong_values.append({**value, "unknown": None})
        if isinstance(value, str) and (quantity := re.fullmatch(r"(-?[\d.]+) (\S+)", value)):
            wrong_values += [f"{quantity[1]} {'m' if quantity[2] == 'kN' else 'kN'}", f"1,200 {quantity[2]}"]
        for wrong in wrong_values:
            yield (
                f"{'/'.join(map(str, path))} = {'absent' if wrong is ABSENT else wrong}",
                changed(document, path, wrong),
            )


def keys_of_the_schema():
    lists = [keys for path, keys in places(SCHEMA) if path[-1:] == ("properties",) and path != ("$defs", "properties")]
    return {key for keys in lists for key in keys}


def alone(kind, index):
    entry = EVERY_KEY[kind][index]
    needed = ["pcrit", "units", *(["materials", "sections"] if entry.get("material") == "own" else [])]
    return {**{key: EVERY_KEY[key] for key in needed}, kind: [entry]}


def check_agreement(pcrit, cases):
    found = []
    for name, document in cases:
        process = pcrit("check", "-", "--format", "csv", input=json.dumps(document))
        assert process.returncode in (0, 1, 2), name
        errors = re.findall(r"error: (.*)", process.stderr)
        if not VALIDATOR.is_valid(document):
            found += [f"only the schema refuses {name}"] * (process.returncode != 2)
        elif errors and not any(re.search(kind, errors[0]) for kind in BEYOND_A_SCHEMA.values()):
            found.append(f"only pcrit refuses {name}: {errors[0]}")
    assert not found, "\n".join(found)


def test_the_command_prints_this_valid_schema(pcrit):
    jsonschema.Draft202012Validator.check_schema(SCHEMA)
    assert yaml.safe_load(pcrit("schema").stdout) == SCHEMA


@pytest.mark.parametrize("path", [HERE / "every_key.yaml", *sorted(ROOT.glob("examples/*.yaml"))], ids=lambda p: p.name)
def test_both_accept_the_examples(pcrit, path):
    VALIDATOR.validate(yaml.safe_load(path.read_text(encoding="utf-8")))
    process = pcrit("check", path)
    assert process.returncode in (0, 1), process.stderr


def test_the_mutated_file_has_every_key_of_the_schema():
    assert keys_of_the_schema() - {path[-1] for path, _ in places(EVERY_KEY) if path} == set()


def test_the_schema_has_every_key_that_the_reader_names(pcrit):
    in_reader = set()
    for path, value in places(EVERY_KEY):
        if isinstance(value, dict):
            text = json.dumps(changed(EVERY_KEY, (*path, "zzzzzz"), 1))
            for keys in re.findall(r"the keys are ([^.\n]*)", pcrit("check", "-", input=text).stderr):
                in_reader |= set(re.split(r", | or ", keys))
    assert in_reader == keys_of_the_schema()


@pytest.mark.parametrize(
    ("kind", "index"), [(kind, index) for kind in ("members", "frames") for index in range(len(EVERY_KEY[kind]))]
)
def test_mutated_entries(pcrit, kind, index):
    check_agreement(pcrit, mutations(alone(kind, index), (kind, 0)))


def test_mutated_top_level(pcrit):
    document = {**EVERY_KEY, "members": [EVERY_KEY["members"][4]]}
    del document["frames"]
    check_agreement(pcrit, mutations(document, ()))


def test_keys_that_contradict(pcrit):
    """Each key of one map is tried in the other maps that stand under the same name."""
    maps = [(path, value) for path, value in places(EVERY_KEY) if isinstance(value, dict) and path[:1] == ("members",)]

    def name_of(path):
        name = [key for key in path if isinstance(key, str)][-1]
        return "supports" if name in ("y", "z") else name

    cases = []
    for path, value in maps:
        others = {key: other[key] for place, other in maps if name_of(place) == name_of(path) for key in other}
        if name_of(path) != "design" and "segments" not in path:
            for key in others.keys() - value.keys():
                document = changed(alone(*path[:2]), ("members", 0, *path[2:], key), others[key])
                cases.append((f"{path} with {key}", document))
    check_agreement(pcrit, cases)


def test_bare_numbers_need_units(pcrit):
    cases = []
    for kind, index in [("members", 0), ("members", 7), ("members", -1), ("frames", 1), ("frames", 2)]:
        document = changed(alone(kind, index), ("units",), ABSENT)
        assert VALIDATOR.is_valid(document)
        for path, value in places(document):
            if isinstance(value, str) and re.fullmatch(r"-?[\d.]+ \S+", value):
                cases.append((path, changed(document, path, 3)))
    assert not any(VALIDATOR.is_valid(document) for _, document in cases)
    check_agreement(pcrit, cases)


def test_both_take_words_and_units_as_people_write_them(pcrit):
    member = {"id": 1, "material": "s355", "length": "6,5\u00a0M", "supports": "Pinned–Fixed", "bow": "l/500"}
    member |= {"section": {"shape": "chs", "d": '8 1/2"', "t": "10mm", "made": "Cold", "It": "2×10³ cm⁴"}}
    document = {"pcrit": 1, "members": [{**member, "loads": [{"N": "1 200 KN", "My": ["−2 kip-ft", "0,125 kN·m"]}]}]}
    VALIDATOR.validate(document)
    assert pcrit("check", "-", input=json.dumps(document)).returncode in (0, 1)


def test_the_manuals_files_run(pcrit):
    texts = re.findall(r"```yaml\n(.*?)```", (ROOT / "docs" / "input.md").read_text(encoding="utf-8"), re.DOTALL)
    assert [pcrit("check", "-", input=text).returncode for text in texts] == [0, 0]


def test_the_starter_file_passes(pcrit, check):
    assert {member["status"] for member in check(pcrit("init").stdout)["members"]} == {"pass"}
