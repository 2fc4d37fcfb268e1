"""`streamcert run --gateway`, on a gateway built from the reference: correct, unusual and faulty."""

import asyncio
import json
import re
import shlex
import socket
import subprocess
from functools import cache
from itertools import pairwise
from math import inf
from subprocess import PIPE

import pytest
from aiohttp import web

from command_line import CHECKOUT, STREAMCERT, Ran
from in_process import invoke
from partial_stream.providers import DIALECTS
from streamcert.cases.case import Case, Run
from streamcert.suites.loading import load_cases
from streamcert.targets.gateway import KEY_VARIABLE, GatewayTarget
from streamcert.targets.gateway.exchange import GatewayResponse
from streamcert.targets.gateway.transport import GatewayTransport
from streamcert.targets.provider import Playback
from toy_gateway import PATHS, Toy, free_port, serving

KEY = "sk-not-for-reports"
TEXT = ("-k", "transcode/text/anthropic-to-openai-chat")
# The wait that proves lateness is a share of the timeout. Only a gateway that is at fault gets this one.
IMPATIENT = ("--timeout", "1")
load_once = cache(lambda places, suites: load_cases(places, suites))


@pytest.fixture
def run(tmp_path, monkeypatch):
    """In this process and with the cases loaded once, since a process for each test would be slow."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv(KEY_VARIABLE, raising=False)
    monkeypatch.setattr("streamcert.cli.run.stop_as_on_ctrl_c", lambda: None)
    monkeypatch.setattr("streamcert.certify.load_cases", lambda places, names: load_once(places, (*names,)))

    def run(*words):
        path = tmp_path / "report.json"
        path.unlink(missing_ok=True)
        done = invoke("run", *words, "--json", path)
        report = json.loads(path.read_text()) if path.exists() else None
        return Ran(done.exit_code, done.stdout, done.stderr, report)

    return run


def test_the_reference_is_certified_and_the_port_is_given_back(run):
    with serving() as toy:
        ran = run(*toy.flags)
    assert (ran.status, ran.err) == (0, "")
    assert ran.report["verdict"]["certified"] and ran.report["covers"]["timing"]
    assert ran.report["summary"]["passed"] > 150
    socket.create_server(("127.0.0.1", toy.upstream_port)).close()


@pytest.mark.parametrize(("speaks", "upstream"), list(pairwise([*DIALECTS, DIALECTS[0]])))
def test_each_dialect_passes_on_each_side(run, speaks, upstream):
    with serving(Toy, speaks, upstream) as toy:
        ran = run(*toy.flags, "--quick", "--suite", "transcode")
    assert ran.status == 0, ran.out


def test_it_asks_with_the_key_the_model_and_the_tools_that_will_be_called(run):
    with serving(Toy, "anthropic", "openai-chat") as toy:
        words = ("--key", KEY, "--model", "mine", "--header", "X-Team: blue")
        run(*toy.flags, *words, "--quick", "-k", "calls/openai-chat-to-anthropic")
    request, body = toy.requests[-1]
    assert (request.headers["x-api-key"], request.headers["x-team"]) == (KEY, "blue")
    assert (body["model"], body["stream"]) == ("mine", True)
    assert [tool["name"] for tool in body["tools"]] == ["find", "open"]


@pytest.mark.parametrize("path", ["/", "/v1", "/v1/", "/v1/chat/completions"])
def test_the_url_may_be_a_base_or_the_endpoint(run, path):
    with serving() as toy:
        assert run(*toy.flags, "--gateway", toy.url + path, "--quick", *TEXT).status == 0
    assert {request.path for request, _ in toy.requests} == {"/v1/chat/completions"}


class DropsSignatures(Toy):
    def change(self, events):
        return [{name: event[name] for name in event if name != "signature"} for event in events]


@pytest.mark.parametrize(
    ("speaks", "flags", "clauses"),
    [("gemini", [], ["TRANS-19"]), ("gemini", ["--without", "reasoning"], []), ("anthropic", [], [])],
)
def test_signatures_are_judged_within_one_dialect_and_under_their_extra(run, speaks, flags, clauses):
    with serving(DropsSignatures, speaks, "gemini") as toy:
        ran = run(*toy.flags, *flags, "--quick", "-k", "sign", "-k", "gemini/text")
    assert ran.report["summary"]["passed"]
    assert [finding["clause"] for finding in ran.report["findings"]] == clauses


# What a correct gateway may do.


class ChoosesItsStatusAndRetries(Toy):
    """It commits to a stream only at the first fact, and tries once more if that is an error."""

    async def complete(self, request, http):
        for _ in range(2):
            async with http.post(self.base + "/elsewhere", data=await request.read()) as upstream:
                events = self.edit(self.read(self.chunks(upstream)))
                first = await anext(events)
                if first["type"] != "Error":
                    return await self.respond(request, self.write(self.after(first, events)))
        raise web.HTTPBadGateway

    async def after(self, first, events):
        yield first
        async for event in events:
            yield event


class DoesThingsOfItsOwn(Toy):
    """It lists models, counts tokens, asks its own question, keeps alive, and ends with the upstream."""

    async def complete(self, request, http):
        async with http.get(self.base + "/v1/models") as models:
            assert (await models.json())["data"]
        async with http.post(self.base + "/v1/messages/count_tokens", data=await request.read()) as count:
            assert (await count.json())["input_tokens"]
        async with http.post(self.base + "/v1/messages", json={"stream": True}) as upstream:
            return await self.respond(request, self.write(self.edit(self.read(self.chunks(upstream)))))

    async def edit(self, batches):
        ending = {"Usage": {"type": "Usage", "prompt_tokens": 77, "completion_tokens": 7}}
        async for event in super().edit(batches):
            if event["type"] in ("Usage", "Stop", "Error"):
                ending[event["type"]] = event
            elif event["type"] != "Thinking":
                yield event
        for event in ending.values():
            yield event

    async def write(self, events):
        async for piece in super().write(events):
            yield b": alive\n\n" + piece


class PassesBytesOn(Toy):
    async def complete(self, request, http):
        async with http.post(self.base, data=await request.read()) as upstream:
            return await self.respond(request, self.chunks(upstream))


class OmitsIds(Toy):
    def change(self, events):
        return [event | {"id": "ID"} if event["type"] == "ToolCall" else event for event in events]

    async def write(self, events):
        async for piece in super().write(events):
            yield piece.replace(b'"id":"ID",', b"")


class BreaksOffAtAnError(Toy):
    async def respond(self, request, pieces):
        async def until_the_error():
            async for piece in pieces:
                if b'"error"' in piece:
                    request.transport.close()
                    return
                yield piece

        return await super().respond(request, until_the_error())


class RestsAfterEachRequest(Toy):
    async def complete(self, request, http):
        if len(self.requests) % 2 == 0:
            raise web.HTTPTooManyRequests
        return await super().complete(request, http)


class Buffers(Toy):
    async def write(self, events):
        yield b"".join([piece async for piece in super().write(events)])


class IsBusyEveryOtherTime(Buffers):
    """To the harness, that is a stall that outlasts the first wait."""

    def write(self, events):
        return (Toy if len(self.requests) % 2 else Buffers).write(self, events)


@pytest.mark.parametrize(
    ("kind", "speaks", "upstream", "words"),
    [
        (ChoosesItsStatusAndRetries, "openai-chat", "anthropic", ["-k", "error", "-k", "early-end"]),
        (DoesThingsOfItsOwn, "anthropic", "openai-chat", ["--quick", "--suite", "transcode"]),
        (PassesBytesOn, "openai-chat", "openai-chat", ["--quick"]),
        (PassesBytesOn, "anthropic", "anthropic", ["-k", "transcode/errors", "-k", "transcode/waiting"]),
        (OmitsIds, "gemini", "anthropic", ["--quick", "-k", "transcode/calls"]),
        (RestsAfterEachRequest, "openai-chat", "anthropic", ["--quick", *TEXT]),
        (IsBusyEveryOtherTime, "openai-chat", "anthropic", TEXT),
    ],
)
def test_a_correct_gateway_is_not_accused(run, kind, speaks, upstream, words):
    with serving(kind, speaks, upstream) as toy:
        ran = run(*toy.flags, *words)
    assert ran.status == 0, ran.out + ran.err


@pytest.mark.parametrize(("seconds", "is_accused"), [(0.05, False), (1.5, False), (4.5, False), (inf, True)])
def test_only_a_gateway_that_holds_output_back_is_late(seconds, is_accused):
    """The gateway is simulated. It needs this long for each part, and infinity means that it buffers."""

    class Simulated(GatewayTransport):
        def _reach(self, chunks, schedule, wait):
            if wait >= seconds:
                return GatewayResponse(lags=[seconds])
            return GatewayResponse(
                held=frozenset({"DeltaText"}), overdue=0.001 if seconds == inf else seconds
            )

    transport = Simulated(GatewayTarget("http://127.0.0.1:1", speaks="anthropic", upstream="anthropic"))
    run = Run("transcode", Case("any", "transcode", ()), None, {}, ())
    assert bool(transport._play_until_sure(run, None).held) == is_accused


def test_breaking_off_at_an_error_is_a_warning(run):
    with serving(BreaksOffAtAnError) as toy:
        ran = run(*toy.flags, "--quick", "-k", "transcode/errors")
    assert (ran.status, ran.report["warnings"]) == (0, ["GATE-5"])


# What it may not.


class HoldsOneBack(Toy):
    async def edit(self, batches):
        held = []
        async for event in super().edit(batches):
            held.append(event)
            if len(held) > 1:
                yield held.pop(0)
        yield held.pop()


class HoldsArguments(Toy):
    async def edit(self, batches):
        held = []
        async for event in super().edit(batches):
            held.append(event)
            while event["type"] != "PartialJson" and held:
                yield held.pop(0)


class TurnsArgumentsIntoText(Toy):
    def change(self, events):
        return [{"type": "DeltaText", "text": e["partialJson"]} if "partialJson" in e else e for e in events]


class DropsArgumentsSentWithTheName(Toy):
    def change(self, events):
        named = {event["index"] for event in events if event["type"] == "ToolCall"}
        return [event for event in events if not ("partialJson" in event and event["index"] in named)]


class LosesUsage(Toy):
    def change(self, events):
        return [event for event in events if event["type"] != "Usage"]


class MiscountsTokens(Toy):
    def change(self, events):
        return [event | {"completion_tokens": 1} if event["type"] == "Usage" else event for event in events]


class SwallowsAnError(Toy):
    def change(self, events):
        return [{"type": "Stop"} if event["type"] == "Error" else event for event in events]


class JustStopsAtAnError(Toy):
    def change(self, events):
        return [event for event in events if event["type"] != "Error"]


class DecodesEachChunkAlone(Toy):
    async def chunks(self, upstream):
        async for chunk, _ in upstream.content.iter_chunks():
            yield chunk.decode(errors="replace")


class TakesAChunkForAnEvent(Toy):
    async def chunks(self, upstream):
        async for chunk, _ in upstream.content.iter_chunks():
            yield chunk + b"\n\n" * bool(chunk)


class RefusesCalls(Toy):
    async def respond(self, request, pieces):
        body = b"".join([piece async for piece in pieces])
        return web.Response(body=body, status=500 if b"tool_use" in body else 200)


class BreaksOff(Toy):
    async def respond(self, request, pieces):
        await anext(pieces)
        request.transport.close()
        return web.Response()


class HoldsOpen(Toy):
    async def write(self, events):
        async for piece in super().write(events):
            yield piece
        if len(self.requests) > 1:
            await asyncio.Event().wait()


class Hangs(HoldsOpen):
    def change(self, events):
        return [event for event in events if event["type"] != "Stop"]


class Floods(Toy):
    async def write(self, events):
        while True:
            yield b": alive" * 1000 + b"\n\n"


CALLS = ["--quick", "-k", "transcode/calls/openai-chat-to-anthropic"]
TEXTS = ["-k", "transcode/text/openai-chat-to-anthropic"]


@pytest.mark.parametrize(
    ("kind", "words", "findings"),
    [
        (Buffers, [*TEXTS, *IMPATIENT], {("late", "TRANS-5")}),
        (HoldsOneBack, [*TEXTS, *IMPATIENT], {("late", "TRANS-5")}),
        (HoldsArguments, [*CALLS, *IMPATIENT], {("late", "TRANS-5")}),
        (TurnsArgumentsIntoText, CALLS, {("invented", "TRANS-1")}),
        (DropsArgumentsSentWithTheName, ["--quick", "-k", "all-in-one-event"], {("lost", "TRANS-1")}),
        (LosesUsage, CALLS, {("lost", "TRANS-2")}),
        (MiscountsTokens, CALLS, {("corrupted", "TRANS-2")}),
        (SwallowsAnError, ["--quick", "-k", "errors/openai-chat-to"], {("status", "TRANS-4")}),
        (SwallowsAnError, ["--quick", "-k", "errors/early-end"], {("accepted", "TRANS-4")}),
        (JustStopsAtAnError, ["--quick", "-k", "errors/openai-chat-to"], {("status", "TRANS-4")}),
        (DecodesEachChunkAlone, TEXTS, {("corrupted", "TRANS-1")}),
        (TakesAChunkForAnEvent, TEXTS, {("rejected", "TRANS-1")}),
        (RefusesCalls, CALLS, {("rejected", "GATE-4")}),
        (BreaksOff, CALLS, {("crash", "GATE-2")}),
        (HoldsOpen, [*CALLS, *IMPATIENT], {("framing", "GATE-2")}),
        (Hangs, [*CALLS, *IMPATIENT], {("hang", "GATE-2")}),
        (Floods, CALLS, {("framing", "GATE-2")}),
    ],
)
def test_each_fault_is_found_under_its_kind(run, kind, words, findings):
    with serving(kind, "anthropic", "openai-chat") as toy:
        ran = run(*toy.flags, *words)
    assert ran.status == 1, ran.out + ran.err
    assert findings <= ran.findings, ran.out


def test_a_buffering_gateway_is_sound_and_late_from_its_first_fact(run):
    with serving(Buffers) as toy:
        ran = run(*toy.flags, *TEXT, *IMPATIENT, "--level", "sound")
    (late,) = ran.report["tolerated"]
    assert (ran.status, late["kind"], late["step"], late["actual"][2]) == (0, "late", 2, [])


class Dies(Toy):
    async def complete(self, request, http):
        response = await super().complete(request, http)
        if len(self.requests) == 2:
            await self.site.stop()
        return response


def test_a_gateway_that_dies_gets_one_verdict_and_keeps_its_results(run):
    with serving(Dies) as toy:
        ran = run(*toy.flags, "--quick", *IMPATIENT)
    assert (ran.status, ran.findings) == (1, {("crash", "GATE-2")})
    assert (ran.report["summary"]["passed"], ran.report["summary"]["failed"]) == (1, 1)
    assert ran.report["verdict"]["unfinished"] == "the gateway is gone"


# When it cannot run.


def answering(status):
    async def complete(self, request, http):
        return web.json_response({"error": f"no, {request.headers['authorization']}"}, status=status)

    return type("Answers", (Toy,), {"complete": complete})


@pytest.mark.parametrize(
    ("kind", "words", "message"),
    [
        (answering(401), [], "refuses the key, with status 401"),
        (answering(200), [], "never called the upstream. It answered with status 200"),
        (answering(500), [], "and send the model 'streamcert' (--model) to http://127.0.0.1:"),
        (Toy, ["--speaks", "anthropic"], "has no anthropic endpoint"),
        (Toy, ["--upstream", "gemini"], "at /v1/messages, which is anthropic, but --upstream is gemini"),
        (Toy, ["--upstream", "claude"], "'--upstream': 'claude' is not one of 'openai-chat'"),
        (Toy, ["--gateway", f"localhost:4000?key={KEY}"], "--gateway takes a URL"),
        (Toy, ["--header", f"Bearer {KEY}"], "'--header': it takes 'Name: value'"),
    ],
)
def test_a_wrong_set_up_is_explained_without_the_key(run, kind, words, message):
    with serving(kind) as toy:
        ran = run(*toy.flags, *words, "--key", KEY)
    assert (ran.status, ran.report) == (2, None)
    assert message in ran.err
    assert KEY not in ran.err


def test_a_port_that_is_taken(run):
    with serving() as toy, socket.create_server(("127.0.0.1", toy.upstream_port)):
        ran = run(*toy.flags)
    assert ran.status == 2
    assert f"127.0.0.1:{toy.upstream_port}: Address already in use" in ran.err


def test_a_gateway_that_is_not_there(run):
    with serving() as toy, socket.socket() as unreachable:
        unreachable.bind(("127.0.0.1", 0))
        ran = run(*toy.flags, "--gateway", f"http://127.0.0.1:{unreachable.getsockname()[1]}")
    assert ran.status == 2
    assert "cannot be reached: nothing listens there" in ran.err


def test_its_flags_go_together(run):
    assert "--speaks goes with --gateway" in run("--reference", "--speaks", "chat").err
    assert "needs --speaks" in run("--gateway", f"http://127.0.0.1:{free_port()}").err


# With the rest of the harness.


class QuotesTheKey(Toy):
    def change(self, events):
        request = self.requests[-1][0]
        quoted = f"{request.headers['authorization']} {request.headers.get('x-token')} {request.query_string}"
        return [
            {"type": "Error", "message": quoted} if event["type"] == "Stop" else event for event in events
        ]


def test_no_key_lands_in_a_report_and_the_rerun_command_works(run, monkeypatch):
    monkeypatch.setenv(KEY_VARIABLE, KEY)
    with serving(QuotesTheKey) as toy:
        url = f"{toy.url}{PATHS['openai-chat']}?key=query-secret"
        ran = run(*toy.flags, "--gateway", url, "--header", "X-Token: header-secret", "-k", "anthropic/text")
        again = run(*shlex.split(ran.report["findings"][0]["rerun"])[2:])
    written = ran.out + json.dumps(ran.report)
    assert "Bearer ****" in written
    assert KEY not in written and "-secret" not in written
    assert toy.requests[-1][0].headers["authorization"] == f"Bearer {KEY}"
    assert again.findings == ran.findings


def test_the_manual_s_configuration_with_its_baseline(run, tmp_path):
    config = re.search(r"(?s)```toml\n(.*?)```", (CHECKOUT / "docs/gateways.md").read_text("utf-8"))[1]
    words = ("--quick", "-k", "providers/anthropic/text")
    with serving(LosesUsage) as toy:
        ours = {"http://127.0.0.1:4000": toy.url, "4101": str(toy.upstream_port)}
        (tmp_path / "streamcert.toml").write_text(re.sub("|".join(ours), lambda old: ours[old[0]], config))
        statuses = [run(*words, "--update-baseline").status, run(*words).status]
    assert statuses == [0, 0]
    assert "providers/anthropic/text" in (tmp_path / "gateway-baseline.yaml").read_text()


def test_a_signal_in_mid_stream_still_gives_a_report(tmp_path):
    class Terminates(Toy):
        async def write(self, events):
            async for piece in super().write(events):
                yield piece
                if len(self.requests) == 3:
                    process.terminate()
                    await asyncio.Event().wait()

    with serving(Terminates) as toy:
        process = subprocess.Popen([*STREAMCERT, "run", *toy.flags], cwd=tmp_path, stdout=PIPE, stderr=PIPE)
        out, err = process.communicate()
    assert (process.returncode, err) == (2, b"")
    assert b"Stopped early: it was interrupted" in out


def test_every_prompt_has_the_same_shape_so_that_counts_of_its_tokens_are_stable():
    marks = {Playback(()).mark for _ in range(20)}
    assert (len(marks), len({re.sub("[0-9]", "0", mark) for mark in marks})) == (20, 1)
    assert not any(re.search("[0-9]{2}", mark) for mark in marks)
