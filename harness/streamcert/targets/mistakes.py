"""Sees when the flags do not fit the implementation, and finds those that do."""

from collections.abc import Callable, Iterator
from contextlib import closing, suppress
from dataclasses import replace
from typing import Any

from partial_stream.options import MODES
from streamcert.common.errors import BadHello, CannotRun
from streamcert.targets.probing.modes import ModeIgnored, NoEnvelopes, only_mode
from streamcert.targets.probing.samples import ARRAY, Behaviour, asking, is_useless
from streamcert.targets.protocol import Hello
from streamcert.targets.target import Target
from streamcert.targets.transports.base import Transport

Connect = Callable[[Target], Transport]
_Changes = dict[str, Any]  # to a target's fields

_BRIEFLY = 2.0  # seconds for a try at what it was not said to be
_BODIES = ('{"chunks":{chunks},"mode":"{mode}"}', '{"text":{text},"mode":"{mode}"}')


def checked_hello(target: Target, transport: Transport, connect: Connect) -> Hello:
    """Raises Misnamed where it would be misjudged."""
    try:
        hello = transport.hello()
    except CannotRun as error:
        transport.close()
        if target.kind == "exec" or (target.kind == "pipe" and isinstance(error, NoEnvelopes)):
            _check_the_other_command(target, connect)
        elif target.kind == "url" and isinstance(error, BadHello | ModeIgnored | NoEnvelopes):
            _check_other_requests(target, connect, str(error).splitlines()[0])
        raise
    if hello.modes is not None or "envelopes" not in hello.suites or target.kind not in ("exec", "url"):
        return hello
    return _with_modes_checked(target, transport, connect, hello)


def _with_modes_checked(target: Target, transport: Transport, connect: Connect, hello: Hello) -> Hello:
    """A hello that names no modes stands for all five."""
    ask = asking(transport, min(target.timeout, _BRIEFLY))
    reply, is_refusal, _ = ask({"mode": MODES[0]}, ARRAY)
    if reply.broken:
        return hello  # the cases will show what is wrong
    if target.kind == "url" and ((echoes := "'op': 'run'" in repr(reply.items)) or is_useless(reply)):
        transport.close()
        cause = "echoes our request" if echoes else "does not take the protocol's request"
        _check_other_requests(target, connect, f"the server {cause}.")
        if echoes:
            raise target.misnamed(f"the server {cause}.", "It may take the text as its body", body="raw")
        if is_refusal and reply.fault and all(ask({"mode": mode}, ARRAY).is_refusal for mode in MODES[1:]):
            cause = f"the server {cause}: it {reply.fault.message}"
            raise target.misnamed(cause, "Give its own request, such as", body=_BODIES[1])
    if is_useless(reply):
        return hello
    first = Behaviour(ask, {"mode": MODES[0]}, keeps_cuts=True)
    if not all(first.is_like(Behaviour(ask, {"mode": mode}, keeps_cuts=True)) for mode in MODES[:0:-1]):
        return hello
    cause = "it ignores the mode, which is in the `options` of the protocol's request."
    if target.kind == "url":
        transport.close()
        _check_other_requests(target, connect, cause)
    return replace(hello, modes=(only_mode(target, first, cause),))


def _check_the_other_command(target: Target, connect: Connect) -> None:
    """Is it a filter that was named as an adapter, or the reverse?"""
    kind, what = ("pipe", "a filter, and no adapter") if target.kind == "exec" else ("exec", "an adapter")
    if "{mode}" in target.value and kind == "pipe":
        raise target.misnamed(f"a command with {{mode}} is {what}.", kind=kind)
    try:
        works = _hello(target, connect, {"kind": kind, "mode_names": {}}) is not None
    except ModeIgnored as error:
        raise ModeIgnored(f"the command is {what}; {error}") from None
    if works:
        raise target.misnamed(f"the command is {what}.", kind=kind, mode_names={})


def _check_other_requests(target: Target, connect: Connect, cause: str) -> None:
    for changes in _usual_requests(target):
        with suppress(ModeIgnored):
            if (hello := _hello(target, connect, changes)) and len(hello.modes or ()) > 1:
                raise target.misnamed(cause, "It answers to this", **changes)


def _usual_requests(target: Target) -> Iterator[_Changes]:
    if target.body is None:
        yield from ({"body": body} for body in _BODIES)
    mark = "&" if "?" in target.value else "?"
    url = target.value if "{mode}" in target.value else f"{target.value}{mark}mode={{mode}}"
    for body in dict.fromkeys([target.body] if target.upstream else [target.body or "raw", "raw", *_BODIES]):
        if (url, body) != (target.value, target.body):
            yield {"value": url, "body": body}


def _hello(target: Target, connect: Connect, changes: _Changes) -> Hello | None:
    """Of the target when it is named otherwise, if that works."""
    try:
        with closing(connect(replace(target, **changes, timeout=min(target.timeout, _BRIEFLY)))) as transport:
            return transport.hello()
    except ModeIgnored:
        raise
    except CannotRun:
        return None
