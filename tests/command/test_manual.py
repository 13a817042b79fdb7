"""The README shows real input and output, and the manual's links lead somewhere."""

import re
import shlex
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
README = (ROOT / "README.md").read_text(encoding="utf-8")
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def block(language):
    return re.search(f"```{language}\n(.*?)```", README, re.DOTALL)[1]


def test_the_readme_quotes_the_example_and_its_output(pcrit):
    assert block("yaml") in (ROOT / "examples/headframe.yaml").read_text(encoding="utf-8")
    assert pcrit("check", "examples/headframe.yaml").stdout.startswith(block("text"))


@pytest.mark.parametrize("command", re.findall(r"\| `((?:init|explain|check) .*)` \|", README))
@pytest.mark.unsanitized
def test_the_readmes_commands_succeed(pcrit, tmp_path, command):
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    process = pcrit(*shlex.split(command), cwd=tmp_path)
    assert process.returncode == 0, process.stderr


def test_every_link_leads_to_a_file_and_every_page_is_listed():
    linked = {
        page: {
            (page.parent / name).resolve() for name in re.findall(r"\]\((?!http)([^)# ]+)[)#]", page.read_text("utf-8"))
        }
        for page in PAGES
    }
    assert [(page.name, target) for page in PAGES for target in linked[page] if not target.exists()] == []
    assert set(PAGES[1:]) <= linked[PAGES[0]]


def test_every_provider_has_its_page(pcrit):
    listing = pcrit("providers").stdout
    ids = set(re.findall(r"^ +(\S+)  ", listing, re.MULTILINE))
    assert ids == {page.stem for page in (ROOT / "docs/providers").glob("*.md")}
