"""Compares two timed sequences of stream events by meaning (spec/events.md, "What is free")."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import takewhile
from typing import Literal, NamedTuple, TypeAlias

from partial_stream.events import NORMAL, TEXT_TYPES
from partial_stream.values import Json, same
from streamcert.judging.arguments import Arguments
from streamcert.judging.faults import Fault, FaultCode, Kind, brief, unmatched
from streamcert.suites.shared.stream_events import codes
from streamcert.suites.shared.stream_events.answer import Answer, Progress, StreamedCall

Subject: TypeAlias = Literal[
    "DeltaText", "Thinking", "Refusal", "calls", "identity", "arguments", "no arguments", "unfinished",
    "context", "usage", "reason", "error", "timing", "signature", "native",
]  # fmt: skip


_BY_KIND = {code.kind: code for code in (codes.PART_LOST, codes.PART_INVENTED, codes.PART_WRONG)}


class Difference(NamedTuple):
    code: FaultCode
    subject: Subject
    """What differs. Each suite maps this to one of its clauses."""
    message: str
    step: int
    value: Json = None
    part: str = ""
    """Which part of the subject, where it has several."""
    further: tuple[Json, ...] = ()

    @property
    def kind(self) -> Kind:
        return self.code.kind

    def as_fault(self, clause: str = "", code: FaultCode | None = None) -> Fault:
        """Returns this difference as a fault.

        If another `code` is given, the fault takes that code's subject too.
        """
        subject = "" if code else self.part or self.subject
        code = code or self.code
        is_final = code.kind in (Kind.CORRUPTED, Kind.INVENTED, Kind.LOST, Kind.REJECTED)
        return Fault(
            code,
            self.message,
            self.step,
            clause,
            subject,
            value=self.value,
            further=self.further,
            is_final=is_final,
        )


@dataclass(frozen=True)
class Allowances:
    """The differences that are allowed in one run, besides those that are always allowed."""

    made_up_ids: frozenset[int] = frozenset()
    """The calls, by index, that had no id on the wire."""
    reasons: frozenset[str] = frozenset()
    """Other stop reasons that are accepted."""
    empty_is_braces: bool = False
    """No arguments and `{}` are the same."""
    may_drop_thinking: bool = False
    may_count_tokens: bool = False
    """Any token count is accepted if the input has none."""
    metadata_subjects: frozenset[str] = frozenset()
    """The metadata that must be kept: `signature`, `native` or both. Other metadata may differ."""
    deadlines: Mapping[int, int] | None = field(default_factory=dict)
    """For a step whose events may come later, the last step that is allowed. None if timing is unknown."""
    at_deadlines: Answer | None = None
    """The expected answer with each part moved to the last step at which it may come."""


def differences(expected: Answer, actual: Answer, allowances: Allowances) -> list[Difference]:
    """Returns the differences, the most serious first.

    Those that only follow from another are attached to the first.
    """
    found = _differences(expected, actual, allowances)
    if found and found[0].kind != Kind.LATE:
        shown = {each.subject for each in found if each.kind != Kind.LATE}
        hidden = unmatched(*(list(_facts(each, shown)) for each in (expected, actual)))
        found[0] = found[0]._replace(further=(*found[0].further, *hidden))
    return found


def _facts(answer: Answer, shown: set[Subject]) -> Iterator[Json]:
    """Yields the parts of an answer that are not judged because of the differences in the `shown`
    subjects.
    """
    is_cut_off = "reason" in shown
    for name, text in answer.texts.items():
        if name in shown:  # Wrong text is not timed.
            yield from ((name, step) for step, _ in text.pieces)
        elif is_cut_off or not shown.isdisjoint(TEXT_TYPES):
            yield name, text.whole
    for index, call in enumerate(answer.calls):
        if is_cut_off or "calls" in shown:
            yield (
                "call",
                index,
                call.name,
                call.arguments.value if call.arguments.whole else call.arguments.text,
            )
        if not shown.isdisjoint(("calls", "arguments", "no arguments", "unfinished")):
            yield from (("call", index, step) for step, _ in call.pieces)
    if not shown.isdisjoint(("calls", "error", "reason")):
        yield "ending", answer.ending
        yield from (("kept", entry.name, entry.value) for entry in answer.metadata)


def _differences(expected: Answer, actual: Answer, allowances: Allowances) -> list[Difference]:
    found = list(_endings(expected, actual, allowances))
    gave_up = any(each.kind == Kind.REJECTED for each in found)
    found += _texts(expected, actual, allowances)
    found += (of_calls := list(_calls(expected, actual, allowances)))
    are_paired = not any(each.subject == "calls" for each in of_calls)
    if are_paired:
        found += _all_arguments(expected, actual, allowances)
    found += _context(expected, actual, allowances)
    if gave_up:
        return [each for each in found if each.kind != Kind.LOST]
    found += _usage(expected, actual, allowances)
    if are_paired:
        found += _metadata(expected, actual, allowances)
    wrong = {each.subject for each in found}
    if are_paired and "error" not in wrong:
        found += _reasons(expected, actual, allowances)
    return [*found, *_timing(expected, actual, allowances, wrong)]


def compare(expected: Answer, actual: Answer, allowances: Allowances) -> Difference | None:
    return next(iter(differences(expected, actual, allowances)), None)


def _endings(expected: Answer, actual: Answer, allowances: Allowances) -> Iterator[Difference]:
    if expected.ending == "Error" != actual.ending:
        message = f"ends in Stop, where it must end in Error: {brief(expected.message, 120)}"
        yield Difference(codes.ERROR_NOT_REPORTED, "error", message, actual.last_step)
    elif actual.ending == "Error" != expected.ending:
        message = f"ends a well-formed stream in Error: {brief(actual.message, 120)}"
        yield Difference(codes.GOOD_STREAM_REFUSED, "reason", message, actual.last_step)


def _is_within(part: Sequence[object], whole: Sequence[object]) -> bool:
    rest = iter(whole)
    return all(item in rest for item in part)


def _kind(expected: Sequence[object], actual: Sequence[object]) -> Kind:
    """Returns LOST if a sequence only lacks items, INVENTED if it only has more, and otherwise CORRUPTED."""
    if _is_within(actual, expected):
        return Kind.LOST
    return Kind.INVENTED if _is_within(expected, actual) else Kind.CORRUPTED


def _gives(what: str, got: Json, wanted: Json) -> str:
    """Describes a wrong value. Long texts are shown from just before their first difference."""
    if isinstance(got, str) and isinstance(wanted, str):
        skip = sum(takewhile(bool, map(str.__eq__, got, wanted))) - 20
        if skip > 0:
            got, wanted = f"…{got[skip:]}", f"…{wanted[skip:]}"
    return f"gives {brief(got)} as {what}, not {brief(wanted)}"


def _first_wrong_step(pieces: list[tuple[int, str]], other: str, otherwise: int) -> int:
    """The step of the first piece that `other` does not have in the same place."""
    position = 0
    for step, piece in pieces:
        if not other.startswith(piece, position):
            return step
        position += len(piece)
    return otherwise


def _texts(expected: Answer, actual: Answer, allowances: Allowances) -> Iterator[Difference]:
    found = []
    for name in TEXT_TYPES:
        wanted, got = expected.texts[name], actual.texts[name]
        is_dropped = name == "Thinking" and allowances.may_drop_thinking and not got.whole
        if wanted.whole != got.whole and not is_dropped:
            kind = _kind(wanted.whole, got.whole)
            one, other = (wanted, got) if kind == Kind.LOST else (got, wanted)
            step = _first_wrong_step(one.pieces, other.whole, actual.last_step)
            message = _gives(f"its {name}", got.whole, wanted.whole)
            found.append(Difference(_BY_KIND[kind], name, message, step, got.whole))
    # Text under the wrong event type is both lost and invented. Only the second is reported, as it does the
    # harm.
    is_moved = any(each.kind != Kind.LOST for each in found)
    yield from (each for each in found if each.kind != Kind.LOST or not is_moved)


def _calls(expected: Answer, actual: Answer, allowances: Allowances) -> Iterator[Difference]:
    wanted, got = ([(call.id, call.name) for call in one.calls] for one in (expected, actual))
    if len(wanted) != len(got):
        step = max(expected.calls, actual.calls, key=len)[min(len(wanted), len(got))].step
        message = _gives("the calls", [name for _, name in got], [name for _, name in wanted])
        code = codes.PART_LOST if len(got) < len(wanted) else codes.PART_INVENTED
        yield Difference(code, "calls", message, step, len(got))
        return
    if wanted != got and sorted(wanted) == sorted(got) and not allowances.made_up_ids:
        message = _gives("the order of the calls", got, wanted)
        yield Difference(codes.CALLS_OUT_OF_ORDER, "calls", message, actual.calls[0].step, got)
        return
    earlier: set[str] = set()
    for index, (want, call) in enumerate(zip(expected.calls, actual.calls, strict=True)):
        if want.name != call.name:
            message = _gives("a call's name", call.name, want.name)
            yield Difference(codes.WRONG_CALL_NAME, "identity", message, call.step, (index, call.name))
        # A wrong id may be a generated one, so only the call's index is kept as the value.
        if index not in allowances.made_up_ids and want.id != call.id:
            message = _gives("a call's id", call.id, want.id)
            yield Difference(codes.WRONG_CALL_ID, "identity", message, call.step, index)
        elif index in allowances.made_up_ids and call.id in earlier:
            message = f"makes up the id {brief(call.id)}, which an earlier call has"
            yield Difference(codes.CALL_ID_USED_TWICE, "identity", message, call.step, index)
        earlier.add(call.id)


def _all_arguments(expected: Answer, actual: Answer, allowances: Allowances) -> Iterator[Difference]:
    for index, (want, call) in enumerate(zip(expected.calls, actual.calls, strict=True)):
        if difference := _arguments(want.arguments, call.arguments, allowances):
            code, subject = difference
            one, other = (want, call) if code.kind == Kind.LOST else (call, want)
            step = _first_wrong_step(one.pieces, other.arguments.text, actual.last_step)
            message = _gives(f"the arguments of call {index}", call.arguments.text, want.arguments.text)
            yield Difference(code, subject, message, step, (index, call.arguments.text))


def _is_empty(arguments: Arguments) -> bool:
    return not arguments.text or arguments.value == {}


def _arguments(wanted: Arguments, got: Arguments, allowances: Allowances) -> tuple[FaultCode, Subject] | None:
    if wanted.means(got) or (allowances.empty_is_braces and _is_empty(wanted) and _is_empty(got)):
        return None
    if wanted.value == {} and not got.text:
        return codes.NO_BRACES, "no arguments"
    if got.whole and not wanted.whole:
        return codes.ARGUMENTS_MADE_WHOLE, "unfinished"
    if _is_empty(got) or _is_within(got.tokens, wanted.tokens):
        return codes.PART_LOST, "arguments"
    return codes.PART_WRONG, "arguments"


def _context(expected: Answer, actual: Answer, allowances: Allowances) -> Iterator[Difference]:
    wanted, got = expected.context, actual.context
    if not same(wanted, got):
        kind: Kind = Kind.CORRUPTED if wanted.keys() == got.keys() else _kind(sorted(wanted), sorted(got))
        message = _gives("the merged context", got, wanted)
        yield Difference(_BY_KIND[kind], "context", message, actual.last_step, got)


def _metadata(expected: Answer, actual: Answer, allowances: Allowances) -> Iterator[Difference]:
    """Yields, for each name, the first metadata that is lost, changed or misplaced.

    Extra metadata is allowed.
    """
    has_places = expected.texts["Thinking"].whole == actual.texts["Thinking"].whole
    found: dict[str, Difference] = {}
    for wanted in expected.metadata:
        given = [got for got in actual.metadata if wanted.is_in(got)]
        is_placed = any(wanted.place in ("", got.place) or not has_places for got in given)
        if wanted.subject not in allowances.metadata_subjects or is_placed:
            continue
        what, value = f"the {wanted.name} {brief(wanted.value)}", (wanted.value, [got.place for got in given])
        if first := found.get(wanted.name):
            found[wanted.name] = first._replace(further=(*first.further, (wanted.name, wanted.step, value)))
        elif given:
            message = f"gives {what} {given[0].place or 'on its text'}, not {wanted.place}"
            found[wanted.name] = Difference(
                codes.PART_WRONG, wanted.subject, message, wanted.step, value, wanted.name
            )
        else:
            message = f"loses {what}"
            found[wanted.name] = Difference(
                codes.PART_LOST, wanted.subject, message, wanted.step, value, wanted.name
            )
    yield from found.values()


def _usage(expected: Answer, actual: Answer, allowances: Allowances) -> Iterator[Difference]:
    wanted, got = expected.usage, actual.usage
    if allowances.may_count_tokens:
        wanted = (wanted[0] or got[0], wanted[1] or got[1])
    if expected.ending != "Error" and wanted != got:
        kind: Kind = Kind.LOST if not any(got) else Kind.CORRUPTED if any(wanted) else Kind.INVENTED
        message = _gives("the prompt and completion tokens", got, wanted)
        yield Difference(_BY_KIND[kind], "usage", message, actual.last_step, got)


def _reasons(expected: Answer, actual: Answer, allowances: Allowances) -> Iterator[Difference]:
    allowed = {expected.ending, *allowances.reasons}
    if expected.ending in NORMAL:
        allowed.add("tool_calls" if expected.calls else "stop")
    if actual.ending not in allowed:
        message = _gives("the reason", actual.ending, expected.ending)
        yield Difference(codes.WRONG_REASON, "reason", message, actual.last_step, actual.ending)


def _timing(
    expected: Answer, actual: Answer, allowances: Allowances, wrong: set[Subject]
) -> Iterator[Difference]:
    """Yields the parts that are late. A subject in `wrong` is not reported as late too."""
    if allowances.deadlines is None:
        return
    late = []
    for part, wanted, given in _progress(allowances.at_deadlines or expected, actual, allowances, wrong):
        position, delays = 0, []  # Each delay is the step that was expected, and the step at which it came.
        for step, amount in wanted:
            while position < len(given) - 1 and given[position][1] < amount:
                position += 1
            if amount and given and given[position][0] > allowances.deadlines.get(step, step):
                delays.append((step, given[position][0]))
        if delays:
            (step, came), *others = delays
            message = f"holds back {'a ' if part in ('ToolCall', 'terminal') else ''}{part} that is expected"
            further = tuple((part, *delay) for delay in others)
            late.append(Difference(codes.PART_LATE, "timing", message, step, came, part, further))
    yield from sorted(late, key=lambda found: found.step)


def _progress(
    expected: Answer, actual: Answer, allowances: Allowances, wrong: set[Subject]
) -> Iterator[tuple[str, Progress, Progress]]:
    """Yields the expected and actual progress of each text, call and context, and of the terminal event."""
    if wrong.isdisjoint(TEXT_TYPES):
        for name in TEXT_TYPES:
            yield name, expected.texts[name].progress(), actual.texts[name].progress()
    for wanted, got in zip(expected.calls, actual.calls, strict=True) if "calls" not in wrong else ():
        yield "ToolCall", [(wanted.step, 1)], [(got.step, 1)]
        if wrong.isdisjoint(("arguments", "no arguments", "unfinished")) and _is_timed(
            wanted, got, allowances
        ):
            yield "PartialJson", wanted.progress(), got.progress()
    if "context" not in wrong:
        states = [{}, *(context for _, context in expected.contexts)]
        yield "Context", _context_progress(expected, states), _context_progress(actual, states)
    if "error" not in wrong:
        yield "terminal", [(expected.last_step, 1)], [(actual.last_step, 1)]


def _is_timed(wanted: StreamedCall, got: StreamedCall, allowances: Allowances) -> bool:
    if allowances.empty_is_braces and _is_empty(wanted.arguments):
        return False
    return wanted.pieces != got.pieces


def _context_progress(answer: Answer, states: list[dict[str, Json]]) -> Progress:
    """Returns, for each step, how many of the expected states the context has been through."""
    progress: Progress = []
    reached = 0
    for step, context in answer.contexts:
        reached = next((n for n in range(reached, len(states)) if same(states[n], context)), reached)
        progress.append((step, reached))
    return progress
