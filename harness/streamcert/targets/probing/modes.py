"""Finds an implementation's modes, and its own spelling of each."""

import re
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from partial_stream.options import DEFERRED_MODES, MODES
from partial_stream.values import Json
from streamcert.common.errors import WrongFlags
from streamcert.suites.hello import Hello
from streamcert.targets.probing.samples import Ask, Behaviour, describe_reply
from streamcert.targets.protocol import thrown_type
from streamcert.targets.target import Target

NONSENSE = "no-such-mode"
_STYLES: list[Callable[[list[str]], str]] = [
    lambda words: "-".join(words).upper(),
    lambda words: "_".join(words).upper(),
    "-".join,
    "_".join,
    lambda words: words[0] + "".join(map(str.title, words[1:])),
    lambda words: "".join(map(str.title, words)),
    "".join,
    lambda words: "".join(words).upper(),
]


class ModeConstant(NamedTuple):
    """A member of an enum that may stand for a mode."""

    code: Json  # what is passed for it
    names: tuple[str, ...]


@dataclass(frozen=True)
class SourceHints:
    """What the source code of an implementation reveals about its modes."""

    members: Sequence[ModeConstant] = ()
    source: str = ""
    declared: Collection[str] = ()  # the modes that it says it has, in any spelling

    def members_for(self, name: str) -> list[Json]:
        return [each.code for each in self.members if letters(name) in map(letters, each.names)]

    def mentions(self, spelling: str) -> bool:
        return spelling in self.declared or any(f"{mark}{spelling}{mark}" in self.source for mark in "\"'")

    def unmatched_members(self) -> list[ModeConstant]:
        """Returns the members whose names match no mode, from any enum that seems to list modes."""
        ours = {code for mode in MODES for code in self.members_for(mode)}
        enums = {code.rpartition(".")[0] for code in ours}
        return [
            each
            for each in self.members
            if each.code not in ours
            and ((enum := each.code.rpartition(".")[0]) in enums or "mode" in enum.lower())
        ]


class ModeIgnored(WrongFlags):
    """The implementation behaves alike in every mode.

    The mode may not have been passed where it expects it.
    """


class NoEnvelopes(WrongFlags):
    """The implementation gives no envelopes for a simple document."""


@dataclass(frozen=True, kw_only=True)
class ProbedHello(Hello):
    """What probes have shown, for an implementation that cannot send a hello."""

    spelling: Mapping[str, Json]  # of each mode
    defaults: Mapping[str, Json] = field(default_factory=dict)  # options that the code requires

    def own(self, options: Mapping[str, Json]) -> dict[str, Json]:
        """The options of a run, as the implementation is to get them."""
        mode = {"mode": self.spelling.get(options["mode"], options["mode"])} if "mode" in options else {}
        return {**self.defaults, **options, **mode}


def letters(name: str) -> str:
    return re.sub(r"[^a-z0-9]", "", name.lower())


def spellings(mode: str) -> list[str]:
    forms = [mode.lower().split("-"), *([["real", "time"]] if mode == "REALTIME" else [])]
    return list(dict.fromkeys(style(words) for words in forms for style in _STYLES))


def given_names(target: Target, hints: SourceHints, mode: str) -> list[Json]:
    """What `--mode-name` may stand for: an enum's member, a number, or the text itself."""
    name = target.mode_names[mode]
    members = [each.code for each in hints.members if name in (each.code, *each.names)]
    return [*members, *([int(name)] if name.isascii() and name.isdigit() else []), name]


def only_mode(target: Target, behaviour: Behaviour, cause: str) -> str:
    """Returns the mode of an implementation that cannot be given one.

    Raises ModeIgnored unless the user has named that mode.
    """
    likely = behaviour.modes()
    named = tuple(target.mode_names) or target.modes
    if len(named) == 1 and (named[0] in likely or target.mode_names or not likely):
        return named[0]
    lead = (
        f"It behaves as in {likely[0]}. If that is its only mode"
        if likely
        else "If it has only one mode, name that mode"
    )
    error = target.wrong_flags(cause, lead, modes=likely[:1] or MODES[:1], mode_names={})
    raise ModeIgnored(str(error))


class ModeFinder:
    """Finds the spelling of each mode by its effect.

    A spelling counts if it gives that mode's envelopes, or differs from a nonsense mode.
    """

    def __init__(
        self,
        target: Target,
        ask: Ask,
        keeps_cuts: bool,
        hints: SourceHints = SourceHints(),
        has_end: bool = True,
    ) -> None:
        self._has_end = has_end
        self._target, self._ask, self._keeps_cuts, self._hints = target, ask, keeps_cuts, hints
        self._found: dict[str, Json] = {}
        self._throwing: dict[str, Json] = {}  # modes that the code names, but throws on
        self._doubted: list[str] = []  # modes that it accepts, but treats like a nonsense mode
        self._seen: dict[str, Behaviour] = {}  # for each mode that was found or doubted
        self.notes: list[str] = []  # why each mode that it lacks is taken to be absent

    def find(self) -> dict[str, Json]:
        """What to pass for each mode that it has. Raises WrongFlags."""
        declared = [mode for mode in MODES if letters(mode) in map(letters, self._hints.declared)]
        for mode in declared or MODES:
            self._look_for(mode)
        if declared:  # Every declared mode is tested.
            return {mode: self._found.get(mode, next(self._candidates(mode))) for mode in declared}
        if self._is_ignored():
            mode = only_mode(
                self._target, self._seen[next(iter(self._seen))], "it behaves the same in every mode."
            )
            return {mode: self._found.get(mode, mode)}
        self._check()
        every = self._found | self._throwing
        return {mode: every[mode] for mode in MODES if mode in every}

    @cached_property
    def _nonsense(self) -> Behaviour:
        return self._behaviour(NONSENSE)

    def _behaviour(self, spelling: Json) -> Behaviour:
        return Behaviour(self._ask, {"mode": spelling}, self._keeps_cuts)

    def _candidates(self, mode: str) -> Iterator[Json]:
        if mode in self._target.mode_names:
            yield from given_names(self._target, self._hints, mode)
            return
        yield from self._hints.members_for(mode)
        is_lower = any(str(name).islower() for name in self._found.values())
        yield from sorted(
            spellings(mode), key=lambda name: (not self._hints.mentions(name), name.islower() != is_lower)
        )

    def _look_for(self, mode: str) -> None:
        tried: list[tuple[Json, Behaviour]] = []
        refused: list[tuple[Json, Behaviour]] = []
        for spelling in self._candidates(mode):
            seen = self._behaviour(spelling)
            (refused if seen.is_refusal else tried).append((spelling, seen))
            if seen.is_refusal:
                continue
            if seen.modes()[:1] == (mode,) or not (seen.has_no_data or seen.is_like(self._nonsense)):
                self._found[mode], self._seen[mode] = spelling, seen
                return
        if not tried and mode in self._target.mode_names:
            raise WrongFlags(
                f"it refuses --mode-name {mode}={self._target.mode_names[mode]}: {seen.complaint()}"
            )
        # The spelling has no effect. That is a bug if the code itself uses this name, and otherwise our guess
        # may be wrong.
        for spelling, seen in sorted(tried, key=lambda each: each[1].has_no_data):
            may_wait = mode in DEFERRED_MODES and not self._has_end  # for an end that never comes
            is_told_apart = seen.has_no_data and (
                not self._nonsense.has_no_data or (self._nonsense.is_refusal and not may_wait)
            )
            if self._is_own(mode, spelling) or mode in seen.modes() or is_told_apart:
                self._found[mode], self._seen[mode] = spelling, seen
                return
        for _, seen in tried:
            if not seen.has_no_data:
                self._seen[mode] = seen
                self._doubted.append(mode)
                return
        for spelling, seen in refused:
            if not (seen.is_unsupported or self._is_validated(seen)) and self._is_own(mode, spelling):
                self._throwing[mode] = spelling
                return
        spelling, seen = (tried or refused)[0]
        self.notes.append(
            f"The mode {mode} was not tested. Given {spelling!r}, it {describe_reply(seen.whole)}"
        )

    def _is_validated(self, seen: Behaviour) -> bool:
        """True if the check that stops a nonsense mode stops it too. A failed lookup is not such a check."""
        origin = seen.whole.fault.origin if seen.whole.fault else ""
        return seen.is_like(self._nonsense) and thrown_type(origin) not in ("KeyError", "TypeError")

    def _is_own(self, mode: str, spelling: Json) -> bool:
        """True if the user or the code itself names the mode in this way."""
        return mode in self._target.mode_names or type(spelling) is not str or self._hints.mentions(spelling)

    def _is_ignored(self) -> bool:
        seen = list(self._seen.values())
        return len(seen) == len(MODES) and all(map(seen[0].is_like, seen))

    def _check(self) -> None:
        """Raises WrongFlags if a mode that was asked for would be skipped or misjudged only because its name
        is unknown.
        """
        target = self._target
        missing = [mode for mode in target.modes or MODES if mode not in self._found]
        if missing and (names := self._names_by_behaviour(missing)):
            cause = f"it uses its own names for {', '.join(names)}."
            raise target.wrong_flags(
                cause,
                "The names were matched to modes by their behaviour. Run this",
                mode_names={**target.mode_names, **names},
            )
        doubted = [mode for mode in missing if mode in self._doubted]
        if self._found and not doubted:
            return
        unknown = doubted or missing
        names = {**target.mode_names, **dict.fromkeys(unknown, "NAME")}
        if not self._found:
            cause = (
                f"{self._behaviour(MODES[0]).complaint()}\n"
                "Every other usual spelling of a mode was tried too."
            )
            raise NoEnvelopes(
                str(
                    target.wrong_flags(
                        cause,
                        "If it uses its own names for the modes, give them",
                        mode_names={unknown[0]: "NAME"},
                    )
                )
            )
        cause = (
            f"it ignores the mode {', '.join(unknown)} in every usual spelling: "
            "it behaves as it does for an unknown mode."
        )
        raise WrongFlags(
            f"{target.wrong_flags(cause, 'If it has no such mode', modes=tuple(self._found))}\n"
            "If it has that mode, give its own name for it, even if that is the same name:\n"
            f"  {target.command_line(mode_names=names)}"
        )

    def _names_by_behaviour(self, missing: Collection[str]) -> Mapping[str, str]:
        names: dict[str, str] = {}
        for member in self._hints.unmatched_members():
            if member.code not in self._found.values():
                for mode in self._behaviour(member.code).modes()[:1]:
                    names.setdefault(mode, member.names[0])
        return {mode: names[mode] for mode in missing if mode in names}
