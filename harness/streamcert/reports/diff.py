"""Two results compared, on the terminal."""

from collections.abc import Iterator

from rich.text import Text

from streamcert.common.text import plural, visible
from streamcert.reports import excerpt, wording
from streamcert.reports.change_kinds import REGRESSIONS, ChangeKind, FindingChange
from streamcert.reports.changes import changes, is_exact
from streamcert.reports.layout import UNLIMITED, wrapped
from streamcert.reports.losses import losses
from streamcert.reports.scores import input_size
from streamcert.reports.terminal import divergence_text, example_text, styled
from streamcert.reports.wording import Styled
from streamcert.result.report import Result, runs_done

_HEADINGS: dict[ChangeKind, Styled] = {
    "new": Styled("New, in runs that both reports made", "bad"),
    "changed": Styled("Changed: known, but a run has a difference that it did not have", "bad"),
    "newly seen": Styled(
        "Newly seen, only in cases or runs that the old report lacks: no regression", "warn"
    ),
    "fixed": Styled("Fixed", "good"),
    "partly fixed": Styled("Partly fixed", "good"),
    "milder": Styled(
        "Milder: in fewer runs and no more serious, but what is left has another symptom", "warn"
    ),
    "hidden": Styled("Gone, but its cases now have a new fault, which may hide it", "warn"),
    "not run again": Styled("Not run again, so not known to be fixed", "warn"),
    "unchanged": Styled("Unchanged", "quiet"),
}


class Diff:
    def __init__(self, old: Result, new: Result) -> None:
        self._old, self._new = old, new
        self.changes = changes(old, new)
        self.losses = losses(old, new, self.changes)
        self._gaps = [*_gaps("old", old), *_gaps("new", new)]

    def outcome(self) -> tuple[Styled, int]:
        """Returns the word for the outcome, and the exit status."""
        kinds = {each.kind for each in self.changes}
        if self.losses or kinds.intersection(REGRESSIONS):
            return Styled("REGRESSED", "bad"), 1
        if "newly seen" in kinds:
            return Styled("NEWLY SEEN", "warn"), 1
        return (Styled("INCOMPLETE", "warn"), 2) if self._gaps else (Styled("NOTHING NEW", "good"), 0)

    def lines(self, most: int | None, width: int = UNLIMITED) -> Iterator[Text]:
        """Yields the comparison as lines of text, naming at most `most` cases for each finding."""
        return (wrapped(line, width) for line in self._lines(most, width))

    def _lines(self, most: int | None, width: int) -> Iterator[Text]:
        yield from map(Text, _changed_facts(self._old, self._new))
        if self._old["format"] != self._new["format"]:
            yield Text(
                "Format 1 has no causes, so findings are matched by the cases that they are in.", "dim"
            )
        elif not (is_exact(self._old) and is_exact(self._new)):
            yield Text(
                "One report has no usable `lock`, so findings are matched by their fingerprints.", "dim"
            )
        counts = []
        if self.losses:
            yield Text("\nLost", "bold red")
            yield from (Text(f" {visible(each)}") for each in self.losses)
            counts.append(f"{len(self.losses)} lost")
        for kind, heading in _HEADINGS.items():
            group = [each for each in self.changes if each.kind == kind]
            if group:
                yield Text.assemble("\n", styled(heading), style="bold")
            for change in group:
                yield from _change(change, most, width)
            if group or kind == "unchanged":
                counts.append(f"{len(group):,} {kind}")
        yield Text()
        yield from (Text(visible(gap), "yellow") for gap in self._gaps)
        yield Text.assemble(styled(self.outcome()[0]), f" {', '.join(counts)}.")


def _gaps(name: str, result: Result) -> Iterator[str]:
    if cause := result["verdict"]["unfinished"]:
        yield f"The {name} run stopped early, so this is not the whole difference: {cause}."
    elif not any(map(runs_done, result["checks"])):
        yield f"The {name} run checked nothing."


def _change(change: FindingChange, most: int | None, width: int) -> Iterator[Text]:
    kind, finding, evidence, guarantees, examples = change
    yield Text(f" {wording.headline(finding)}", "" if kind == "unchanged" else "bold")
    if not evidence:
        return
    has_come = kind in (*REGRESSIONS, "newly seen", "milder")
    if guarantees:
        yield Text(f"   It {'now also' if has_come else 'no longer'} breaks {', '.join(guarantees)}.")
    elif kind not in ("changed", "partly fixed", "milder"):
        yield Text(f"   {wording.standing(finding)}", "dim")
    # The other report did not run the minimised example, so that is not known to be fixed.
    example = (
        finding["example"]
        if kind in ("new", "newly seen") and not guarantees
        else min(evidence if examples is None else examples, key=input_size, default=None)
    )
    if wording.instability(finding):
        yield example_text(finding, width)
    elif example and has_come:
        yield divergence_text(example, width)
    elif example:
        yield Text(f"   Before, on {excerpt.input_text(example, 70)}   {wording.sentence(example)}")
    cases = wording.cases_text(evidence)
    more = f", and {len(cases) - most:,} more, which --all lists" if most and len(cases) > most else ""
    yield Text(f"   In {plural(len(cases), 'case')}: {', '.join(cases[:most])}{more}", "dim")


def _facts(result: Result) -> dict[str, str]:
    verdict = result["verdict"]
    facts = {
        "implementation": wording.title(result),
        "verdict": wording.verdict_word(result),
        "level": verdict["level"],
        "caveats": ", ".join(verdict["caveats"]),
        "covers": wording.coverage(result),
        "warnings": ", ".join(result["warnings"]),
        "streamcert": result["suite_version"],
        "cases": result["cases_digest"][:19],
        "seed": str(result["seed"]),
    }
    facts |= {f"time on {each['shape']}": each["word"] for each in result.get("growth", ())}
    return {name: value for name, value in facts.items() if value}


def _changed_facts(old: Result, new: Result) -> Iterator[str]:
    before, after = _facts(old), _facts(new)
    for name in before | after:
        if before.get(name) != after.get(name):
            yield visible(f"{name}: {before.get(name, 'none')} → {after.get(name, 'none')}")
    now = new["verdict"].get("guarantees", {})
    for name, held in old["verdict"].get("guarantees", {}).items():
        if now.get(name, held) != held:
            yield f"guarantee {name}: {wording.HOLDING[held].text} → {wording.HOLDING[now[name]].text}"
