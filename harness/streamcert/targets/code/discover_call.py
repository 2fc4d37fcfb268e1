"""Works out how the code is meant to be called, and what it can do."""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cached_property, partial
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from partial_stream.options import MODES
from partial_stream.values import Json
from streamcert.common.errors import CannotRun, WrongFlags
from streamcert.judging.faults import Fault
from streamcert.targets.code import CodeTarget, ModuleTarget, shapes
from streamcert.targets.code.call import SHOW, CallPlan
from streamcert.targets.code.description import CodeDescription, ObjectDescription
from streamcert.targets.code.languages import Expression, Language
from streamcert.targets.code.parameters import INPUT, Invocation, Parameter, layouts
from streamcert.targets.code.trials import PLAUSIBLE, REFUSED, RIGHT, THREW, CallTester, Probe, Trial
from streamcert.targets.probing.features import LABEL, OPTIONS, FeatureFinder, Features
from streamcert.targets.probing.modes import (
    ModeConstant,
    ModeFinder,
    SourceHints,
    given_names,
    only_mode,
    spellings,
)
from streamcert.targets.probing.samples import ARRAY, CUT_OFF, OBJECT, Behaviour

_MOST_SOURCE = 1 << 20  # characters that are searched for the names of modes


class FoundCall(NamedTuple):
    call: CallPlan
    spelling: dict[str, Json]  # of each mode
    notes: list[str]  # on the modes that it lacks


class CallFinder:
    def __init__(
        self,
        target: CodeTarget,
        language: Language,
        about: CodeDescription,
        probe: Probe,
        look: Callable[[str], ObjectDescription | Fault],
    ) -> None:
        """Takes two ways to try the code: `probe` makes a run, and `look` describes what an expression
        gives.
        """
        self._target, self._about, self._look = target, about, look
        self._language, self._tester = language, CallTester(probe)
        self._base = CallPlan(
            language, "prefix", Invocation(""), kwargs=target.kwargs, takes_bytes=target.takes_bytes
        )
        self._failures: list[Trial] = []
        self._made: ObjectDescription | None = None  # the latest

    def find(self) -> FoundCall:
        """Raises CannotRun."""
        if self._about["parameters"] is None:
            cause = (
                "is an object, and each run needs a new parser. Name its class, or a function that makes one"
            )
            raise CannotRun(f"{self._target.value} {cause}")
        if self._target.is_function:
            return FoundCall(self._as_a_function(), {}, [])
        return self._any_call()

    def features(self, call: CallPlan, spelling: Mapping[str, Json]) -> Features:
        if call.of_values:
            return Features(frozenset({"bytes"} if call.takes_bytes else ()), [])
        takes = list(filter(call.takes, OPTIONS))
        names = [each for each in takes if call.names(each) or each in self._about["keys_read"]]
        ask = partial(self._tester.probe, call)
        # A mode that is broken would make every option look broken too.
        working = (
            name
            for name in spelling.values()
            if not Behaviour(ask, {"mode": name}, call.keeps_cuts).has_no_data
        )
        mode = next(working, next(iter(spelling.values())))
        finder = FeatureFinder(ask, mode, call.keeps_cuts, self._language.other_schemas)
        return finder.find(takes, names, call.keeps_cuts)

    def _as_a_function(self) -> CallPlan:
        """Finds the call for --function.

        The user has said what the code is, so only an obvious mistake stops the run.
        """
        target = self._target
        calls = (next(self._functions(self._base, each)) for each in self._layouts(True))
        call = next(call for call in calls if call.places_kwargs)
        trial = self._tester.tried(call)
        if trial.score == RIGHT:
            return trial.call
        other = replace(call, takes_bytes=not call.takes_bytes)
        if self._tester.tried(other).score == RIGHT:
            cause = f"the function {trial.problem}. Try it with{'out' if call.takes_bytes else ''} --bytes."
            raise target.wrong_flags(cause, takes_bytes=other.takes_bytes)
        found = next(self._working_calls(), None)
        if self._about["is_class"] or (found and found.make):
            raise target.as_kind(ModuleTarget).wrong_flags(
                f"{target.value} makes a parser, and is not a function of the text so far."
            )
        if found:
            self._check_required(trial.call)
        if found and not found.keeps_cuts and not found.of_values:
            raise target.as_kind(ModuleTarget).wrong_flags(
                f"{target.value} gives envelopes, not a plain value."
            )
        if (found and found.style == "pull" and found.keeps_cuts) or trial.gave_a_generator:
            cause = f"{target.value} is a generator over chunks, not a function of the text so far."
            raise target.as_kind(ModuleTarget).wrong_flags(cause)
        if found and found.defaults:
            raise target.as_kind(ModuleTarget).wrong_flags(f"the function {trial.problem}.")
        if trial.origin == "TypeError" and trial.score == REFUSED:
            advice = "Check --kwarg, which gives it any other arguments. For a method, use --module CLASS"
            raise CannotRun(f"{call.expressions({})['feed']} {trial.problem}.\n{advice}.")
        return trial.call  # the cases will show what is wrong

    def _any_call(self) -> FoundCall:
        """Tries every call that works.

        In JavaScript, a call with its arguments in the wrong order may work but ignore the mode.
        """
        problems: list[WrongFlags] = []
        single: list[FoundCall] = []
        for call in self._working_calls():
            if call.of_values:
                if not call.keeps_cuts:  # A guessed argument may be why only the whole text worked.
                    self._check_required(call)
                return FoundCall(call, {}, [])
            try:
                find = self._with_modes(call)
            except WrongFlags as problem:
                problems.append(problem)
                continue
            if len(find.spelling) > 1:
                return find
            single.append(find)
        if single:
            return single[0]
        raise problems[0] if problems else self._no_call_error()

    def _working_calls(self) -> Iterator[CallPlan]:
        """Yields one working call for each layout of the parameters that has one."""
        functions = [] if self._target.methods else self._layouts(True)
        makers = self._layouts(False)
        plausible: list[tuple[CallPlan, ObjectDescription | None]] = []
        for number, parameters in enumerate(makers):
            for trial in self._trials(functions[number : number + 1], parameters):
                if trial.score == RIGHT:
                    plausible.clear()
                    yield trial.call
                    break
                if trial.score == PLAUSIBLE:
                    plausible.append((trial.call, self._made))
                self._failures.append(trial)
        for call, self._made in plausible[:1]:
            yield call

    def _trials(
        self, functions: list[tuple[Parameter, ...]], maker: tuple[Parameter, ...]
    ) -> Iterator[Trial]:
        seen = set()
        for defaults in self._defaults():
            base = replace(self._base, defaults=defaults)
            is_class, callee = self._about["is_class"], self._about["callee"]
            calls = [self._functions(base, each) for each in functions if not is_class]
            calls += [self._objects(base, maker)]
            calls += [shapes.of_a_reader(base, callee, each, is_class) for each in functions]
            for call in (call for each in calls for call in each):
                if call.places_kwargs and (mark := repr(call.expressions({}))) not in seen:
                    seen.add(mark)
                    yield self._tester.tried(call)

    def _functions(self, base: CallPlan, parameters: tuple[Parameter, ...]) -> Iterator[CallPlan]:
        return shapes.of_a_function(base, self._about["callee"], parameters)

    def _objects(self, base: CallPlan, parameters: tuple[Parameter, ...]) -> Iterator[CallPlan]:
        callee = self._about["callee"]
        make = Invocation(self._language.construct(callee) if self._about["is_class"] else callee, parameters)
        callbacks = {each.role: SHOW for each in make.named() if each.is_callback}
        base = replace(
            base, make=make, callbacks=callbacks, style="push", feed=Invocation("", (Parameter("", INPUT),))
        )
        made = self._look(base.expressions({})["make"])
        if isinstance(made, Fault):
            if self._about["is_class"] or " at " in made.origin:
                score = THREW if " at " in made.origin else REFUSED
                self._failures.append(Trial(base, score, made.message))
            return
        if not made["methods"] and not made["attributes"]:
            return
        self._made = made
        if missing := [name for name in self._target.methods if name not in made["methods"]]:
            raise CannotRun(f"{self._target.value} has no method {missing[0]}. It has {_listed(made)}")
        yield from shapes.of_an_object(base, made, self._target.methods)

    def _layouts(self, takes_input: bool) -> list[tuple[Parameter, ...]]:
        return layouts(self._language, self._about["parameters"] or [], self._base.kwargs, takes_input)

    def _defaults(self) -> Iterator[dict[str, Json]]:
        """Yields sets of options that the code may require, starting with the empty set."""
        hints, target = self._hints, self._target
        named = [name for mode in target.mode_names for name in given_names(target, hints, mode)]
        members = [code for mode in MODES for code in hints.members_for(mode)[:1]]
        words = [word for mode in MODES for word in spellings(mode) if hints.mentions(word)]
        usual = ["REALTIME", "realtime", *spellings("ONE-BY-ONE")[:4], "PROGRESSIVE", "BATCH"]
        modes = [
            *named,
            *members[:3],
            *(each.code for each in hints.unmatched_members()[:1]),
            *words[:3],
            *usual,
        ]
        for others in [
            {},
            {"entity": LABEL},
            *({"entity": LABEL, "schema": each} for each in self._language.any_schemas),
        ]:
            yield others
            yield from ({"mode": mode, **others} for mode in modes)

    @cached_property
    def _hints(self) -> SourceHints:
        source = ""
        with (
            suppress(OSError),
            Path(self._about["file"] or "").open(encoding="utf-8", errors="replace") as file,
        ):
            source = file.read(_MOST_SOURCE)
        members = [
            ModeConstant(
                Expression(f"{each['enum']}.{each['name']}"), (each["name"], *filter(None, [each["value"]]))
            )
            for each in self._about["members"]
        ]
        declared = self._about["declared"].get("modes")
        return SourceHints(members, source, list(map(str, declared)) if isinstance(declared, list) else [])

    def _with_modes(self, call: CallPlan) -> FoundCall:
        call = self._with_best_end(call)
        ask, target = partial(self._tester.probe, call), self._target
        finder = ModeFinder(target, ask, call.keeps_cuts, self._hints, call.style != "push" or bool(call.end))
        if call.takes("mode"):
            spelling = finder.find()
        else:
            declared = [mode for mode in MODES if set(spellings(mode)) & set(self._hints.declared)]
            cause = f"{target.value} takes no mode."
            mode = (
                declared[0]
                if len(declared) == 1
                else only_mode(target, Behaviour(ask, {}, call.keeps_cuts), cause)
            )
            spelling = {mode: mode}
        call = self._tester.with_fewest_callbacks(call, [{"mode": name} for name in spelling.values()])
        self._check_required(call)
        return FoundCall(call, spelling, finder.notes)

    def _check_required(self, call: CallPlan) -> None:
        """Raises WrongFlags if the code requires an argument that only the user can give."""
        target = self._target
        for each in call.named:
            if each.is_required and each.is_guessed and call.callbacks.get(each.role) != SHOW:
                cause = f"{target.value} needs a value for its parameter {each.name}."
                raise target.wrong_flags(
                    cause, "Give it a value", kwargs={**target.kwargs, each.name: "VALUE"}
                )

    def _with_best_end(self, call: CallPlan) -> CallPlan:
        """Picks the method that ends the input.

        Of `flush` and `close`, one may only free resources, so the one that gives most items wins.
        """
        if call.style != "push" or not self._made:
            return call
        target = self._target
        ends: list[str | None] = [*shapes.ends(call, self._made, target.methods)]
        if len(ends) == 1:
            return call
        ends = ends or [None, f"{call.feed.callee}({self._language.literal(None)})"]

        def yield_of(end: str | None) -> tuple[int, int]:
            replies = [
                self._tester.probe(replace(call, end=end), {}, each).reply
                for each in (ARRAY, OBJECT, CUT_OFF)
            ]
            sound = [reply for reply in replies[:2] if not reply.fault and "'ERROR'" not in repr(reply.items)]
            return len(sound), sum(len(reply.items) for reply in replies)

        call = replace(call, end=max(ends, key=yield_of))
        if not call.end and not target.methods and (others := shapes.unknown_methods(self._made, False)):
            feed = call.feed.callee.removeprefix("parser.")
            cause = f"which method of {target.value} ends the input? It has {_listed(self._made)}."
            error = target.wrong_flags(cause, f"If it is {others[0]}", methods=(feed, others[0]))
            raise CannotRun(f"{error}\nIf no method does:\n  {target.command_line(methods=(feed,))}")
        return call

    def _no_call_error(self) -> CannotRun:
        target, made = self._target, self._made
        pushed = [trial for trial in self._failures if trial.call.make and trial.call.feed.callee]
        if made and not pushed and (takers := shapes.unknown_methods(made, True)):
            cause = f"which method of {target.value} takes a chunk? It has {_listed(made)}."
            return target.wrong_flags(
                cause,
                "If these are the right methods, run this",
                methods=(takers[0], *shapes.unknown_methods(made, False)[:1]),
            )
        lines = [
            f"no way was found to call {target.value} that gives envelopes, or the value so far.",
            f"It was tried on {''.join(OBJECT)} and on a short array. The closest calls were:",
        ]
        failures = sorted(self._failures, key=lambda trial: -trial.score)
        by_style = {trial.call.style if trial.call.feed.callee else "": trial for trial in failures[::-1]}
        for trial in islice(sorted(by_style.values(), key=lambda trial: -trial.score), 2):
            code = trial.call.expressions({})
            parts = [code.get("make"), trial.call.feed.callee and code["feed"]]
            lines.append(f"  {', then '.join(filter(None, parts))} {trial.problem}")
        if any(re.search(rf"\b{SHOW}\b", line) for line in lines[2:]):
            lines.append(f"`{SHOW}` is a callback that streamcert passed.")
        if made and not failures:
            lines.append(f"  What it makes has {_listed(made)}.")
        advice = "See --kwarg, --methods, --mode-name and --bytes. Anything else needs an adapter (--exec)."
        return CannotRun("\n".join([*lines, advice]))


def _listed(made: ObjectDescription) -> str:
    return (
        ", ".join(islice((name for name in made["methods"] if not name.startswith("_")), 20)) or "no methods"
    )
