"""The order in which a JSON text is made plainer, and the changes that are about the whole of it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from streamcert.findings.triggers import json_edits as edits
from streamcert.findings.triggers.characters import (
    PLAIN,
    blander,
    plainer,
)
from streamcert.findings.triggers.json_shape import Value
from streamcert.findings.triggers.json_traits import JUNK, read, tip_of
from streamcert.findings.triggers.sample import (
    Candidate,
    Pass,
    Sample,
    earlier_end,
    fewer_cuts,
    fewer_options,
)
from streamcert.suites.faults import Fault


def passes(keeps_surroundings: bool) -> Sequence[Pass]:
    def values(sample: Sample) -> list[Value]:
        return read(sample).shape.values

    def unless_kept(*passes: Pass) -> tuple[Pass, ...]:
        return () if keeps_surroundings else passes

    return (
        earlier_end,
        fewer_options,
        *unless_kept(_plainer_mode),
        fewer_cuts,
        *unless_kept(_nothing_after_the_error, _alone),
        lambda sample, _: edits.fewer_members(sample, read(sample).shape, values(sample)),
        *unless_kept(lambda sample, _: edits.blander_values(sample, values(sample))),
        lambda sample, _: edits.blander_keys(sample, read(sample).shape),
        _blander_text,
        *unless_kept(lambda sample, _: edits.plainer_containers(sample, values(sample))),
        lambda sample, _: edits.plainer_tokens(sample, read(sample).shape),
        lambda sample, _: edits.plainer_strings(sample, _bodies(sample)),
        *unless_kept(_shorter),
    )


def _plainer_mode(sample: Sample, fault: Fault) -> Iterator[Sample]:
    for mode in ("REALTIME", "ONE-BY-ONE", "ALL-TOGETHER"):
        if mode == sample.mode:
            return
        yield replace(sample, mode=mode)


def _nothing_after_the_error(sample: Sample, fault: Fault) -> Iterator[Candidate]:
    shape, bad = read(sample)
    at = len(shape.text)
    if not bad:
        if fault.topic == "error" and sample.text != "[1":  # it is cut short
            yield replace(sample, chunks=("[1",)), replace(sample, chunks=('{"a":"a',))
        return
    if sample.text != f"[{JUNK[0]}":
        yield replace(sample, chunks=(f"[{JUNK[0]}",)), replace(sample, chunks=(f"[{JUNK[1]}",))
    closers = shape.closers(shape.open[-1].children[-1]) if shape.open and shape.open[-1].children else ""
    for rest in ("", closers, f'"{closers}'):
        if len(rest) < len(sample.text) - at - 1:
            yield sample.edited((at + 1, len(sample.text), rest))
    if tip_of(shape) in ("nothing", "colon", "comma"):  # where any value may stand
        yield sample.edited((0, at, "["))
    if bad not in JUNK:
        yield sample.edited((at, at + 1, JUNK[0])), sample.edited((at, at + 1, JUNK[1]))


def _alone(sample: Sample, fault: Fault) -> Iterator[Sample]:
    """Only the value that the fault is about, or else the last, as the one member of its container."""
    shape, bad = read(sample)
    value = shape.value_at(fault.start) or (shape.values[-1] if shape.values else None)
    if value is None:
        return
    if not value.parent:
        if not value.is_container:  # which is shorter, but not an example that a reader would believe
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
    shape = read(sample).shape
    return [
        token.body for token in shape.of_type("string", "key") if token.type == "string" or token.text[2:]
    ]


def _blander_text(sample: Sample, fault: Fault) -> Iterator[Candidate]:
    if sample.options.get("input") == "text":
        yield from blander(sample, 0, len(sample.text), PLAIN)
        yield from plainer(sample, 0, len(sample.text), PLAIN)
    else:
        yield from edits.blander_strings(sample, _bodies(sample))


def _shorter(sample: Sample, fault: Fault) -> Iterator[Sample]:
    """Never down to an empty string, or to nothing."""
    size = len(sample.text)
    for count in dict.fromkeys([*(size >> shift for shift in range(1, size.bit_length())), 3, 2, 1]):
        if 0 < count < size and sample.text != "[1":
            yield sample.without(size - count)
