"""Every divergence of a patch library or SSE decoder, and each bug in the docs, shows directly."""

import json
import re

import httpx2
import openai
import patch_and_sse as direct
import pytest
from full_run import report

from partial_stream.patch import PatchStream
from partial_stream.sse import SseDecoder
from partial_stream.values import compact, same
from streamcert.cases.chunks import as_bytes, from_wire
from streamcert.suites.shared.exact import json_lines
from streamcert.targets.bundled.catalog import ADAPTERS

MANUAL = (direct.HERE.parents[1] / "docs" / "patch-and-sse.md").read_text(encoding="utf-8")
PATCH_BUGS = re.findall(r"(?m)^\| `(\S+)` \| [^|]+ \| `(\S+)` \| `(\{\S+)` \| `(\S+)` \|$", MANUAL)
SSE_BUGS = re.findall(r"(?m)^\| `(\S+)` \| [^|]+ \| `([^`]+)`( and the end)? \| `(\[\S*)` \|$", MANUAL)
NAMES = [name for name, adapter in ADAPTERS.items() if adapter.suite in ("patch", "sse")]


def divergences(name):
    found = [*(finding["example"] for finding in report(name)["findings"]), *report(name)["divergences"]]
    assert found
    return found


def so_far(divergence, side):
    return [item for step in divergence[side][: divergence["step"] + 1] for item in step]


def by_the_spec(document, patch):
    (item,) = PatchStream(document).feed(compact(patch) + "\n")
    return None if "error" in item else item


@pytest.mark.parametrize("name", NAMES)
def test_a_library_is_accused_only_if_the_manual_has_a_bug_of_it(name):
    result, has_bugs = report(name), any(row[0] == name for row in [*PATCH_BUGS, *SSE_BUGS])
    assert f"| `{name}` | {result['implementation']['version']} |" in MANUAL
    assert bool(result["findings"]) == has_bugs
    assert result["summary"]["passed"] > 1000


@pytest.mark.parametrize("name", sorted({row[0] for row in PATCH_BUGS}))
def test_each_divergence_has_a_patch_that_the_library_itself_gets_wrong(name):
    asked = []
    for divergence in divergences(name):
        # Each patch of the step, with the document that the library had before it.
        items, step = so_far(divergence, "actual"), divergence["actual"][divergence["step"]]
        documents = [divergence["options"]["document"], *(item["value"] for item in items)]
        pairs = list(zip(documents[:-1], json_lines(from_wire(divergence["chunks"])), strict=False))
        asked.append([(document, json.loads(line)) for document, line in pairs[-len(step) :]])
    answers = iter(direct.patched(name, [question for questions in asked for question in questions]))
    for questions in asked:
        wrong = [each for each in questions if not same(next(answers), by_the_spec(*each))]
        assert wrong, questions
        assert not any(operation["op"] == "append" for _, patch in wrong for operation in patch)


@pytest.mark.parametrize("name", sorted({row[0] for row in SSE_BUGS}))
def test_each_divergence_is_what_the_decoder_itself_gives(name):
    for divergence in divergences(name):
        chunks, step = list(map(as_bytes, from_wire(divergence["chunks"]))), divergence["step"]
        given = direct.events(name, chunks[: step + 1], ended=step == len(chunks))
        actual, expected = (
            [(item["event"] or "message", item["data"]) for item in so_far(divergence, side)]
            for side in ("actual", "expected")
        )
        assert given == actual != expected, divergence


@pytest.mark.parametrize(("name", "document", "operation", "gives"), PATCH_BUGS)
def test_a_patch_bug_in_the_manual(name, document, operation, gives):
    question = json.loads(document), [json.loads(operation)]
    (answer,) = direct.patched(name, [question])
    assert same(answer, {"value": json.loads(gives)})
    assert not same(answer, by_the_spec(*question))


@pytest.mark.parametrize(("name", "stream", "ended", "gives"), SSE_BUGS)
def test_an_sse_bug_in_the_manual(name, stream, ended, gives):
    body = stream.encode().decode("unicode_escape").encode()
    data = [data for _, data in direct.events(name, [body], bool(ended))]
    assert data == json.loads(gives) != [event["data"] for event in SseDecoder().feed(body)]


def test_every_bug_in_the_manual_is_tried():
    assert len(PATCH_BUGS) + len(SSE_BUGS) == MANUAL.partition("## What it finds")[2].count("\n| `")


def test_a_retry_makes_the_openai_sdk_throw():
    def read(body):
        response = httpx2.Response(200, headers={"content-type": "text/event-stream"}, content=body)
        http = httpx2.Client(transport=httpx2.MockTransport(lambda _: response), trust_env=False)
        client = openai.OpenAI(api_key="none", base_url="http://127.0.0.1:1", http_client=http)
        return list(client.chat.completions.create(model="m", messages=[], stream=True))

    assert read(b"data: [DONE]\n\n") == []
    with pytest.raises(json.JSONDecodeError):
        read(b"retry: 50\n\ndata: [DONE]\n\n")
