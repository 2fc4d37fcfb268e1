"""Over HTTP: every legal spelling passes, framing is judged, and a bad server gets a verdict."""

import json
import threading
from contextlib import contextmanager, suppress
from http.server import BaseHTTPRequestHandler

import pytest

from own_servers import listening
from streamcert.cases.selection import Selection
from streamcert.certify import Driver
from streamcert.common.errors import CannotRun
from streamcert.running.session import open_session
from streamcert.targets.adapter import REFERENCE
from streamcert.targets.servers import ServerTarget

CLOSE = "event: CLOSE\ndata: [DONE]\n\n"
SSE = "text/event-stream"


def events(pairs, spell=lambda step, text: f"id: {step}\ndata: {text}\n\n", close=CLOSE):
    return "".join(spell(step, json.dumps(item)) for step, item in pairs) + close


def lines(pairs):
    return "".join(json.dumps(item) + "\n" for _, item in pairs)


def spread(step, text):
    rows = json.dumps(json.loads(text), indent=1).split("\n")
    return (
        f": note\nretry: 5\nevent: message\nid:{step}\n"
        + "".join(f"data:{row}\n" for row in rows)
        + "x: y\n\n\n"
    )


def id_only_when_it_changes(pairs):
    firsts = dict(reversed(pairs))
    return (
        "".join(
            f"id: {step}\n" * (firsts[step] is item) + f"data: {json.dumps(item)}\n\n" for step, item in pairs
        )
        + CLOSE
    )


@contextmanager
def server(body, content_type=SSE, status=200, then=None, hello=404):
    """`body` is made from pairs of step and envelope. `then` is called with the handler once it is sent."""
    over = threading.Event()

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            self.send_error(hello)

        def do_POST(self):
            steps = REFERENCE(json.loads(self.rfile.read(int(self.headers["Content-Length"]))))["steps"]
            names = [*range(len(steps) - 1), "end"]
            pairs = [(name, item) for name, step in zip(names, steps, strict=True) for item in step]
            self.send_response(status(pairs) if callable(status) else status)
            self.send_header("Content-Type", content_type)
            self.end_headers()
            with suppress(ConnectionError):
                self.wfile.write(body(pairs).encode(errors="surrogateescape"))
                if then:
                    then(self, over)

        def log_message(self, *_):
            pass

    with listening(Handler) as url:
        try:
            yield url
        finally:
            over.set()


@pytest.fixture
def judge(tmp_path):
    path = tmp_path / "cases.yaml"
    path.write_text(
        "suite: envelopes\ncases:\n"
        "- {id: a/b, why: c, clauses: [FRAME-2], chunks: ['[{\"a\":\"x', '\u00e9\"},1,-', '2,tr', 'ue,x'],"
        " expect: {BATCH: [{after: 3, index: 4, status: ERROR, error: {code: INVALID_JSON}}]}}\n"
    )

    def judged(*arguments, timeout=5, **keywords):
        with (
            server(*arguments, **keywords) as url,
            open_session(ServerTarget(url, timeout=timeout)) as session,
        ):
            return Driver(session, [], Selection(places=(path,))).certify()

    return judged


@pytest.mark.parametrize(
    ("body", "content_type", "timed"),
    [
        (events, "Text/Event-Stream; charset=utf-8", True),
        (lambda pairs: events(pairs).replace("\n", "\r\n"), SSE, True),
        (lambda pairs: "\ufeff" + events(pairs).replace("\n", "\r"), SSE, True),
        (lambda pairs: events(pairs, spread, "data:[DONE]\nevent:CLOSE\n\n: bye\n\n"), SSE, True),
        (id_only_when_it_changes, SSE, True),
        (lambda pairs: events(pairs, close=CLOSE[:-1]), SSE, True),
        (lambda pairs: events(pairs, lambda _, text: f"data: {text}\n\n"), SSE, False),
        (lambda pairs: events(enumerate(item for _, item in pairs)), SSE, False),
        (lambda pairs: events(enumerate((item for _, item in pairs), 1)), SSE, False),
        (lines, "application/json-lines", False),
        (lambda pairs: lines(pairs).replace("\n", "\r\n").rstrip(), "application/jsonl", False),
    ],
)
def test_every_legal_spelling_passes(judge, body, content_type, timed):
    result = judge(body, content_type)
    assert (result["findings"], result["verdict"]["passed"], result["covers"]["timing"]) == ([], True, timed)


@pytest.mark.parametrize(
    ("body", "content_type", "clause"),
    [
        (events, "text/plain", "FRAME-1"),
        (lines, "application/json", "FRAME-1"),
        (lambda pairs: events(pairs).replace("id:", "event: envelope\nid:"), SSE, "FRAME-2"),
        (lambda pairs: "data: ping\n\n" + events(pairs), SSE, "FRAME-2"),
        (lambda pairs: "data: \udcff\n\n" + events(pairs), SSE, "FRAME-2"),
        (lambda pairs: "data:\n\n" + events(pairs), SSE, "FRAME-3"),
        (lambda pairs: events(pairs, close=""), SSE, "FRAME-4"),
        (lambda pairs: events(pairs, close=CLOSE * 2), SSE, "FRAME-4"),
        (lambda pairs: events(pairs, close="data: [DONE]\n\n"), SSE, "FRAME-4"),
        (lambda pairs: events(pairs, close="event: CLOSE\ndata: done\n\n"), SSE, "FRAME-4"),
        (lambda pairs: CLOSE + events(pairs, close=""), SSE, "FRAME-4"),
        (lambda pairs: lines(pairs) + "[DONE]\n", "application/json-lines", "FRAME-5"),
    ],
)
def test_bad_framing_is_one_finding(judge, body, content_type, clause):
    result = judge(body, content_type)
    assert [(finding["kind"], finding["clause"]) for finding in result["findings"]] == [("framing", clause)]


def test_ids_show_a_server_that_is_late(judge):
    result = judge(lambda pairs: events(("end", item) for _, item in pairs))
    assert ({finding["kind"] for finding in result["findings"]}, result["verdict"]["level"]) == (
        {"late"},
        "sound",
    )


def test_without_ids_the_order_is_still_judged(judge):
    assert judge(lambda pairs: lines(pairs[::-1]), "application/json-lines")["verdict"]["level"] is None


def flood(handler, over):
    while not over.is_set():
        handler.wfile.write(b":" * 65536)


def trickle(handler, over):
    while not over.wait(0.01):
        handler.wfile.write(b": still here\n")


@pytest.mark.parametrize(
    ("keywords", "kind", "words"),
    [
        ({"body": events, "status": 500}, "crash", "status 500"),
        ({"body": events, "status": 302}, "framing", "status 302"),
        (
            {"body": events, "then": lambda _, over: over.wait(), "timeout": 0.7},
            "framing",
            "open after sending its CLOSE",
        ),
        ({"body": lambda _: "", "then": trickle, "timeout": 0.2}, "hang", "does not finish"),
        ({"body": lambda _: "", "then": flood}, "protocol", "limit of 32 MiB"),
    ],
)
def test_a_bad_server_gets_a_verdict(judge, keywords, kind, words):
    [finding] = judge(**keywords)["findings"]
    assert finding["kind"] == kind
    assert words in finding["example"]["message"]


def test_a_server_that_has_gone_stops_the_run_and_is_not_blamed_for_each_case():
    with server(events) as url:
        session = open_session(ServerTarget(url, timeout=0.2))
    with session:
        result = Driver(session, [], Selection(quick=True)).certify()
    assert (result["findings"], result["verdict"]["passed"]) == ([], False)
    assert result["verdict"]["unfinished"] == "the server no longer accepts connections"


def test_a_server_that_refuses_the_hello_cannot_be_run(judge):
    with pytest.raises(CannotRun, match="status 403"):
        judge(events, hello=403)


def test_a_missing_close_event_cancels_no_reading(judge):
    def labelled(pairs):
        return events([(step, item | {"entity": "item"}) for step, item in pairs], close="")

    result = judge(labelled)
    assert [finding["example"]["code"] for finding in result["findings"]] == ["no-close"]
    assert "own-label" in result["covers"]["suites"]["envelopes"]["readings"][0]


def test_the_lock_sees_the_events_that_come_with_an_error_status(judge):
    def shifted(pairs):
        return events([(step, item | {"index": 7} if item["index"] == 4 else item) for step, item in pairs])

    def status(pairs):
        return 400 if any(item["index"] == 4 for _, item in pairs) else 200

    first, again, worse = (judge(body, status=status)["lock"] for body in (events, events, shifted))
    assert first == again != worse
