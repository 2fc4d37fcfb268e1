"""The title of a finding. It names a trigger only if the example passes once that trigger is taken out."""

from dataclasses import replace

from streamcert.findings.causes import Cause
from streamcert.findings.shrink import Shrinker, fair_run, simpler_inputs
from streamcert.judging.fingerprint import name_of, trait
from streamcert.shrinking.reducer import LENGTH, type_of
from streamcert.shrinking.sample import Sample

_MOST_TRIGGERS = 12
_UNSTABLE = {
    "after-another-run": "state leaks from an earlier run into the next",
    "no": "some runs diverge at random, and pass when they are run again",
}


def title_of(cause: Cause) -> str:
    """Returns the title for a cause.

    Until its triggers have been tested, the title states the effect alone.
    """
    return _UNSTABLE.get(cause.repeats or "") or cause.title or _title(cause, frozenset())


def tested_title(cause: Cause, shrinker: Shrinker) -> str:
    """Returns the title with the triggers that are confirmed. This makes one run for each trigger."""
    if cause.is_simplest and shrinker.fails_for_its_length(cause.profile, cause.example):
        return _title(cause, frozenset({trait(LENGTH, str(len(cause.example.sample.text)))}))
    named = cause.reducer.named_in_titles(cause.fingerprint.traits) if cause.is_simplest else ()
    if not 0 < len(named) <= _MOST_TRIGGERS:
        return _title(cause, frozenset())
    simpler = simpler_inputs(cause.example)
    return _title(cause, frozenset(each for each in named if _is_needed(each, cause, simpler, shrinker)))


def _title(cause: Cause, triggers: frozenset[str]) -> str:
    return cause.reducer.title(cause.example.run, cause.example.fault, triggers)


def _is_needed(trigger: str, cause: Cause, simpler: list[Sample], shrinker: Shrinker) -> bool:
    """True if the example passes in the nearest form that lacks the trigger."""
    reducer, example = cause.reducer, cause.example
    anywhere, distances = replace(example.fault, step=None), []
    traits = reducer.traits(example.run, anywhere)
    for sample in [*filter(None, [reducer.without(example.sample, trigger)]), *simpler]:
        if run := fair_run(cause.profile, example.run, sample):
            its = reducer.traits(run, anywhere)
            if trigger not in its and (name_of(trigger) != "cut-at" or "cut" in its):
                distances.append(
                    (len(its ^ traits), abs(len(sample.text) - len(example.sample.text)), sample)
                )
    if not distances:
        return False
    nearest = min(distances, key=lambda each: each[:2])[2]
    result = shrinker.result_for(cause.profile, example.run, nearest, is_free=True)
    effect = reducer.effect(cause.fingerprint.fault_type)
    return result is not None and all(reducer.effect(type_of(each)) != effect for each in result.faults)
