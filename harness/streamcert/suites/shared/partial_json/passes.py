"""The order in which a JSON text is made plainer, and the changes that are about the whole of it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from streamcert.cases.case import Mode
from streamcert.judging.faults import Fault
from streamcert.shrinking import json_edits as edits
from streamcert.shrinking.characters import RAW, with_plain_letters, with_simpler_characters
from streamcert.shrinking.json_shape import JsonValue
from streamcert.shrinking.sample import Candidate, Pass, Sample, earlier_end, fewer_cuts, fewer_options
from streamcert.suites.shared.partial_json.traits import JUNK, last_position, valid_prefix


def passes(keeps_context: bool) -> Sequence[Pass]:
    def values(sample: Sample) -> list[JsonValue]:
        return valid_prefix(sample).shape.values

    def unless_kept(*passes: Pass) -> tuple[Pass, ...]:
        return () if keeps_context else passes

    return (
        earlier_end,
        fewer_options,
        *unless_kept(_plainer_mode),
        fewer_cuts,
        *unless_kept(_nothing_after_the_error, _alone),
        lambda sample, _: edits.fewer_members(sample, valid_prefix(sample).shape, values(sample)),
        *unless_kept(lambda sample, _: edits.plain_values(sample, values(sample))),
        lambda sample, _: edits.plain_keys(sample, valid_prefix(sample).shape),
        _plain_text,
        *unless_kept(lambda sample, _: edits.simpler_containers(sample, values(sample))),
        lambda sample, _: edits.simpler_tokens(sample, valid_prefix(sample).shape),
        lambda sample, _: edits.simpler_strings(sample, _bodies(sample)),
        *unless_kept(_shorter),
    )


def _plainer_mode(sample: Sample, fault: Fault) -> Iterator[Sample]:
    for mode in (Mode.REALTIME, Mode.ONE_BY_ONE, Mode.ALL_TOGETHER):
        if mode == sample.mode:
            return
        yield replace(sample, mode=mode)


def _nothing_after_the_error(sample: Sample, fault: Fault) -> Iterator[Candidate]:
    shape, bad = valid_prefix(sample)
    at = len(shape.text)
    if not bad:
        if fault.subject == "error" and sample.text != "[1":  # it is cut short
            yield replace(sample, chunks=("[1",)), replace(sample, chunks=('{"a":"a',))
        return
    if sample.text != f"[{JUNK[0]}":
        yield replace(sample, chunks=(f"[{JUNK[0]}",)), replace(sample, chunks=(f"[{JUNK[1]}",))
    closers = shape.closers(shape.open[-1].children[-1]) if shape.open and shape.open[-1].children else ""
    for rest in ("", closers, f'"{closers}'):
        if len(rest) < len(sample.text) - at - 1:
            yield sample.edited((at + 1, len(sample.text), rest))
    if last_position(shape) in ("nothing", "colon", "comma"):  # where any value may stand
        yield sample.edited((0, at, "["))
    if bad not in JUNK:
        yield sample.edited((at, at + 1, JUNK[0])), sample.edited((at, at + 1, JUNK[1]))


def _alone(sample: Sample, fault: Fault) -> Iterator[Sample]:
    """Yields the text with only the faulty value, or else the last value, as the single member of its
    container.
    """
    shape, bad = valid_prefix(sample)
    value = shape.value_at(fault.start) or (shape.values[-1] if shape.values else None)
    if value is None:
        return
    if not value.parent:
        if not value.is_container:  # A bare scalar is shorter, but it is not a realistic example.
            yield sample.edited((0, value.start, "["))
            yield sample.edited((0, value.start, "["), (len(sample.text), len(sample.text), "]"))
        return
    opener = value.parent.token.text
    closer = "]" if opener == "[" else "}"
    head, size = (0, value.member_start, opener), len(sample.text)
    for tail in ("", closer) if value.stop < size and not bad else ():
        if value.member_start > 1 or len(tail) < size - value.stop:
            yield sample.edited(head, (value.stop, size, tail))
    if value.member_start > 1:
        yield sample.edited(head)


def _bodies(sample: Sample) -> list[tuple[int, int]]:
    shape = valid_prefix(sample).shape
    return [
        token.body for token in shape.of_type("string", "key") if token.type == "string" or token.text[2:]
    ]


def _plain_text(sample: Sample, fault: Fault) -> Iterator[Candidate]:
    if sample.options.get("input") == "text":
        yield from with_plain_letters(sample, 0, len(sample.text), RAW)
        yield from with_simpler_characters(sample, 0, len(sample.text), RAW)
    else:
        yield from edits.plain_strings(sample, _bodies(sample))


def _shorter(sample: Sample, fault: Fault) -> Iterator[Sample]:
    """Drops characters from the end, but never all of them.

    `[1` is kept, as the shortest text with an element.
    """
    size = len(sample.text)
    for count in dict.fromkeys([*(size >> shift for shift in range(1, size.bit_length())), 3, 2, 1]):
        if 0 < count < size and sample.text != "[1":
            yield sample.without(size - count)
