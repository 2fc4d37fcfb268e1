"""Tries one way of calling the code, and tells by the answers whether it is the right one."""

import json
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple, TypeAlias

from partial_stream.values import Chunk, Json
from streamcert.judging.faults import Kind, Steps, brief
from streamcert.judging.reply import Reply
from streamcert.targets.code.call import SHOW, CallPlan
from streamcert.targets.probing.samples import (
    ARRAY,
    CUT_OFF,
    OBJECT,
    ProbeReply,
    data_of,
    has_no_data,
    is_envelope,
    status,
)

Probe: TypeAlias = Callable[[CallPlan, Mapping[str, Json], Sequence[Chunk]], ProbeReply]
_GENERATOR = re.compile("<not JSON: .*[gG]enerator")  # as a worker marks one
RETURNED = "(returned)"  # the channel of return values, beside the names of callbacks
_DOCUMENTS: dict[tuple[str, ...], Json] = {sample: json.loads("".join(sample)) for sample in (OBJECT, ARRAY)}


class Trial(NamedTuple):
    call: CallPlan
    score: int  # one of those below
    problem: str = ""  # what it did, as in "throws …"
    origin: str = ""  # of the throw, if it threw
    gave_a_generator: bool = False


# The scores of a trial, from a call that was refused at once up to a call that gave the document.
REFUSED, SILENT, THREW, WRONG_OUTPUT, PLAUSIBLE, RIGHT = range(6)


class CallTester:
    def __init__(self, probe: Probe) -> None:
        self._probe = probe

    def tried(self, call: CallPlan) -> Trial:
        if call.style == "prefix" or call.of_values:
            return self._of_values(replace(call, of_values=True))
        best = Trial(call, SILENT, "gives nothing")
        fired: dict[str, object] = {}
        for sample, document in _DOCUMENTS.items():
            reply, by_callback = self.by_callback(call, {}, sample)
            if reply.fault and document in data_of(reply, "COMPLETED"):  # The cases will show the throw.
                return Trial(call, PLAUSIBLE, reply.fault.message)
            if reply.fault:
                is_theirs = " at " in reply.fault.origin or reply.broken
                best = max(best, Trial(call, THREW, reply.fault.message), key=_score) if is_theirs else best
                if not is_theirs and best.score == SILENT:
                    return Trial(call, REFUSED, reply.fault.message)
                if reply.broken:
                    break
                continue
            fired |= by_callback
            finished = data_of(reply, "COMPLETED")
            wanted = [document] if sample is OBJECT else [document, document[-1]]
            if not data_of(reply, "ERROR") and any(data in (*wanted, wanted) for data in finished):
                return Trial(call, RIGHT)
            if reply.items:
                score = WRONG_OUTPUT if has_no_data(reply) else PLAUSIBLE
                problem = f"gives {brief(reply.items[-1], 200)} for {''.join(sample)}"
                best = max(Trial(call, score, problem), best, key=_score)
        for channel in fired:
            callbacks = {
                name: SHOW if name == channel or _is_for_errors(name) else call.language.ignore
                for name in call.callbacks
            }
            alone = replace(
                call,
                callbacks=callbacks,
                returning=call.returning if channel == RETURNED else (),
                of_values=True,
            )
            if (trial := self._of_values(alone)).score == RIGHT:
                return trial._replace(call=_without_unused_callbacks(trial.call, {channel}))
        return best

    def probe(self, call: CallPlan, options: Mapping[str, Json], chunks: Sequence[Chunk]) -> ProbeReply:
        """Probes with every callback registered, because it is not yet known which the parser uses.

        An item that several callbacks receive counts once.
        """
        received = self._probe(_tagged(call), options, chunks)
        steps = [_once([item for _, item in _untagged(call, step)]) for step in _given(received.reply)]
        return received._replace(
            reply=replace(received.reply, steps=steps, fault=_unless_mutated(received.reply))
        )

    def by_callback(
        self, call: CallPlan, options: Mapping[str, Json], chunks: Sequence[Chunk]
    ) -> tuple[Reply, dict[str, list[tuple[int, Json]]]]:
        reply = self._probe(_tagged(call), options, chunks).reply
        found: dict[str, list[tuple[int, Json]]] = {}
        for number, step in enumerate(_given(reply)):
            for channel, item in _untagged(call, step):
                found.setdefault(channel, []).append((number, item))
        items = [item for received in found.values() for _, item in received]
        return replace(reply, steps=[items], fault=_unless_mutated(reply)), found

    def with_fewest_callbacks(self, call: CallPlan, modes: Sequence[Mapping[str, Json]]) -> CallPlan:
        """Keeps only the callbacks that are needed.

        A parser may deliver one envelope twice, by returning it and by a callback.
        """
        if not call.callbacks:
            return call
        received: dict[str, set[str]] = {}
        fired: dict[str, set[tuple[str, ...]]] = {}
        has_errors = False
        for options in modes:
            for sample in (ARRAY, OBJECT, CUT_OFF):
                for channel, items in self.by_callback(call, options, sample)[1].items():
                    fired.setdefault(channel, set()).add(sample)
                    received.setdefault(channel, set()).update(
                        repr((options, sample, each)) for each in items if is_envelope(each[1])
                    )
                    has_errors |= any(status(item) == "ERROR" for _, item in items)
        chosen: set[str] = set()
        covered: set[str] = set()
        for channel in sorted(received, key=lambda channel: -len(received[channel])):
            if received[channel] - covered and not (chosen and _is_for_the_end(channel)):
                chosen.add(channel)
                covered |= received[channel]
        if not has_errors:  # It reports errors in another way, and the judge must see that.
            chosen |= {channel for channel, samples in fired.items() if samples == {CUT_OFF}}
        callbacks = {
            channel: SHOW if channel in chosen else call.language.ignore for channel in call.callbacks
        }
        call = replace(call, callbacks=callbacks, returning=call.returning if RETURNED in chosen else ())
        return _without_unused_callbacks(call, {*chosen, *filter(_is_for_errors, fired)})

    def _of_values(self, call: CallPlan) -> Trial:
        best = Trial(call, SILENT, "gives nothing")
        for sample, document in _DOCUMENTS.items():
            reply = self._probe(call, {}, sample).reply
            last = reply.items[-1] if reply.items else {}
            if reply.fault or "error" in last:
                origin, said = (
                    (reply.fault.origin, reply.fault.message)
                    if reply.fault
                    else (last.get("origin", ""), f"throws: {last['error']}")
                )
                best = max(
                    best,
                    Trial(call, THREW if " at " in origin else REFUSED, said, origin),
                    key=lambda t: (t.score != SILENT, t.score),
                )
                if reply.broken:
                    break
            elif last:
                for extraction in _extractions(call, last["value"], document):
                    if self._shows(extraction, sample):
                        return Trial(extraction, RIGHT)
                if any(_extractions(call, last["value"], document)):
                    best = Trial(
                        call,
                        WRONG_OUTPUT,
                        "gives the right value for one document, but not on every try or step",
                    )
                    continue
                is_lazy = bool(_GENERATOR.search(repr(last["value"])))
                problem = f"gives {brief(last['value'], 200)} for {''.join(sample)}"
                best = Trial(call, WRONG_OUTPUT, problem, gave_a_generator=is_lazy)
        return best

    def _shows(self, call: CallPlan, sample: tuple[str, ...]) -> bool:
        """True if the call gives the whole document, and never just one of its values, as a parser with a
        callback for each value does.
        """
        if call.style == "prefix" and not call.value:
            return True
        if self._values(call, sample)[-1:] != [_DOCUMENTS[sample]]:
            return False
        shown = [] if call.style == "prefix" else self._values(call, tuple("".join(ARRAY)))
        return all(isinstance(value, list) or not value for value in shown)

    def _values(self, call: CallPlan, chunks: tuple[str, ...]) -> list[Json]:
        return [item["value"] for item in self._probe(call, {}, chunks).reply.items if "value" in item]


def _score(trial: Trial) -> int:
    return trial.score


def _extractions(call: CallPlan, result: Json, document: Json) -> Iterator[CallPlan]:
    """Yields the ways to get the document from a result.

    The result may be the document, its JSON text, or an object that holds it.
    """
    if result == document:
        yield call
    with suppress(TypeError, ValueError):
        if json.loads(result) == document:
            yield replace(call, value=call.language.loads)
    for name, member in result.items() if isinstance(result, dict) else ():
        if member == document:
            errors = call.language.members("error")
            for number, way in enumerate(call.language.members(name)):
                yield replace(call, value=way, refusal=errors[number] if "error" in result else None)


def _tagged(call: CallPlan) -> CallPlan:
    return replace(
        call,
        callbacks={channel: call.language.tagging(number) for number, channel in enumerate(call.callbacks)},
    )


def _untagged(call: CallPlan, step: list[Json]) -> Iterator[tuple[str, Json]]:
    for item in step:
        if isinstance(item, dict) and "callback" in item and item.keys() <= {"callback", "item"}:
            received = item.get("item")
            for each in (
                received
                if isinstance(received, list) and received
                else ([received] if received is not None else [])
            ):
                yield list(call.callbacks)[item["callback"]], each
        else:
            yield RETURNED, item


def _given(reply: Reply) -> Steps:
    """What came before a throw still shows how the code is called."""
    return (reply.partial or reply).steps


def _unless_mutated(reply: Reply) -> Json:
    """Ignores a fault for changed output.

    The cases will report that, and it must not affect how the code is called.
    """
    return None if reply.fault and reply.fault.kind == Kind.MUTATED else reply.fault


def _once(items: list[Json]) -> list[Json]:
    return list({repr(item): item for item in items}.values())


def _is_for_errors(channel: str) -> bool:
    return "error" in channel.lower()


def _is_for_the_end(channel: str) -> bool:
    """True for a callback that is called at the end, which often receives all the envelopes again."""
    return any(word in channel.lower() for word in ('"end"', "onend", "on_end", "finish", "close", "done"))


def _without_unused_callbacks(call: CallPlan, needed: set[str]) -> CallPlan:
    """Drops unused callbacks, except those that the code has a parameter for, because it may still call
    them.
    """
    kept = needed | {
        each.role for each in call.named if each.is_callback and (each.is_required or not each.is_guessed)
    }
    return replace(
        call, callbacks={channel: code for channel, code in call.callbacks.items() if channel in kept}
    )
