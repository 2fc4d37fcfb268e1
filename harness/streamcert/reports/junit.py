"""JUnit XML: a testcase for each case and mode. `visible` leaves only characters that XML 1.0 allows."""

from collections import defaultdict
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from streamcert.common.text import plural, visible
from streamcert.reports import wording
from streamcert.reports.terminal import divergence_text, example_text
from streamcert.result.lock import CheckKey
from streamcert.result.report import (
    CheckResult,
    Divergence,
    Finding,
    Result,
    Stale,
    check_key,
    every_divergence,
    finding_key,
)


def render(result: Result) -> str:
    divergences: dict[CheckKey, list[Divergence]] = defaultdict(list)
    for divergence in every_divergence(result):
        divergences[check_key(divergence)].append(divergence)
    stale: dict[CheckKey, list[Stale]] = defaultdict(list)
    for entry in result["stale"]:
        stale[check_key(entry)].append(entry)

    listed = set(map(check_key, result["checks"]))
    suites: dict[str, list[Element]] = defaultdict(list)
    for check in result["checks"]:
        key = check_key(check)
        suites[check["suite"]].append(_testcase(result, check, divergences[key], stale[key]))
    if unplaced := [entry for entry in result["stale"] if check_key(entry) not in listed]:
        testcase = _element("testcase", classname="streamcert", name="the baseline")
        testcase.append(_failure(result, [], unplaced))
        suites["streamcert"].append(testcase)
    if result["verdict"]["unfinished"] or not result["covers"]["suites"] or wording.untested(result):
        suites["streamcert"].append(_incomplete(result))

    if changes := result.get("changes"):
        testcase = _element("testcase", classname="streamcert", name="what the baseline pins")
        testcase.append(_element("failure", "\n".join(changes), message=" ".join(changes), type="changed"))
        suites["streamcert"].append(testcase)

    root = _element("testsuites", name=wording.title(result), time=str(result["seconds"]))
    root.extend(_testsuite(result, name, testcases) for name, testcases in suites.items())
    _count(root)
    indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, encoding="unicode")}\n'


def _element(tag: str, text: str | None = None, /, **attributes: str) -> Element:
    element = Element(tag, {name: visible(value) for name, value in attributes.items()})
    element.text = text and "\n".join(map(visible, text.split("\n")))
    return element


def _testsuite(result: Result, name: str, testcases: list[Element]) -> Element:
    suite = _element("testsuite", name=name)
    facts = {"verdict": wording.verdict_line(result), "provenance": wording.provenance(result)}
    facts |= {
        f"guarantee {each.name}": wording.HOLDING[each.holds].text for each in wording.guarantees(result)
    }
    SubElement(suite, "properties").extend(_element("property", name=n, value=v) for n, v in facts.items())
    suite.extend(testcases)
    _count(suite)
    return suite


def _count(parent: Element) -> None:
    tags = {"tests": "testcase", "failures": "failure", "errors": "error", "skipped": "skipped"}
    for attribute, tag in tags.items():
        parent.set(attribute, str(len(parent.findall(f".//{tag}"))))


def _testcase(
    result: Result, check: CheckResult, divergences: list[Divergence], stale: list[Stale]
) -> Element:
    name = f"{check['case']} [{check['mode']}]" if check["mode"] else check["case"]
    testcase = _element("testcase", classname=f"{check['suite']}.{check['topic']}", name=name)
    failing = [each for each in divergences if "tolerated" not in each]
    known = [_known(result, each) for each in divergences if each.get("tolerated") == "baseline"]
    if failing or stale:
        testcase.append(_failure(result, failing, stale))
    elif known:  # as pytest writes an expected failure
        testcase.append(
            _element("skipped", message=f"known from the baseline: {'; '.join(dict.fromkeys(known))}")
        )
    elif check["skipped"]:
        testcase.append(_element("skipped", message=check.get("skip", "")))
    return testcase


def _failure(result: Result, failing: list[Divergence], stale: list[Stale]) -> Element:
    """Returns one `failure` element for everything that is wrong with a check, because many tools show only
    the first.
    """
    messages = [f"{_named(result, each)}: {wording.sentence(each)}" for each in failing]
    texts = [_explained(result, each) for each in failing]
    if stale:
        messages.append("The baseline is out of date.")
        texts.append("\n   ".join([wording.STALE, *map(wording.entry_text, stale)]))
    kind = failing[0]["kind"] if failing else "stale"
    return _element("failure", "\n\n".join(texts), message=" ".join(messages), type=kind)


def _finding_of(result: Result, divergence: Divergence) -> Finding | None:
    return next((each for each in result["findings"] if finding_key(each) == finding_key(divergence)), None)


def _named(result: Result, divergence: Divergence) -> str:
    finding = _finding_of(result, divergence)
    return wording.headline(finding) if finding else finding_key(divergence)


def _known(result: Result, divergence: Divergence) -> str:
    finding = _finding_of(result, divergence)
    return _named(result, divergence) + (f" ({finding['reason']})" if finding and "reason" in finding else "")


def _explained(result: Result, divergence: Divergence) -> str:
    clause, finding = divergence["clause"], _finding_of(result, divergence)
    lines = [
        f"{_named(result, divergence)}: {plural(divergence['runs'], 'run')}",
        divergence_text(divergence).plain,
        f"   {clause}: {result['clauses'].get(clause, '')}",
    ]
    if finding and wording.instability(finding):  # This case is not to blame.
        lines[1] = example_text(finding).plain
    if finding:
        lines.append(f"   {wording.standing(finding)} To see it again: {finding['rerun']}")
        lines += ["   Without streamcert:\n", finding["reproduction"]] if "reproduction" in finding else []
    return "\n".join(lines)


def _incomplete(result: Result) -> Element:
    """Returns an error for an incomplete run. With only skipped tests, the run would look successful."""
    testcase = _element("testcase", classname="streamcert", name="the whole run")
    kind = "untested" if result["covers"]["suites"] else "empty"
    kind = "unfinished" if result["verdict"]["unfinished"] else kind
    testcase.append(_element("error", message=wording.verdict_line(result), type=kind))
    return testcase
