"""`streamcert convert` and `streamcert parse`, and how all three stream commands read and write."""

import json
import select
import subprocess
import tracemalloc

import pytest

from command_line import STREAMCERT
from event_streams import call, calls_of, decode, encode, fragment, recordings, sse, stop, text_of
from in_process import EXAMPLES, invoke, items, saved
from partial_stream.providers import DIALECTS
from streamcert.tools.captures.checking import CaptureCheck
from streamcert.tools.captures.converting import convert
from streamcert.tools.captures.events import Events
from streamcert.tools.captures.parsing import AnswerParser, Pick
from streamcert.tools.captures.source import Capture

WEATHER = EXAMPLES / "weather.sse"
CITIES = [{"city": "Zürich"}, {"city": "Oslo"}]
FAILURE = {"type": "Error", "message": "Too busy"}


def say(*texts):
    return [{"type": "DeltaText", "text": text} for text in texts]


def told(result):
    """Each envelope's call, index, status or code, and data."""
    return [
        (each.get("call"), each["index"], each.get("error", {}).get("code", each["status"]), each.get("data"))
        for each in items(result)
    ]


@pytest.mark.parametrize("target", [dialect for dialect in DIALECTS if dialect != "chat"])
def test_convert_keeps_text_and_calls_there_and_back(tmp_path, target):
    there = invoke("convert", "--from", "openai-chat", "--to", target, WEATHER)
    back = invoke("convert", "--to", "events", saved(tmp_path, there.stdout))
    again = invoke("convert", "--from", "events", "--to", target, saved(tmp_path, back.stdout))
    assert (there.exit_code, back.exit_code, again.exit_code) == (0, 0, 0)
    for events in (items(back), decode(target, again.stdout)):
        assert text_of(events) == "Let me look."
        assert calls_of(events) == calls_of(decode("openai-chat", WEATHER.read_bytes()))


@pytest.mark.parametrize(
    ("source", "content", "status", "complaint"),
    [
        ("openai-chat", sse({"choices": []}, "{oops"), 1, "capture:3: EVENT-13"),
        ("openai-chat", sse({"choices": []}), 1, "capture:1: EVENT-12"),
        ("openai-chat", sse({"choices": []}).encode() + b'data: "\xe9"\n\n', 1, "3: EVENT-13: byte 0xe9"),
        ("openai-chat", sse({"error": {"message": "Busy\x1b[2J"}}), 0, "sent an error: Busy⟨U+001B⟩[2J"),
        ("events", say("a"), 1, "capture:1: EVENT-2"),
        ("events", [*say("a"), fragment(0, "{")], 1, "capture:2: EVENT-4"),
        ("events", [FAILURE, *say("a")], 1, "capture:2: EVENT-2"),
        ("events", '{"type":"Context","context":{"a":1e999}}\n', 1, "capture:1: FRAME-5"),
        ("events", [*call(0, "{}"), *say("a"), fragment(0, "x"), stop("stop")], 1, "4: TRANS-1"),
    ],
)
def test_convert_ends_a_bad_stream_in_an_error(tmp_path, source, content, status, complaint):
    result = invoke("convert", "--from", source, "--to", "anthropic", saved(tmp_path, content))
    assert (result.exit_code, result.stdout.count("event: error")) == (status, 1)
    assert complaint in result.stderr


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
def test_a_stream_reads_the_same_however_it_was_saved(tmp_path, encoding, line_end):
    for words, path in [(["convert", "--to", "events"], WEATHER), (["parse"], EXAMPLES / "colors.json")]:
        variant = saved(tmp_path, path.read_text("utf-8").replace("\n", line_end).encode(encoding))
        assert items(invoke(*words, variant)) == items(invoke(*words, path)) != []


def test_parse_takes_every_option(tmp_path):
    schema = saved(tmp_path, "properties: {n: {type: integer, maximum: 1}}".encode("utf-16"), "s.yml")
    flags = ["--path", "/l", "--entity", "e", "--delta", "only", "--choice", "empty=emit", "--cut", 7]
    result = invoke("parse", *flags, "--schema", schema, saved(tmp_path, '{"l":[{"n":1},{"n":2}]}'))
    first, *_, last = items(result)
    added = [{"op": "add", "path": "", "value": {}}]
    assert first == {"index": 0, "status": "PARTIAL", "entity": "e", "delta": added}
    assert (result.exit_code, last["index"], last["error"]["code"]) == (1, 1, "INVALID_SCHEMA")


def test_parse_closes_sse_after_an_error_too(tmp_path):
    result = invoke(
        "parse", "--sse", "--mode", "one_by_one", "--schema", '{"type":"integer"}', saved(tmp_path, "[1,")
    )
    assert result.exit_code == 1
    assert result.stdout.startswith('data: {"index":0,"status":"COMPLETED","data":1}\n\ndata: {"index":1,')
    assert result.stdout.endswith("}\n\nevent: CLOSE\ndata: [DONE]\n\n")


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (["--schema", "{type"], "--schema: not JSON"),
        (["--schema", "absent.json"], "absent.json: cannot read it"),
        (["--schema", EXAMPLES / "broken.jsonl"], "broken.jsonl:2: not YAML"),
        (["--schema", '{"$ref":"other.json"}'], "other.json"),
        (["--path", "colors"], "path"),
        (["--choice", "numbers=late"], "must be one of prefix, hold"),
        (["--text"], "none is given"),
        (["--from", "auto"], "is not a known stream"),
    ],
)
def test_parse_cannot_run(flags, cause):
    result = invoke("parse", *flags, EXAMPLES / "colors.json")
    assert (result.exit_code, result.stdout) == (2, "")
    assert cause in result.stderr


BAD, DONE, PART = "INVALID_JSON", "COMPLETED", "PARTIAL"
OVER = stop("tool_calls")
ANSWERS = {
    "JSON text": (
        [*say(" ", '{"a":"x', '"}'), OVER],
        "",
        [(None, 0, PART, {"a": "x"}), (None, 0, DONE, {"a": "x"})],
    ),
    "a number as text": ([*say("4", "2"), OVER], "", [(None, 0, DONE, 42)]),
    "prose alone": ([*say("2 + 2 is 4"), OVER], "", [(None, 0, BAD, None)]),
    "nothing": ([OVER], "", [(None, 0, BAD, None)]),
    "prose that begins as JSON does": ([*say("t", "hen"), *call(0, "{}"), OVER], "", [(0, 0, DONE, {})]),
    "prose in brackets": ([*say("[", "Calling]"), *call(0, "{}"), OVER], "", [(0, 0, DONE, {})]),
    "JSON and a call": ([*say("[1]"), *call(0), OVER], "", [(None, 0, DONE, 1), (0, 0, DONE, {})]),
    "interleaved calls": (
        [*call(0, '{"a":'), *call(1, '{"b":2}'), fragment(0, "1}"), OVER],
        "",
        [(1, 0, DONE, {"b": 2}), (0, 0, DONE, {"a": 1})],
    ),
    "a cut pair": ([*call(0, '"\ud83d', '\ude80"'), OVER], "", [(0, 0, DONE, "🚀")]),
    "a cut call": (
        [*call(0, "{}"), *call(1, "{"), stop("length")],
        "",
        [(0, 0, DONE, {}), (1, 0, BAD, None)],
    ),
    "a cut before arguments": ([*call(0), stop("length")], "", [(0, 0, BAD, None)]),
    "a cut number": ([*say("12"), stop("length")], "", [(None, 0, BAD, None)]),
    "cut text": ([*say("Hi"), stop("length")], "--input text --mode batch", [(None, 0, BAD, None)]),
    "whole text": ([*say("Hi"), *call(0), OVER], "--input text --mode batch", [(None, 0, DONE, ["Hi"])]),
    "an error after all": ([*call(0, "{}"), FAILURE], "", [(0, 0, DONE, {}), (0, 1, BAD, None)]),
    "an error in a batch": ([*call(0, "{}"), FAILURE], "--mode batch", [(0, 1, BAD, None)]),
    "an error in prose": ([*say("Hi"), FAILURE], "", [(None, 0, BAD, None)]),
    "only the text": (
        [*say('"a'), *say('"'), *call(0), OVER],
        "--text",
        [(None, 0, PART, "a"), (None, 0, DONE, "a")],
    ),
    "a call by number": ([*say("[1]"), *call(0), *call(1), OVER], "--call 1", [(1, 0, DONE, {})]),
    "a call by name": ([*call(0), *call(1), OVER], "--call tool0", [(0, 0, DONE, {})]),
    "no such call": ([*call(0), OVER], "--call 3", [(None, 0, BAD, None)]),
}


@pytest.mark.parametrize("name", ANSWERS)
def test_parse_finds_the_json_in_an_answer(tmp_path, name):
    events, flags, expected = ANSWERS[name]
    result = invoke("parse", "--from", "events", *flags.split(), saved(tmp_path, events))
    assert told(result) == expected
    assert result.exit_code == (expected[-1][2] == BAD)
    assert ("Too busy" in result.stdout, "Too busy" in result.stderr) == (FAILURE in events,) * 2
    assert invoke("check", saved(tmp_path, result.stdout)).exit_code == 0


def test_a_call_is_labelled_with_its_name_unless_told():
    for flags, label in [([], "get_weather"), (["--entity", "place"], "place")]:
        envelopes = items(invoke("parse", "--from", "openai-chat", "--mode", "one-by-one", *flags, WEATHER))
        assert [(each["entity"], each["data"]) for each in envelopes] == [(label, city) for city in CITIES]


def test_recorded_calls_are_completed_exactly_if_they_are_whole(tmp_path):
    for dialect, path in recordings():
        result = invoke("parse", "--from", dialect, "--delta", "patch", path)
        calls = json.loads(path.with_suffix(".expected.json").read_bytes())["tool_calls"]
        done = [each for each in items(result) if each["status"] == DONE and "call" in each]
        whole = [(each["name"], each["arguments"]) for each in calls if each["arguments"] is not None]
        assert [(each["entity"], each["data"]) for each in done] == whole, path
        assert not calls or result.exit_code == (len(whole) < len(calls)), path
        assert invoke("check", saved(tmp_path, result.stdout)).exit_code == 0, path


@pytest.mark.parametrize(
    ("words", "first", "answer", "rest", "status"),
    [
        ("parse", "[7", '"PARTIAL","data":7', "]", 0),
        ("parse --sse -", '["é",', '"COMPLETED","data":"é"', "", 1),
        ("parse --from auto", sse({"choices": [{"delta": {"content": "[7"}}]}), '"data":7', "", 1),
        ("convert --to events", sse({"choices": [{"delta": {"content": "é"}}]}), '"é"', sse("[DONE]"), 0),
        ("convert --from events --to chat", json.dumps(say("a")[0]) + "\n", "assistant", json.dumps(OVER), 0),
        ("check", '{"index":3,"status":"COMPLETED","data":1}\n', "stdin:1: ENV-2", "", 1),
    ],
)
def test_output_comes_while_stdin_is_still_open(words, first, answer, rest, status):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([*STREAMCERT, *words.split()], bufsize=0, **pipes) as child:
        child.stdin.write(first.encode())
        is_ready = select.select([child.stdout], [], [], 60)[0]
        line = child.stdout.readline().decode() if is_ready else ""
        child.communicate(rest.encode())
    assert answer in line
    assert child.returncode == status


def converting(capture):
    return convert(Events(capture, "auto"), "anthropic")


def parsing(capture):
    parser = AnswerParser({"mode": "REALTIME"}, Pick())
    return map(parser.feed, Events(capture, "auto"))


def checking(capture):
    return CaptureCheck(capture, "openai-chat").problems()


@pytest.mark.parametrize("work", [converting, parsing, checking])
def test_memory_does_not_grow_with_the_stream(tmp_path, work):
    path = saved(tmp_path, encode("openai-chat", [*say("[", *[f'"{"x" * 4000}",'] * 300, "0]"), OVER]))
    with Capture(str(path)) as capture:
        tracemalloc.start()
        for _ in work(capture):
            pass
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        assert capture.line > 600
    assert peak < path.stat().st_size / 5
