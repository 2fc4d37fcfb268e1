"""Every finding on a pinned provider SDK is a bug in docs/sdks.md, and shows without the adapter."""

import json
import re

import pytest
import sdks
from full_run import report

from streamcert.cases.chunks import from_wire, joined_bytes
from streamcert.targets.bundled.catalog import ADAPTERS

NAMES = [name for name, adapter in ADAPTERS.items() if adapter.suite == "providers"]
MANUAL = (sdks.HERE.parents[1] / "docs" / "sdks.md").read_text(encoding="utf-8")
# A finished event with which the vendor ends a stream.
ENDINGS = {
    "openai-chat": rb"\[DONE\]\n\n",
    "openai-responses": rb'"response\.(completed|incomplete)".*\n\n',
    "anthropic": rb'"message_stop".*\n\n',
    "gemini": rb'"(finishReason|blockReason)".*\r\n\r\n',
}


def calls_due(divergence):
    """Each call's name and the text of its arguments."""
    calls = []
    for event in (event for step in divergence["expected"] for event in step):
        if event["type"] == "ToolCall":
            calls.append([event["name"], ""])
        elif event["type"] == "PartialJson":
            calls[event["index"]][1] += event["partialJson"]
    return calls


def question(divergence):
    tools = tuple(name for name, _ in calls_due(divergence))
    return sdks.Question(
        divergence["options"]["dialect"], joined_bytes(from_wire(divergence["chunks"])), tools
    )


def bug_shown(divergence, asked, answer):
    """The known bug that this divergence is about, if the library itself shows it on that input."""
    if answer["failed"]:
        return None
    if divergence["kind"] == "accepted":
        return None if re.search(ENDINGS[asked.dialect], asked.body) else "stops short"
    if re.search(rb'"jsonPath":"[^"]*\[(\'|\\")', asked.body) and "arguments" in divergence["message"]:
        calls = [[name, json.loads(text)] for name, text in calls_due(divergence) if text.endswith("}")]
        return "quoted names" if answer["ran"] != calls or not calls else None
    due = {name: value for step in divergence["expected"] for event in step for name, value in event.items()}
    if b"toolUsePromptTokenCount" in asked.body and "tokens" in divergence["message"]:
        return "tool tokens" if answer["read"] < due["prompt_tokens"] else None
    if due.get("reason") == "content_filter" and "reason" in divergence["message"]:
        return "filter reasons" if answer["reason"] == "other" else None
    return None


@pytest.mark.parametrize("name", NAMES)
def test_the_findings_are_the_bugs_in_the_manual(name):
    result = report(name)
    divergences = [*(finding["example"] for finding in result["findings"]), *result["divergences"]]
    questions = list(map(question, divergences))
    shown = list(map(bug_shown, divergences, questions, sdks.ask(name, questions)))
    assert [
        (each["case"], each["message"]) for each, bug in zip(divergences, shown, strict=True) if not bug
    ] == []
    [row] = re.findall(rf"(?m)^\| `{name}` \| {result['implementation']['version']} \|.*\| (.*) \|$", MANUAL)
    assert set(shown) == set(row.split(", "))


@pytest.mark.parametrize("name", NAMES)
def test_most_runs_pass(name):
    summary = report(name)["summary"]
    assert summary["passed"] > max(summary["failed"], 200)
