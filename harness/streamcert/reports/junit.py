"""JUnit XML: a testcase for each case and mode. `visible` leaves only characters that XML 1.0 allows."""

from collections import defaultdict
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from streamcert.common.text import plural, visible
from streamcert.reports import wording
from streamcert.reports.terminal import divergence_text
from streamcert.result.report import (
    CheckKey,
    CheckResult,
    Divergence,
    Result,
    Stale,
    check_key,
    every_divergence,
)


def render(result: Result) -> str:
    divergences: dict[CheckKey, list[Divergence]] = defaultdict(list)
    for divergence in every_divergence(result):
        divergences[check_key(divergence)].append(divergence)
    stale: dict[CheckKey, list[Stale]] = defaultdict(list)
    for entry in result["stale"]:
        stale[check_key(entry)].append(entry)

    suites: dict[str, list[Element]] = defaultdict(list)
    for check in result["checks"]:
        key = check_key(check)
        suites[check["suite"]].append(_testcase(result, check, divergences[key], stale[key]))
    if result["verdict"]["unfinished"] or not result["covers"]["suites"]:
        suites["streamcert"].append(_incomplete(result))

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
    known = [each["kind"] for each in divergences if each.get("tolerated") == "baseline"]
    if failing or stale:
        testcase.append(_failure(result, failing, stale))
    elif known:  # as pytest writes an expected failure
        testcase.append(_element("skipped", message=f"known from the baseline: {', '.join(known)}"))
    elif check["skipped"]:
        testcase.append(_element("skipped", message=check.get("skip", "")))
    return testcase


def _failure(result: Result, failing: list[Divergence], stale: list[Stale]) -> Element:
    """One for all that is wrong with a check, since many readers show only the first."""
    messages = [f"{each['kind']}, {each['clause']}: {wording.sentence(each)}" for each in failing]
    texts = [_explained(result, each) for each in failing]
    if stale:
        messages.append("The baseline is out of date.")
        texts.append("\n   ".join([wording.STALE, *map(wording.entry_text, stale)]))
    kind = failing[0]["kind"] if failing else "stale"
    return _element("failure", "\n\n".join(texts), message=" ".join(messages), type=kind)


def _explained(result: Result, divergence: Divergence) -> str:
    clause = divergence["clause"]
    heading = f"{divergence['kind']}: {plural(divergence['runs'], 'run')}"
    return f"{heading}\n{divergence_text(divergence).plain}\n   {clause}: {result['clauses'].get(clause, '')}"


def _incomplete(result: Result) -> Element:
    """Skipped tests alone would look green."""
    testcase = _element("testcase", classname="streamcert", name="the whole run")
    kind = "unfinished" if result["verdict"]["unfinished"] else "empty"
    testcase.append(_element("error", message=wording.verdict_line(result), type=kind))
    return testcase
