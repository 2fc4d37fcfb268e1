"""Tries one way of calling the code, and tells by the answers whether it is the right one."""

import json
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple, TypeAlias

from partial_stream.values import Chunk, Json
from streamcert.suites.faults import Steps, brief
from streamcert.suites.reply import Reply
from streamcert.targets.code.call import SHOW, Call
from streamcert.targets.probing.samples import (
    ARRAY,
    CUT_OFF,
    OBJECT,
    Heard,
    data_of,
    is_envelope,
    is_useless,
    status,
)

Probe: TypeAlias = Callable[[Call, Mapping[str, Json], Sequence[Chunk]], Heard]
_GENERATOR = re.compile("<not JSON: .*[gG]enerator")  # as a worker marks one
RETURNED = "(returned)"  # among the ears
_DOCUMENTS: dict[tuple[str, ...], Json] = {sample: json.loads("".join(sample)) for sample in (OBJECT, ARRAY)}


class Trial(NamedTuple):
    call: Call
    merit: int  # one of those below
    trouble: str = ""  # what it did, as in "throws …"
    origin: str = ""  # of the throw, if it threw
    gave_a_generator: bool = False


# From a call that was refused at once, to one that gave the document.
REFUSED, SILENT, THREW, STRANGE, PLAUSIBLE, RIGHT = range(6)


class Trier:
    def __init__(self, probe: Probe) -> None:
        self._probe = probe

    def tried(self, call: Call) -> Trial:
        if call.style == "prefix" or call.of_values:
            return self._of_values(replace(call, of_values=True))
        best = Trial(call, SILENT, "gives nothing")
        fired: dict[str, object] = {}
        for sample, document in _DOCUMENTS.items():
            reply, by_ear = self.by_ear(call, {}, sample)
            if reply.fault and document in data_of(reply, "COMPLETED"):  # The cases will show the throw.
                return Trial(call, PLAUSIBLE, reply.fault.message)
            if reply.fault:
                is_theirs = " at " in reply.fault.origin or reply.broken
                best = max(best, Trial(call, THREW, reply.fault.message), key=_merit) if is_theirs else best
                if not is_theirs and best.merit == SILENT:
                    return Trial(call, REFUSED, reply.fault.message)
                if reply.broken:
                    break
                continue
            fired |= by_ear
            finished = data_of(reply, "COMPLETED")
            wanted = [document] if sample is OBJECT else [document, document[-1]]
            if not data_of(reply, "ERROR") and any(data in (*wanted, wanted) for data in finished):
                return Trial(call, RIGHT)
            if reply.items:
                merit = STRANGE if is_useless(reply) else PLAUSIBLE
                best = max(best, Trial(call, merit, f"gives {brief(reply.items[-1], 200)}"), key=_merit)
        for ear in fired:
            ears = {
                name: SHOW if name == ear or _is_for_errors(name) else call.language.deaf
                for name in call.ears
            }
            alone = replace(call, ears=ears, heard=call.heard if ear == RETURNED else (), of_values=True)
            if (trial := self._of_values(alone)).merit == RIGHT:
                return trial._replace(call=_without_idle_ears(trial.call, {ear}))
        return best

    def heard(self, call: Call, options: Mapping[str, Json], chunks: Sequence[Chunk]) -> Heard:
        """With every ear open, before it is known which are needed. What several hear counts once."""
        heard = self._probe(_tagged(call), options, chunks)
        steps = [_once([item for _, item in _untagged(call, step)]) for step in _given(heard.reply)]
        return heard._replace(reply=replace(heard.reply, steps=steps, fault=_unless_mutated(heard.reply)))

    def by_ear(
        self, call: Call, options: Mapping[str, Json], chunks: Sequence[Chunk]
    ) -> tuple[Reply, dict[str, list[tuple[int, Json]]]]:
        reply = self._probe(_tagged(call), options, chunks).reply
        found: dict[str, list[tuple[int, Json]]] = {}
        for number, step in enumerate(_given(reply)):
            for ear, item in _untagged(call, step):
                found.setdefault(ear, []).append((number, item))
        items = [item for heard in found.values() for _, item in heard]
        return replace(reply, steps=[items], fault=_unless_mutated(reply)), found

    def with_fewest_ears(self, call: Call, modes: Sequence[Mapping[str, Json]]) -> Call:
        """It may both return an envelope and call back with it, or have two events for one envelope."""
        if not call.ears:
            return call
        heard: dict[str, set[str]] = {}
        fired: dict[str, set[tuple[str, ...]]] = {}
        has_errors = False
        for options in modes:
            for sample in (ARRAY, OBJECT, CUT_OFF):
                for ear, items in self.by_ear(call, options, sample)[1].items():
                    fired.setdefault(ear, set()).add(sample)
                    heard.setdefault(ear, set()).update(
                        repr((options, sample, each)) for each in items if is_envelope(each[1])
                    )
                    has_errors |= any(status(item) == "ERROR" for _, item in items)
        chosen: set[str] = set()
        covered: set[str] = set()
        for ear in sorted(heard, key=lambda ear: -len(heard[ear])):
            if heard[ear] - covered and not (chosen and _is_for_the_end(ear)):
                chosen.add(ear)
                covered |= heard[ear]
        if not has_errors:  # then it has another way to tell of them, which is judged
            chosen |= {ear for ear, samples in fired.items() if samples == {CUT_OFF}}
        ears = {ear: SHOW if ear in chosen else call.language.deaf for ear in call.ears}
        call = replace(call, ears=ears, heard=call.heard if RETURNED in chosen else ())
        return _without_idle_ears(call, {*chosen, *filter(_is_for_errors, fired)})

    def _of_values(self, call: Call) -> Trial:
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
                    key=lambda t: (t.merit != SILENT, t.merit),
                )
                if reply.broken:
                    break
            elif last:
                for reading in _readings(call, last["value"], document):
                    if self._shows(reading, sample):
                        return Trial(reading, RIGHT)
                is_lazy = bool(_GENERATOR.search(repr(last["value"])))
                best = Trial(call, STRANGE, f"gives {brief(last['value'], 200)}", gave_a_generator=is_lazy)
        return best

    def _shows(self, call: Call, sample: tuple[str, ...]) -> bool:
        """Whether it gives the document; and never a mere part, as one that calls back for each value."""
        if call.style == "prefix" and not call.value:
            return True
        if self._values(call, sample)[-1:] != [_DOCUMENTS[sample]]:
            return False
        shown = [] if call.style == "prefix" else self._values(call, tuple("".join(ARRAY)))
        return all(isinstance(value, list) or not value for value in shown)

    def _values(self, call: Call, chunks: tuple[str, ...]) -> list[Json]:
        return [item["value"] for item in self._probe(call, {}, chunks).reply.items if "value" in item]


def _merit(trial: Trial) -> int:
    return trial.merit


def _readings(call: Call, result: Json, document: Json) -> Iterator[Call]:
    """The ways to take the document from a result, which may also be its text, or hold it."""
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


def _tagged(call: Call) -> Call:
    return replace(call, ears={ear: call.language.tagging(number) for number, ear in enumerate(call.ears)})


def _untagged(call: Call, step: list[Json]) -> Iterator[tuple[str, Json]]:
    for item in step:
        if isinstance(item, dict) and "ear" in item and item.keys() <= {"ear", "heard"}:
            heard = item.get("heard")
            for each in heard if isinstance(heard, list) and heard else [heard] * (heard is not None):
                yield list(call.ears)[item["ear"]], each
        else:
            yield RETURNED, item


def _given(reply: Reply) -> Steps:
    """What came before a throw still shows how the code is called."""
    return (reply.before_throw or reply).steps


def _unless_mutated(reply: Reply) -> Json:
    """That is for the cases to show."""
    return None if reply.fault and reply.fault.kind == "mutated" else reply.fault


def _once(items: list[Json]) -> list[Json]:
    return list({repr(item): item for item in items}.values())


def _is_for_errors(ear: str) -> bool:
    return "error" in ear.lower()


def _is_for_the_end(ear: str) -> bool:
    """Such a callback may well be given all the envelopes again."""
    return any(word in ear.lower() for word in ('"end"', "onend", "on_end", "finish", "close", "done"))


def _without_idle_ears(call: Call, needed: set[str]) -> Call:
    """A callback that it has a parameter for stays, since it may be called all the same."""
    kept = needed | {
        each.role for each in call.named if each.is_callback and (each.is_required or not each.is_guessed)
    }
    return replace(call, ears={ear: code for ear, code in call.ears.items() if ear in kept})
