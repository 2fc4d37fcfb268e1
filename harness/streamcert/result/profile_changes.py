"""Compares what an implementation supported with what it supports now, for baselines and for `diff`."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from streamcert.result.report import SuiteCover


@dataclass(frozen=True)
class Support:
    features: Collection[str]
    dialects: Collection[str]
    without: Collection[str]
    suites: Mapping[str, SuiteCover]


class ProfileChange(NamedTuple):
    sentence: str
    is_loss: bool  # A baseline fails on every change, and `diff` only on a loss.


def profile_changes(before: Support, after: Support) -> Iterator[ProfileChange]:
    """The caller copies from `before` into `after` whatever its run could not observe."""
    yield from _lost_and_gained("the feature {}", before.features, after.features)
    yield from _lost_and_gained("the extra {}", after.without, before.without)
    yield from _lost_and_gained("the dialect {}", before.dialects, after.dialects)
    for suite, then in before.suites.items():
        if (now := after.suites.get(suite)) is None:
            yield ProfileChange(f"It no longer has the suite {suite}.", True)
            continue
        yield from _lost_and_gained(f"the mode {{}} in {suite}", then["modes"], now["modes"])
        for name, value in then["choices"].items():
            if (new := now["choices"].get(name, value)) != value:
                yield ProfileChange(
                    f"Its choice `{name}` in {suite} was `{value}`, and is now `{new}`.", True
                )
        if "readings" in then and "readings" in now:
            for name in sorted(set(then["readings"]) ^ set(now["readings"])):
                is_new = name in now["readings"]
                sentence = f"It {'now' if is_new else 'no longer'} needs the reading `{name}` in {suite}."
                yield ProfileChange(sentence, is_new)


def _lost_and_gained(what: str, before: Collection[str], after: Collection[str]) -> Iterator[ProfileChange]:
    yield from (
        ProfileChange(f"It no longer has {what.format(each)}.", True) for each in before if each not in after
    )
    yield from (
        ProfileChange(f"It now has {what.format(each)}.", False) for each in after if each not in before
    )
