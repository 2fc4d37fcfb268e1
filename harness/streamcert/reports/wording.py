"""The words that every report shares: how a verdict, an input and a divergence are put."""

import re
from collections.abc import Iterator
from typing import Literal, NamedTuple

from partial_stream.options import MODES
from partial_stream.values import compact
from streamcert.common.text import clipped, plural, prose_list, visible
from streamcert.judging.faults import SOUND_KINDS
from streamcert.judging.guarantees import GUARANTEES
from streamcert.reports.excerpt import input_text
from streamcert.result.report import Divergence, Finding, Result, Stale, finding_key, has_diverged
from streamcert.suites import suite_named

STALE = "These are in the baseline, but no longer happen. Run again with --update-baseline:"
_MOST_STALE = 10
_FULL_STOPS = (".", "?", "!", '."')

Tone = Literal["good", "warn", "bad", "quiet", "plain"]


class Styled(NamedTuple):
    text: str
    tone: Tone = "plain"


HOLDING = {True: Styled("holds", "good"), False: Styled("broken", "bad"), None: Styled("not tested", "quiet")}


class Guarantee(NamedTuple):
    name: str
    meaning: str
    holds: bool | None
    is_required: bool  # by name
    findings: list[Finding]  # that break it


def guarantees(result: Result) -> list[Guarantee]:
    """Returns the state of each guarantee. Reports in format 1 have no guarantees."""
    held, required = result["verdict"].get("guarantees", {}), result["verdict"].get("requires", ())
    return [
        Guarantee(
            name,
            meaning,
            held[name],
            name in required,
            [finding for finding in result["findings"] if name in finding.get("guarantees", ())],
        )
        for name, meaning in GUARANTEES.items()
        if name in held
    ]


def untested(result: Result) -> list[str]:
    """The guarantees that were required, and that nothing tested."""
    return [each.name for each in guarantees(result) if each.is_required and each.holds is None]


def title(result: Result) -> str:
    implementation = result["implementation"]
    words = (implementation["name"], implementation["version"] or "")
    return " ".join(clipped(visible(word), 80) for word in words).strip()


def moment(divergence: Divergence) -> str | None:
    step, count = divergence.get("sent_at", divergence["step"]), len(divergence["chunks"])
    if step is None:
        return None
    text = "at the end" if step >= count else f"after chunk {step + 1} of {count}"
    text += f", from envelope {divergence['item'] + 1} on" if "item" in divergence else ""
    return text if divergence["timed"] else f"{text}, judging only by the order of the items"


def sentence(divergence: Divergence) -> str:
    message = visible(divergence["message"])
    return f"It {message}{'' if message.endswith(_FULL_STOPS) else '.'}"


def case_text(divergence: Divergence) -> str:
    how = ", ".join(filter(None, [divergence["mode"], divergence["cut"]]))
    return visible(f"{divergence['case']} ({how})")


def details(divergence: Divergence) -> list[tuple[str, str]]:
    """Labelled lines that come before the comparison."""
    options = {name: value for name, value in divergence["options"].items() if name != "mode"}
    readings = ", ".join(divergence.get("readings", ()))
    lines = [
        ("options", visible(compact(options))[:300] if options else None),
        ("input", input_text(divergence)),
        ("when", moment(divergence)),
        ("allowed", visible(readings and f"the readings {readings}, which are not at fault")),
    ]
    return [(label, text) for label, text in lines if text]


def is_random(finding: Finding) -> bool:
    """True if its example passed when it was run again, so that no report may blame that input."""
    return finding.get("repeats") == "no"


def instability(finding: Finding) -> str | None:
    """Says how a finding repeats, or returns None if its example fails by itself."""
    if is_random(finding):
        return (
            f"It diverged in {extent(finding)}. Those that were run again did not always diverge, so no "
            "input is to blame: it fails at random, or from state that builds up over many runs. "
            f"In one of them, it {visible(finding['example']['message']).rstrip('.')}."
        )
    if "after" not in finding:
        return None
    options = {name: value for name, value in finding["after"]["options"].items() if name != "mode"}
    earlier = input_text(
        {**finding["example"], "chunks": finding["after"]["chunks"], "step": None, "start": 0}
    )
    under = f" with the options {visible(compact(options))[:300]}" if options else ""
    return f"The input below passes in a fresh process, and fails after a run on this one{under}: {earlier}"


def finding_tone(finding: Finding) -> Tone:
    return "quiet" if not finding["fails"] else "warn" if finding["kind"] in SOUND_KINDS else "bad"


def extent(finding: Finding) -> str:
    return f"{plural(finding['runs'], 'run')} in {plural(finding['cases'], 'case')}"


def headline(finding: Finding) -> str:
    return visible(
        f"{finding['title']} [{finding_key(finding)}]" if "title" in finding else finding_key(finding)
    )


def reach(finding: Finding) -> str:
    return visible(f"{finding['kind']}, {finding['clause']} ({finding['suite']}): {extent(finding)}")


def standing(finding: Finding) -> str:
    """Says which guarantees a finding breaks, and in how many cases."""
    broken = f"breaks {', '.join(finding['guarantees'])}, and " if finding.get("guarantees") else ""
    return f"It {broken}shows in {plural(finding['cases'], 'case')}."


def allowance(result: Result, finding: Finding) -> str:
    """Why a finding does not fail the run."""
    key = finding_key(finding)
    if any(each["tolerated"] == "baseline" and finding_key(each) == key for each in result["tolerated"]):
        return "known from the baseline"
    return "allowed by --require" if result["verdict"].get("requires") else "allowed at the level sound"


def language(code: str) -> str:
    """Returns the Markdown name of a reproduction's language."""
    return "js" if re.search(r"(?m)^(const|let) |^import .* from [\"']", code) else "python"


def topics(finding: Finding, most: int = 8) -> str:
    named = [f"{topic} {count}" for topic, count in finding["topics"].items()]
    return visible(", ".join(named[:most])) + (f", and {len(named) - most} more" if len(named) > most else "")


def modes_text(modes: list[str]) -> str:
    named = [mode for mode in MODES if mode in modes]
    return "all modes" if len(named) == len(MODES) else ", ".join(named)


def cases_text(divergences: list[Divergence]) -> list[str]:
    """A line for each case, with the modes that it diverges in."""
    modes: dict[str, list[str]] = {}
    for each in divergences:
        modes.setdefault(each["case"], []).extend(filter(None, [each["mode"]]))
    return [visible(f"{case} ({modes_text(named)})" if named else case) for case, named in modes.items()]


def choices_text(result: Result, suite: str) -> str:
    declared = result["covers"]["declared_choices"]
    chosen = result["covers"]["suites"][suite]["choices"].items()
    return ", ".join(f"{name}: {value}{' (declared)' if name in declared else ''}" for name, value in chosen)


def choice_lines(result: Result) -> list[str]:
    """Returns lines about the choices and readings that were detected. These are not faults."""
    lines = []
    for suite, cover in result["covers"]["suites"].items():
        if cover["choices"]:
            lines.append(f"Choices in {suite}: {choices_text(result, suite)}.")
        if readings := cover.get("readings"):
            lines.append(visible(f"Readings in {suite}: {', '.join(readings)}."))
    return lines


def verdict_word(result: Result) -> str:
    verdict = result["verdict"]
    if has_diverged(result):
        return "DIVERGED"
    if verdict["unfinished"]:
        return "UNFINISHED"
    if not verdict["passed"]:
        return "UNTESTED" if untested(result) and result["covers"]["suites"] else "NOTHING CHECKED"
    return str(verdict["level"]).upper() if verdict["certified"] else "PASSED"


def verdict_tone(result: Result) -> Tone:
    return "good" if result["verdict"]["passed"] else "bad" if verdict_word(result) == "DIVERGED" else "warn"


def suites_text(result: Result) -> str:
    return ", ".join(
        f"{name} ({modes_text(cover['modes'])})" if cover["modes"] else name
        for name, cover in result["covers"]["suites"].items()
    )


def coverage(result: Result, with_timing: bool = True) -> str:
    covers, suites = result["covers"], suites_text(result)
    dialects = f"dialects {', '.join(covers['dialects'])}" if covers["dialects"] else None
    timing = None if covers["timing"] or not with_timing else "timing unchecked"
    found = dict.fromkeys(name for cover in covers["suites"].values() for name in cover.get("readings", ()))
    readings = f"readings {', '.join(found)}" if found else None
    parts = [suites, features_text(result), dialects, without_text(result), readings, timing]
    return visible("; ".join(filter(None, parts))) if suites else "nothing"


def features_text(result: Result) -> str:
    features = result["covers"]["features"]
    return f"features {', '.join(features)}" if features else "no features"


def without_text(result: Result) -> str:
    extras = result["covers"].get("without")
    return f"without {', '.join(extras)}" if extras else ""


def verdict_sentences(result: Result) -> list[str]:
    """Returns the headline, the counts of runs, and then what limits the verdict."""
    verdict, summary = result["verdict"], result["summary"]
    failing = [finding for finding in result["findings"] if finding["fails"]]
    standing = None
    if failing:
        is_sound = verdict["level"] == "sound" and all(f["kind"] in SOUND_KINDS for f in failing)
        standing = f"{plural(len(failing), 'finding')}{'; sound, but not conformant' if is_sound else ''}"
    elif result.get("changes"):
        standing = "what it supports differs from the baseline"
    elif result["stale"]:
        standing = "no run got worse, but the baseline is out of date"
    elif verdict["passed"] and verdict.get("requires"):
        is_clean = all(each.holds for each in guarantees(result) if each.is_required)
        standing = (
            f"{'keeps' if is_clean else 'nothing new against'} {', '.join(verdict['requires'])}, as required"
        )
    elif verdict["passed"] and not verdict["certified"]:
        standing = f"{verdict['level']} in what was run" if verdict["level"] else "no new divergence"
    known = summary.get("known", 0)
    passed = f"{plural(summary['passed'] - known, 'run')} passed"
    passed += f", {known:,} diverged as known" if known else ""
    counts = f"{passed}, {summary['failed']:,} failed, {summary['skipped']:,} skipped"
    sentences = [
        f"{title(result)}: {standing}" if standing else title(result),
        counts,
        f"Required, but not checked: {', '.join(untested(result))}" if untested(result) else None,
        f"Stopped early: {visible(verdict['unfinished'])}" if verdict["unfinished"] else None,
        f"Covers {coverage(result, with_timing=False)}",
        f"Not checked: {gaps}" if (gaps := "; ".join(_not_checked(result))) else None,
        f"This run certifies nothing, because it was {prose_list(verdict['caveats'])}"
        if verdict["caveats"]
        else None,
    ]
    return [f"{sentence}." for sentence in sentences if sentence]


def _not_checked(result: Result) -> Iterator[str]:
    if not result["covers"]["suites"]:
        return
    if not result["covers"]["timing"]:
        yield "timing, because its replies do not say after which chunk each item came"
    if names := [each.name for each in guarantees(result) if each.holds is None and not each.is_required]:
        yield f"the {'guarantees' if len(names) > 1 else 'guarantee'} {', '.join(names)}"


def verdict_text(result: Result) -> str:
    return " ".join(verdict_sentences(result))


def verdict_under_title(result: Result) -> list[str]:
    """Returns the verdict's lines without the implementation's name, for a page whose heading has it."""
    headline, counts, *limits = verdict_sentences(result)
    text = f"{headline} {counts}".removeprefix(title(result)).lstrip(":. ")
    return [text[:1].upper() + text[1:], *limits]


def verdict_line(result: Result) -> str:
    return f"{verdict_word(result)} {verdict_text(result)}"


def entry_text(entry: Stale) -> str:
    if "id" in entry:
        return visible(f"{entry['title']} [{entry['id']}]")
    return visible(f"{entry['case']} {entry['mode'] or entry['suite']}: {entry['kind']}")


def provenance(result: Result) -> str:
    """What someone needs to get the same result."""
    return visible(
        f"streamcert {result['suite_version']}, seed {result['seed']}, cases {result['cases_digest']}"
    )


def notes(result: Result, with_allowed: bool = True) -> Iterator[Styled]:
    """Yields the notes that follow the findings."""
    for finding in result["findings"] if with_allowed else ():
        if not finding["fails"]:
            why = allowance(result, finding)
            reason = f" Reason: {visible(finding['reason'])}" if "reason" in finding else ""
            yield Styled(f"{why[0].upper()}{why[1:]}: {headline(finding)}. {standing(finding)}{reason}")
    suites = map(suite_named, result["covers"]["suites"])
    if "strict" in untested(result) and any(
        "strict" not in each.testable_guarantees((), ()) for each in suites
    ):
        yield Styled("A plain parser is tested for `strict` only with --feature strict.", "warn")
    for clause in result["warnings"]:
        yield Styled(visible(f"Warning, {clause}: {result['clauses'].get(clause, '')}"), "warn")
    if strict := result["strict"]:
        scored = (
            ""
            if "strict" in result["covers"]["features"]
            else " Accepting them is a fault only with --feature strict."
        )
        yield Styled(
            f"Strictness: it rejects {strict['rejected']} of {plural(strict['of'], 'invalid text')}.{scored}"
        )
    for growth in result.get("growth", ()):
        yield Styled(visible(f"Time on {growth['shape']}: {growth['word']}."))
    if result["skipped"]:
        reasons = ", ".join(f"{reason} ({count:,})" for reason, count in result["skipped"].items())
        yield Styled(visible(f"Runs skipped: {reasons}."), "quiet")
    elif not result["checks"] and not result["verdict"]["unfinished"]:
        yield Styled("No selected case is in a suite and a mode that the implementation has.", "warn")
    yield from (Styled(visible(note), "warn") for note in result.get("notes", ()))
    yield from (Styled(visible(change), "bad") for change in result.get("changes", ()))
    if stale := result["stale"]:
        yield Styled(STALE, "bad")
        for entry in stale[:_MOST_STALE]:
            yield Styled(f"   {entry_text(entry)}")
        if len(stale) > _MOST_STALE:
            yield Styled(f"   and {len(stale) - _MOST_STALE:,} more")
