"""The HTML report, as a browser shows and prints it."""

import base64
import json
import re
from pathlib import Path

import pytest
from browser import Browser

EVERY_RESULT = Path(__file__).with_name("every_result.yaml").read_text(encoding="utf-8")
NAMES = "#members tbody td:first-child"
MARKUP = ["<img src=x onerror=alert(1)>", "</script><script>alert(2)</script>", "\"'><svg onload=a>", "<!-- &amp; <\\"]


@pytest.fixture(scope="module")
def browser(tmp_path_factory):
    started = Browser(tmp_path_factory.mktemp("profile"))
    yield started
    started.close()


@pytest.fixture
def show(pcrit, browser, tmp_path):
    """Opens a document's report. Afterwards the page must have logged nothing and asked for nothing."""
    path = tmp_path / "report.html"

    def run(document):
        text = document if isinstance(document, str) else json.dumps(document)
        pcrit("check", "-", "--format", "html", "-o", path, input=text)
        browser.open(path)
        return path

    yield run
    assert browser.complaints() == []
    assert [url for url in browser.requests() if not url.startswith("data:")] == [path.as_uri()]


def columns(names, load="ULS"):
    """Members that differ in length and force, of which the last one fails."""
    members = [
        {
            "id": name,
            "material": "S355",
            "section": ["HEB 200", "HEA 260", "SHS 200x200x8"][index % 3],
            "length": f"{3000 + index % 1999} mm",
            "supports": "pinned-pinned",
            "loads": [{"id": load, "N": f"{5000 if index == len(names) - 1 else 100 + index % 701} kN"}],
        }
        for index, name in enumerate(names)
    ]
    return {"pcrit": 1, "design": {"code": "EN1993-1-1"}, "members": members}


def column_of(browser, heading):
    place = [text.strip() for text in browser.texts("#members th")].index(heading) + 1
    return f"#members th:nth-child({place}) button", f"#members tbody td:nth-child({place})"


def test_a_small_report_is_whole_with_failures_first(browser, show):
    show(EVERY_RESULT)
    order = ["error", "fail", "incomplete", "pass", "analysed"]
    statuses = browser.texts(column_of(browser, "Status")[1])
    assert statuses[0] == "fail" and statuses == sorted(statuses, key=order.index)
    assert browser.texts("article h2 bdi") == browser.texts(NAMES)
    assert next(name for name in browser.texts(NAMES) if name.startswith("portal")) == "portal"
    assert browser.evaluate("[...document.links].every(link => document.querySelector(link.hash))")
    captions = "\n".join(browser.texts("figcaption"))
    for part in ["Supports", "modes", "buckling curve", "deflection", "Motion", "luffing", "rigging", "Mode 1"]:
        assert part in captions
    labels = browser.evaluate(
        "[...document.querySelectorAll('svg:has(.grid)')].map(svg => "
        "[...svg.querySelectorAll('.label')].map(label => label.textContent))"
    )
    assert labels and all(len(pair) == 2 and all(re.search(r"\[.+\]$", text) for text in pair) for pair in labels)


def test_a_members_point_lies_on_its_buckling_curve(browser, show):
    show(EVERY_RESULT)
    browser.evaluate("document.querySelectorAll('path').forEach(path => path.style.strokeDasharray = 'none')")
    on_curve = browser.evaluate(
        """[...document.querySelectorAll('svg[aria-label*="buckling curve"] .mark')].map(mark =>
             [...mark.parentNode.querySelectorAll('.s0, .s1, .s2')].some(curve =>
               curve.isPointInStroke(new DOMPoint(mark.cx.baseVal.value, mark.cy.baseVal.value))))"""
    )
    assert len(on_curve) > 5 and all(on_curve)


def test_the_summary_sorts_by_value_across_units_and_filters(browser, show):
    show(EVERY_RESULT)
    heading, cells = column_of(browser, "Ncr")

    def forces():
        parts = [text.split() for text in browser.texts(cells) if text]
        return [float(number.lstrip("≥")) * {"kN": 1, "kip": 4.448}[unit] for number, unit in parts]

    browser.click(heading)
    assert forces() == sorted(forces())
    browser.click(heading)
    assert forces() == sorted(forces(), reverse=True)
    browser.type("#search", "w14")
    assert browser.texts(NAMES) == ["W-column"]
    browser.type("#search", "")
    browser.type("#status", "fail")
    assert "overloaded" in browser.texts(NAMES)
    assert set(browser.texts(column_of(browser, "Status")[1])) == {"fail"}


@pytest.mark.parametrize("others", [0, 120], ids=["open sheets", "packed sheets"])
def test_users_text_stays_text(browser, show, others):
    show(columns([*MARKUP, *map(str, range(others))], load=MARKUP[1]))
    if others:
        browser.click("#open")
    assert set(MARKUP) <= set(browser.texts(NAMES)) & set(browser.texts("article h2 bdi"))
    assert browser.texts("img, [onload], [onerror], article script") == []
    assert browser.seen("Page.javascriptDialogOpening") == []


@pytest.mark.unsanitized
def test_it_prints_on_a4_without_cutting_anything_off(browser, show):
    show(EVERY_RESULT)
    pdf = base64.b64decode(browser.call("Page.printToPDF", preferCSSPageSize=True)["data"])
    pages = re.findall(rb"/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]", pdf)
    assert len(pages) > len(browser.texts("article"))
    assert [float(size) for size in pages[0]] == pytest.approx([595, 842], abs=1)
    width = round((210 - 2 * 14) / 25.4 * 96)
    browser.call("Emulation.setEmulatedMedia", media="print")
    browser.call("Emulation.setDeviceMetricsOverride", width=width, height=900, deviceScaleFactor=1, mobile=False)
    overflow = browser.evaluate("document.documentElement.scrollWidth - document.documentElement.clientWidth")
    browser.call("Emulation.clearDeviceMetricsOverride")
    browser.call("Emulation.setEmulatedMedia", media="")
    assert overflow == 0


@pytest.mark.unsanitized
def test_ten_thousand_members_stay_a_small_page(browser, show):
    path = show(columns([f"C{number}" for number in range(1, 10_001)]))
    assert path.stat().st_size < 25e6
    assert browser.evaluate("document.querySelectorAll('*').length") < 5000
    assert browser.texts(NAMES)[0] == "C10000"
    browser.click(column_of(browser, "Member")[0])
    assert browser.texts(NAMES)[:11] == [f"C{number}" for number in range(1, 12)]
    browser.type("#search", "C7777")
    browser.click(f"{NAMES} a")
    assert browser.texts("article h2 bdi") == ["C7777"]
    sheet = browser.texts("article")[0]
    assert "4.779 m" in sheet and "165 kN" in sheet and len(browser.texts("article svg")) == 3
