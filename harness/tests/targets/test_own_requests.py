"""Servers, proxies and commands that do not speak the protocol; and the flags that fit each."""

import json
import shlex

import pytest

import own_servers as servers
from command_line import python
from in_process import invoke
from partial_stream.options import MODES
from partial_stream.providers import DIALECTS, decoder
from streamcert.cases.case import Case, Run
from streamcert.common.errors import CannotRun
from streamcert.dialects import dialect_named
from streamcert.running.session import open_session
from streamcert.targets.kinds import FLAGS, build_target
from streamcert.targets.servers.model_stream import stream

CASES = """suite: envelopes
cases:
- id: a/b
  why: c
  clauses: [IN-2]
  chunks: ['[{"a":"x', 'é"},1,', 'oops', ' ', ']']
  expect: {BATCH: [{after: 2, index: 2, status: ERROR, error: {code: INVALID_JSON}}]}
"""
TEXTS = [('[{"a":"q', 'é"},', '{"b":[true]}', "]"), ('{"a":1', ",oops", *" " * 30), ()]


def read_target(flags):
    by_name = {flag.name.replace("-", "_"): flag for flag in FLAGS.values()}
    values = {by_name[name].field: by_name[name].read(flags[name]) for name in flags.keys() & by_name.keys()}
    return build_target(values, modes=tuple(flags.get("mode", ())), jobs=flags.get("jobs"))


def judged(**flags):
    """The hello, and what the replies tell of timing. Every run must pass."""
    with open_session(read_target(flags)) as session:
        choices = {
            "numbers": "prefix",
            "literals": "first-letter",
            "pending": "omit",
            "containers": "open",
            "empty": "skip",
        }
        runs = [
            Run("envelopes", Case("t", "envelopes", t), m, {"mode": m}, t, choices=choices)
            for m in MODES
            for t in TEXTS
        ]
        verdicts = list(map(session.judge, runs))
    assert session.hello.modes == MODES
    assert [verdict.faults for verdict in verdicts] == [[]] * len(runs)
    [timing] = {verdict.reply.timing for verdict in verdicts}
    assert session.keeps_cuts == (timing == "order")
    return session.hello.features - {"limits"}, timing


@pytest.mark.parametrize(
    ("start", "query", "body", "features", "timing"),
    [
        (servers.raw, "?mode={mode}&label={entity}", "raw", {"bytes", "entity"}, "unknown cuts"),
        (servers.chunks_and_mode, "", '{"chunks":{chunks},"mode":"{mode}"}', set(), "order"),
        (
            servers.text_and_options,
            "",
            '{"input":{"json":"{text}"},"settings":{options}}',
            {"entity", "path", "schema", "delta", "text", "choices"},
            "unknown cuts",
        ),
    ],
    ids=["raw", "chunks", "text"],
)
def test_a_server_with_its_own_request(start, query, body, features, timing):
    with servers.serving(start) as url:
        assert judged(url=url + query, body=body) == (features, timing)


def test_a_server_that_insists_on_a_label_gets_one():
    flags = {"body": "text={text}&mode={mode}&entity={entity}"}
    run = Run("envelopes", Case("t", "envelopes", ()), "BATCH", {"mode": "BATCH"}, ('["&=é"]',))
    with (
        servers.serving(servers.needs_a_label) as url,
        open_session(read_target({"url": url, **flags})) as session,
    ):
        [batch] = session.ask(run).items
    assert (batch["data"], batch["entity"]) == (["&=é"], "item")


def test_a_raw_body_is_cut_inside_a_character(tmp_path):
    with servers.serving(servers.decodes_each_read) as url:
        flags = ["--url", url + "?mode={mode}", "--body", "raw", "--json", tmp_path / "out.json"]
        ran = invoke("run", *flags, "-k", "bytes/two-byte-character", "--quick")
    report = json.loads((tmp_path / "out.json").read_text())
    assert (ran.exit_code, report["covers"]["timing"]) == (1, False)


@pytest.mark.parametrize(
    ("dialect", "kind", "joins", "timing"),
    [
        ("openai-chat", "DeltaText", False, "order"),
        ("anthropic", "PartialJson", False, "order"),
        ("gemini", "DeltaText", True, "unknown cuts"),
    ],
)
def test_a_proxy_is_played_its_provider(dialect, kind, joins, timing):
    port = servers.free_port()
    with servers.serving(servers.proxy(port, dialect, kind, joins)) as url:
        assert judged(url=url + "?mode={mode}", body="none", upstream=dialect, upstream_port=port) == (
            set(),
            timing,
        )


@pytest.mark.parametrize("dialect", DIALECTS)
@pytest.mark.parametrize("chunks", [("[1", ", ", "oops"), ('{"a":"\\n"}', " ", "@@0@@"), ("nu", "l")])
def test_the_provider_sends_a_whole_stream_with_a_delta_for_each_chunk(dialect, chunks):
    for place in ["content", "arguments"][: 2 if dialect_named(dialect).streams_arguments else 1]:
        reader = decoder(dialect)
        events = reader.feed("".join(stream(dialect, chunks, place, {}))) + reader.end()
        deltas = [event.get("text") or event.get("partialJson") for event in events]
        assert "".join(filter(None, deltas)) == "".join(chunks)
        assert events[-1]["type"] in ("Stop", "Final")


def test_the_provider_calls_the_tool_that_was_offered():
    tools = stream("openai-chat", ["{"], "arguments", {"tools": [{"function": {"name": "paint"}}]})
    functions = stream("openai-chat", ["{"], "arguments", {"functions": [{"name": "paint"}]})
    assert all(word in "".join(tools) for word in ("paint", '"tool_calls"'))
    assert "paint" in "".join(functions) and "tool_calls" not in "".join(functions)


def test_a_proxy_that_calls_another_provider_is_told_where_to_call():
    with servers.serving(servers.raw) as url, pytest.raises(CannotRun, match="never called the upstream"):
        open_session(
            read_target(
                {"url": url + "?mode={mode}", "upstream": "chat", "upstream_port": servers.free_port()}
            )
        )


def follow_the_advice(tmp_path, *words):
    """Returns the complaint. The command line in it must pass."""
    (tmp_path / "cases.yaml").write_text(CASES)
    refused = invoke("run", *words, "--timeout", 1, "--quick", "--cases", tmp_path / "cases.yaml")
    assert refused.exit_code == 2, refused.output
    line = next(line for line in refused.stderr.splitlines() if "streamcert run" in line)
    passed = invoke(*shlex.split(line)[1:], "--timeout", 5, "--quick", "--cases", tmp_path / "cases.yaml")
    assert passed.exit_code == 0, passed.output
    return refused.stderr


@pytest.mark.parametrize(
    ("start", "words", "cause", "advice"),
    [
        (servers.chunks_and_mode, [], "ignores the mode", """--body '{"chunks":{chunks},"mode":"{mode}"}'"""),
        (servers.raw, [], "echoes our request", "?mode={mode}' --body raw"),
        (servers.raw, ["--body", "raw"], "has no {mode}", "?mode={mode}' --body raw"),
    ],
)
def test_a_server_that_would_be_misjudged_gets_the_request_that_it_takes(
    tmp_path, start, words, cause, advice
):
    with servers.serving(start) as url:
        complaint = follow_the_advice(tmp_path, "--url", url, *words)
    assert cause in complaint and advice in complaint


@pytest.mark.parametrize(
    ("flag", "command", "advice"),
    [
        ("--exec", python("filter.py", "REALTIME"), "--pipe"),
        ("--pipe", python("unruly.py", "well"), "--exec"),
        ("--pipe", python("filter.py", "BATCH"), "--mode BATCH"),
    ],
    ids=["filter", "adapter", "one-mode"],
)
def test_a_command_that_would_be_misjudged_gets_its_flag(tmp_path, monkeypatch, flag, command, advice):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PYTHONUNBUFFERED", "1")
    assert advice in follow_the_advice(tmp_path, flag, command)


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        ({"url": "http://127.0.0.1/?mode={mode}"}, "needs --body"),
        ({"url": "http://127.0.0.1/", "body": "none"}, "does not carry the text"),
        ({"url": "http://127.0.0.1/", "body": '{"a":{text},}'}, "is not JSON"),
        ({"url": "http://127.0.0.1/", "body": '{"a":{text},"b":{mood}}'}, "{mood} is not a placeholder"),
        (
            {"url": "http://127.0.0.1/", "body": "raw", "upstream": "chat", "upstream_port": 1},
            "cannot carry it too",
        ),
        ({"url": "http://127.0.0.1/", "upstream": "chat"}, "needs both"),
        ({"exec": "true", "body": "raw"}, "--body goes with --url"),
        ({"module": "a:b", "mode_name": ["FAST=x"]}, "MODE=NAME"),
        ({"module": "a:b", "methods": "a,b,c"}, "as in push,finish"),
        ({"module": "a:b", "python": "./no/python"}, "no such program"),
    ],
)
def test_flags_that_cannot_work_say_why(flags, cause):
    with pytest.raises((CannotRun, ValueError)) as raised:
        read_target(flags).connect()  # which opens no connection and starts nothing yet
    assert cause in str(raised.value)


def test_an_empty_label_survives_a_query_and_a_raw_server_can_be_timed():
    run = Run("envelopes", Case("t", "envelopes", ()), "BATCH", {"mode": "BATCH", "entity": ""}, ("[1]",))
    with servers.serving(servers.raw) as url:
        url += "?mode={mode}&label={entity}"
        with open_session(read_target({"url": url, "body": "raw"})) as session:
            assert [item["entity"] for item in session.ask(run).items] == [""]
        assert "under its own cuts" in invoke("bench", "--url", url, "--body", "raw", "--seconds", 0.2).output
