"""Captures as people hold them are read, and none is taken for an empty answer."""

import base64
import gzip
import json
import tracemalloc

import pytest
import yaml

from event_streams import call, calls_of, encode, sse, stop, text_of, usage_of
from in_process import invoke, items, saved
from partial_stream.sse import SseDecoder
from streamcert.tools.captures.checking import CaptureCheck
from streamcert.tools.captures.unwrapping import open_stream

DIALECTS = ["openai-chat", "openai-responses", "anthropic", "gemini"]
USAGE = {"type": "Usage", "prompt_tokens": 9, "completion_tokens": 5}
TEXT = 'Zü\t"]}'
MEANING = (TEXT, [("id0", "tool0", {"a_b": [1]})], (9, 5), "tool_calls")
FAILURE = json.dumps({"error": {"message": "Slow down."}}, indent=2)


def wire(dialect, text=TEXT):
    return encode(
        dialect, [{"type": "DeltaText", "text": text}, *call(0, '{"a_b":[1]}'), USAGE, stop("tool_calls")]
    )


def values(stream):
    return [json.loads(event["data"]) for event in SseDecoder().feed(stream) if event["data"] != "[DONE]"]


def har(*contents, status=200):
    request = {"method": "POST", "url": "https://user:secret@llm.example/v1?key=secret"}
    entries = [{"request": request, "response": {"status": status, "content": each}} for each in contents]
    return json.dumps({"log": {"version": "1.2", "entries": entries}}, indent=2)


def cassette(*responses, key="interactions"):
    return {
        key: [{"request": {"method": "POST", "uri": "/v1"}, "response": each} for each in responses],
        "version": 1,
    }


def rows(stream, row):
    return "".join(row.format(**event) for event in SseDecoder().feed(stream))


PAGE = {"mimeType": "text/html", "text": "<p>data: hi</p>"}
FORMS = {
    "JSON lines": values,
    "an array": lambda stream: json.dumps(values(stream)),
    "an indented array": lambda stream: json.dumps(values(stream), indent=2).replace("\n", "\r\n"),
    "indented objects": lambda stream: "\n".join(json.dumps(each, indent=1) for each in values(stream)),
    "JSON in Markdown": lambda stream: f"# A log\n```json\n{json.dumps(values(stream), indent=1)}\n```\n",
    "curl -i": lambda stream: f"HTTP/1.1 100 Continue\r\n\r\nHTTP/2 200\r\nid: 7\r\n\r\n{stream}",
    "curl -i, an array": lambda stream: f"HTTP/2 200\nvary: Origin\n\n{json.dumps(values(stream))}",
    "curl -v": lambda stream: (
        f"* Trying\n> POST /\n>\n< HTTP/2 200\n<\n{{ [5 bytes data]\n{stream}* Closing\n"
    ),
    "rows": lambda stream: "Id\tType\tData\tTime\n" + rows(stream, "\t{event}\t{data}\t10:01:02.003\n"),
    "rows with the time below": lambda stream: rows(stream, "{event}\t{data}\t\n10:01:02.003\n"),
    "rows with no type": lambda stream: rows(stream, "{data}\t10:01:02 AM\n"),
    "HAR": lambda stream: har(PAGE, {"text": stream}, {"text": '{"ok":true}'}),
    "HAR in base64": lambda stream: har(
        {"text": base64.b64encode(stream.encode()).decode(), "encoding": "base64"}
    ),
    "a cassette": lambda stream: yaml.dump(cassette({"body": {"string": stream}, "status": {"code": 200}})),
    "a zipped cassette": lambda stream: yaml.dump(
        cassette({"body": {"string": gzip.compress(stream.encode())}})
    ),
    "a cassette of httpx": lambda stream: yaml.dump(cassette({"content": stream, "status_code": 200})),
    "a cassette of Go": lambda stream: (
        "---\nversion: 2\n" + yaml.dump({"interactions": [{"response": {"body": stream}}]})
    ),
    "a cassette in JSON": lambda stream: json.dumps(
        cassette({"body": {"string": stream}}, key="http_interactions")
    ),
}


def meaning(path, *flags):
    result = invoke("convert", "--to", "events", *flags, path)
    assert result.exit_code == 0, result.output
    events = items(result)
    return (
        text_of(events),
        calls_of(events),
        usage_of(events),
        events[-1].get("reason") or events[-1]["message"],
    )


@pytest.mark.parametrize("form", FORMS)
def test_each_form_reads_as_the_stream_does(tmp_path, form):
    for dialect in DIALECTS:
        path = saved(tmp_path, FORMS[form](wire(dialect)))
        assert meaning(path) == meaning(path, "--from", dialect) == MEANING
        assert f": {dialect}" in invoke("check", path).stdout
    assert items(invoke("parse", "--from", "auto", "--call", 0, path))[-1]["data"] == {"a_b": [1]}


FUNCTION = {"name": "tool0", "arguments": '{"a_b":[1]}'}
WHOLE = {
    "a completion": {
        "choices": [{"message": {"content": TEXT, "tool_calls": [{"id": "id0", "function": FUNCTION}]}}],
        "usage": {"prompt_tokens": 9, "completion_tokens": 5},
    },
    "a response": values(wire("openai-responses"))[-1]["response"],
    "a message": {
        "type": "message",
        "content": [
            {"type": "text", "text": TEXT},
            {"type": "tool_use", "id": "id0", "name": "tool0", "input": {"a_b": [1]}},
        ],
        "usage": {"input_tokens": 9, "output_tokens": 5},
    },
    "Gemini's, as its Python SDK prints it": {
        "candidates": [
            {
                "content": {
                    "parts": [
                        {"text": TEXT, "function_call": {"id": "id0", "name": "tool0", "args": {"a_b": [1]}}}
                    ]
                },
                "finish_reason": "STOP",
            }
        ],
        "usage_metadata": {"prompt_token_count": 9, "candidates_token_count": 5},
    },
    "Ollama's": {
        "message": {
            "content": TEXT,
            "tool_calls": [{"id": "id0", "function": FUNCTION | {"arguments": {"a_b": [1]}}}],
        },
        **{"done": True, "done_reason": "stop", "prompt_eval_count": 9, "eval_count": 5},
    },
}


@pytest.mark.parametrize("name", WHOLE)
def test_an_answer_that_was_not_streamed(tmp_path, name):
    for indent in (None, 2):
        assert meaning(saved(tmp_path, json.dumps(WHOLE[name], indent=indent))) == MEANING
    assert (
        "--strict is for a stream as it was sent" in invoke("check", "--strict", tmp_path / "capture").stderr
    )


def test_ollamas_lines_end_well_only_when_done(tmp_path):
    lines = [{"response": text, "done": False} for text in ("A", "B")]
    assert meaning(saved(tmp_path, [*lines, {"response": "", "done": True, "done_reason": "length"}]))[
        ::3
    ] == ("AB", "length")
    assert meaning(saved(tmp_path, [*lines, {"error": "Out of memory."}]))[::3] == ("AB", "Out of memory.")
    assert invoke("convert", "--to", "events", saved(tmp_path, lines)).exit_code == 1


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (f"HTTP/1.1 429 Too Many Requests\r\nretry-after: 2\r\n\r\n{FAILURE}", "HTTP status 429: Slow down."),
        ("HTTP/2 502\n\n<h1>Bad\n gateway</h1>", "HTTP status 502: <h1>Bad gateway</h1>"),
        ("HTTP/2 401\n", "HTTP status 401: no message"),
        (har({"text": FAILURE}, status=429), "HTTP status 429: Slow down."),
        (FAILURE, "Slow down."),
        (f"[{FAILURE}]", "Slow down."),
    ],
)
def test_an_error_in_place_of_a_stream_is_the_providers(tmp_path, content, message):
    path = saved(tmp_path, content)
    assert meaning(path)[3] == meaning(path, "--from", "anthropic")[3] == message
    assert message in invoke("check", path).stdout


def test_of_several_recorded_streams_the_user_picks_one(tmp_path):
    path = saved(tmp_path, har({"text": wire("gemini", "A")}, PAGE, {"text": wire("anthropic", "B")}))
    for flags in ([], ["--stream", 3]):
        result = invoke("convert", "--to", "events", *flags, path)
        assert (result.exit_code, result.stdout, "secret" in result.stderr) == (2, "", False)
        assert "2 streams; pick one with --stream N\n  1  POST https://llm.example/v1  200" in result.stderr
    assert [meaning(path, "--stream", number)[0] for number in (1, 2)] == ["A", "B"]


@pytest.mark.parametrize("is_sse", [True, False])
def test_streams_that_follow_each_other_are_listed(tmp_path, is_sse):
    streams = "".join(wire("openai-chat", text).replace("chatcmpl-0", text) for text in "ABC")
    path = saved(tmp_path, streams if is_sse else values(streams))
    listed = invoke("convert", "--to", "events", path).stderr
    assert "--stream N\n  2  near line" in listed
    assert listed.endswith("openai-chat: Ctool0(…)\n")
    assert [meaning(path, "--stream", number)[0] for number in (1, 2, 3)] == list("ABC")
    assert [invoke("check", *flags, path).exit_code for flags in ([], ["--stream", 2], ["--stream", 4])] == [
        1,
        0,
        2,
    ]


@pytest.mark.parametrize("flags", [[], ["--from", "chat"]])
@pytest.mark.parametrize(
    "content",
    [
        [{"token": "Hi"}],
        [{"type": "text", "delta": "Hi"}],
        sse({"token": "Hi"}, "[DONE]"),
        sse("[DONE]"),
        "[]",
        'A title\n{"response":"Hi","done":true}\n',
        '{"choices":[],}',
        har(PAGE),
        har({"mimeType": "text/event-stream"}),
        har(PAGE)[:-9],
        "interactions: [",
        "interactions: " + "[" * 5000,
        json.dumps(values(wire("gemini")))[:-20],
        json.dumps(values(wire("gemini")), ensure_ascii=False).encode("latin-1"),
    ],
    ids=range(14),
)
def test_nothing_passes_for_an_empty_answer(tmp_path, content, flags):
    result = invoke("convert", "--to", "events", *flags, saved(tmp_path, content))
    assert result.exit_code in (1, 2)
    assert ("capture" in result.stderr, '"Stop"' in result.stdout) == (True, False)


def test_the_older_form_of_chat_is_still_chat_but_has_no_calls(tmp_path):
    lines = [
        {"object": "chat.completion.chunk", "choices": [{"delta": {"content": "Hi"}, "context": {"a": 1}}]}
    ]
    assert ": chat, " in invoke("check", saved(tmp_path, lines)).stdout
    result = invoke(
        "convert", "--from", "chat", "--to", "events", saved(tmp_path, values(wire("openai-chat")))
    )
    assert (result.exit_code, "read it as openai-chat" in result.stderr) == (1, True)


def test_a_problem_has_the_line_of_the_file(tmp_path):
    path = saved(tmp_path, 'HTTP/2 200\n\n[\n{"candidates": []},\n{\n"candidates": 1}]')
    assert "capture:5: EVENT-13" in invoke("check", path).stdout
    path = saved(tmp_path, wire("anthropic").replace('"text_delta","text"', '"thinking_delta","thinking"'))
    assert (
        "capture:8: TRANS-15: thinking_delta is in a text block" in invoke("check", "--strict", path).stdout
    )


def test_convert_names_what_it_leaves_out_and_fails_on_a_call_that_it_cannot_carry(tmp_path):
    signed = {"type": "Thinking", "text": "Hm.", "signature": "c2ln", "dialect": "anthropic"}
    path = saved(tmp_path, [signed, *call(0, "{}"), stop("tool_calls")])
    for target, words in [("anthropic", ""), ("chat", "reasoning signatures, thinking, the call tool0")]:
        result = invoke("convert", "--to", target, path)
        assert (result.exit_code, result.stderr.partition("left out: ")[2].strip()) == (0, words)
    path = saved(
        tmp_path, [call(0)[0] | {"kind": "custom", "dialect": "openai-responses"}, stop("tool_calls")]
    )
    result = invoke("convert", "--to", "anthropic", path)
    assert (result.exit_code, "TRANS-20" in result.stderr, "event: error" in result.stdout) == (1, True, True)


def test_parse_skips_commentary_and_takes_a_custom_call_as_text(tmp_path):
    events = [
        {"type": "DeltaText", "text": "[Looking]", "native": {"phase": "commentary"}},
        {"type": "DeltaText", "text": "[1]", "native": {"phase": "final_answer"}},
        call(0)[0] | {"kind": "custom"},
        call(0, "2 + 2")[1],
        stop("tool_calls"),
    ]
    result = invoke("parse", "--from", "events", "--mode", "one-by-one", saved(tmp_path, events))
    assert [each["data"] for each in items(result)] == [1, "2 + 2"]


@pytest.mark.parametrize(
    ("dialect", "form"), [("openai-chat", None), ("anthropic", None), ("gemini", "an indented array")]
)
def test_the_memory_of_a_check_does_not_grow_with_the_stream(tmp_path, dialect, form):
    stream = encode(dialect, [*[{"type": "DeltaText", "text": "x" * 4000}] * 300, stop("stop")])
    path = saved(tmp_path, FORMS[form](stream) if form else stream)
    tracemalloc.start()
    with open_stream(str(path)) as capture:
        assert not list(CaptureCheck(capture, dialect, strict=not form).problems())
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < path.stat().st_size / 5
