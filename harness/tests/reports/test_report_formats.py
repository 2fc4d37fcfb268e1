"""JUnit, Markdown, the badge and `streamcert report`."""

import io
import json
import re
from html import unescape
from xml.etree import ElementTree

import pytest
from hypothesis import example, given
from hypothesis import strategies as st
from markdown_it import MarkdownIt
from rich.console import Console

import report_samples as samples
from in_process import invoke
from report_samples import HOSTILE, sample
from streamcert.reports import FORMATS, badge, gfm, html, junit, markdown, matrix, terminal, wording
from streamcert.result.report import exit_status

MARKDOWN = MarkdownIt("commonmark").enable(["table", "strikethrough"])
# What GitHub acts on outside code: mentions, issues, addresses, commits, maths and emoji.
ACTIVE = re.compile(r"[@#$]|www\.|://|\bgh-\d|\b[0-9a-f]{7}|:\w+:", re.IGNORECASE)
COVERED = "envelopes (REALTIME, ONE-BY-ONE); no features"


def requiring(guarantee, faults=""):
    return sample(faults, f"--quick --require {guarantee}")


def junit_cases(result):
    root = ElementTree.fromstring(junit.render(result).encode())
    return root, {case.get("name"): [child.tag for child in case] for case in root.iter("testcase")}


def test_junit_has_a_testcase_for_each_case_and_mode():
    result = sample("corrupt")
    root, cases = junit_cases(result)
    assert len(cases) == len(result["checks"]) == int(root.get("tests"))
    assert cases["strings/grows [REALTIME]"] == cases["strings/grows [ONE-BY-ONE]"] == ["failure"]
    assert cases["numbers/one [REALTIME]"] == []
    assert cases["bytes/one [REALTIME]"] == ["skipped"]
    assert (root.get("failures"), root.get("errors")) == ("2", "0")
    failure = root.find(".//failure")
    assert failure.get("type") == "corrupted"
    assert '{"q":"abc"}' in failure.text and '{"q":"abX"}' in failure.text
    assert result["clauses"][result["divergences"][0]["clause"]] in failure.text


def test_junit_skips_what_is_known_and_fails_what_is_stale():
    assert junit_cases(samples.baselined())[1]["numbers/one [ONE-BY-ONE]"] == ["skipped"]
    root, cases = junit_cases(samples.stale())
    assert cases["numbers/one [ONE-BY-ONE]"] == ["failure"]
    assert "--update-baseline" in root.find(".//failure").text


@pytest.mark.parametrize(
    ("make", "is_green"),
    [(sample, True), (samples.baselined, True), (samples.empty, False), (samples.unfinished, False)],
)
def test_junit_is_green_only_if_the_run_passed(make, is_green):
    root, _ = junit_cases(make())
    assert (root.get("failures") == root.get("errors") == "0") == is_green


def test_xml_is_well_formed_whatever_the_text():
    root, _ = junit_cases(samples.hostile())
    assert wording.visible(HOSTILE) in root.find(".//error").get("message")
    picture = ElementTree.fromstring(badge.render(samples.hostile()).encode())
    assert {each.tag.split("}")[1] for each in picture.iter()} == {
        "svg",
        "title",
        "clipPath",
        "g",
        "rect",
        "text",
    }


def assert_inert(document):
    for block in MARKDOWN.parse(document):
        assert block.type != "html_block" or re.fullmatch(
            r"<details><summary>[\w ]+</summary>|</details>", block.content.strip()
        )
        for token in block.children or ():
            assert token.type in ("text", "code_inline", "strong_open", "strong_close")
            assert token.type != "text" or not ACTIVE.search(token.content)


@given(
    st.lists(st.sampled_from([*"`\\|*_[]()<>&!#@~ \n\ta1.:-", "www.a.b", "GH-1", "abcdef0", "&lt;"])).map(
        "".join
    )
)
@example(HOSTILE)
def test_text_stays_whole_and_inert_in_a_cell(text):
    document = gfm.table(["a", "b"], [[gfm.text(text), "last"]])
    assert_inert(f"{document}\n\nA clause: {gfm.prose(text)}")
    cells = [block.children for block in MARKDOWN.parse(document) if block.type == "inline"]
    shown = ["".join(token.content for token in cell) for cell in cells]
    assert shown == ["a", "b", " ".join(wording.visible(text).split()), "last"]


def test_markdown_keeps_hostile_text_as_text():
    result = samples.hostile()
    document = markdown.render(result)
    assert_inert(document)
    assert_inert(matrix.render_markdown([result, sample()]))
    blocks = MARKDOWN.parse(document)
    assert sum(block.type == "heading_open" for block in blocks) == 1 + len(result["findings"])
    assert sum(block.type == "fence" for block in blocks) == 3 * len(result["findings"])


def test_markdown_is_a_whole_bug_report():
    result = sample("corrupt")
    document, finding = markdown.render(result), result["findings"][0]
    assert document.startswith("## DIVERGED: toy 1.0\n")
    for part in (
        finding["rerun"],
        finding["clause"],
        '{"q":"abX"}',
        "certifies nothing",
        result["cases_digest"],
    ):
        assert part in document


def test_markdown_gives_each_limit_of_the_verdict_its_own_paragraph():
    result = sample()
    result["covers"]["timing"] = False
    result["verdict"]["caveats"] = ["filtered", "quick", "baselined"]
    paragraphs = markdown.render(result).split("\n\n")
    assert sum(each.startswith("Not checked: timing") for each in paragraphs) == 1
    assert "This run certifies nothing, because it was filtered, quick and baselined." in paragraphs


def on_the_terminal(result):
    terminal.print_result(result, Console(file=(out := io.StringIO()), width=110))
    return out.getvalue()


def as_read(render, result):
    return unescape(render(result)).replace("`", "")


RENDERERS = [on_the_terminal, markdown.render, html.render, junit.render]


@pytest.mark.parametrize("render", RENDERERS)
def test_a_finding_has_its_title_guarantees_and_code_as_it_was_written(render):
    result = sample("corrupt")
    [finding] = result["findings"]
    finding["title"] = "a letter changes"
    finding["reproduction"] = code = "import toy\n\nfor chunk in ['<a>']:\n    print(toy.feed(chunk))"
    text = as_read(render, result)
    assert finding["title"] in text and f"[{finding['id']}]" in text
    assert re.search(r'breaks( +|"><span class="tag">)final', text)
    assert re.search(rf"[\n>]{re.escape(code)}[\n<]", text)


@pytest.mark.parametrize("render", RENDERERS)
def test_a_known_finding_has_its_reason_and_readings_are_listed(render):
    result = samples.baselined()
    result["findings"][0]["reason"] = "Upstream knows."
    result["covers"]["suites"]["envelopes"]["readings"] = ["own-label"]
    text = as_read(render, result)
    assert "Upstream knows." in text and "own-label" in text


@pytest.mark.parametrize("render", RENDERERS)
def test_what_was_required_is_said_and_so_is_what_was_not_tested(render):
    assert "eeps steady, as required" in as_read(render, requiring("steady", "corrupt"))
    text = as_read(render, result := requiring("strict"))
    assert "UNTESTED" in text and "Required, but not checked: strict" in text
    assert exit_status(result) == 2


def test_junit_fails_on_what_no_testcase_shows():
    assert junit_cases(requiring("strict"))[1]["the whole run"] == ["error"]
    changed = {**sample(), "changes": ["Its modes were others."]}
    assert junit_cases(changed)[1]["what the baseline pins"] == ["failure"]
    result = samples.stale()
    result["stale"][0]["case"] = "gone"
    assert junit_cases(result)[1]["the baseline"] == ["failure"]


def test_markdown_fits_an_issue_and_counts_what_it_leaves_out():
    document = markdown.render(samples.huge(findings=200, cases=1))
    assert len(document.encode()) <= markdown.MAX_BYTES < 65_536
    left = int(re.search(r"Left out to save space: (\d+) findings", document)[1])
    assert document.count("\n### ") + left == 200


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: samples.whole(sample()), f"conformant: {COVERED}"),
        (lambda: samples.whole(sample("late")), f"sound: {COVERED}"),
        (lambda: samples.whole(sample("corrupt")), "diverged: breaks final"),
        (lambda: samples.whole(requiring("steady", "corrupt")), f"keeps steady: {COVERED}"),
        (lambda: samples.whole(requiring("prompt", "late")), "diverged: breaks prompt"),
        (lambda: samples.whole(requiring("strict")), "not certified: strict not tested"),
        (lambda: requiring("steady", "corrupt"), "not certified: filtered, quick"),
        (lambda: samples.whole(samples.empty()), "not certified: nothing checked"),
        (sample, "not certified: filtered, quick"),
        (samples.baselined, "not certified: filtered, quick, baselined"),
        (samples.unfinished, "not certified: unfinished"),
    ],
)
def test_the_badge_claims_only_what_was_certified(make, message):
    picture = ElementTree.fromstring(badge.render(make()))
    assert picture.findall(".//{*}text")[1].text == message


def test_report_renders_later_what_run_would_have(tmp_path):
    def flags(stem):
        return [word for name in FORMATS for word in (f"--{name}", tmp_path / f"{stem}.{name}")]

    ran = invoke("run", "--reference", "--quick", "--suite", "sse", *flags("now"))
    assert invoke("report", tmp_path / "now.json").output == ran.output
    later = invoke("report", tmp_path / "now.json", *flags("later"))
    assert (later.exit_code, later.output) == (0, "")
    for name in FORMATS:
        assert (tmp_path / f"later.{name}").read_bytes() == (tmp_path / f"now.{name}").read_bytes()


@pytest.mark.parametrize("command", ["report", "diff", "matrix", "verify"])
@pytest.mark.parametrize(("content", "cause"), [("{", "not JSON"), (json.dumps({"a": 1}), "not a report")])
def test_a_file_that_is_no_report_is_named(tmp_path, command, content, cause):
    (file := tmp_path / "bad.json").write_text(content)
    ran = invoke(command, *[file] * (2 if command == "diff" else 1))
    assert ran.exit_code == 2
    assert str(file) in ran.stderr and cause in ran.stderr
