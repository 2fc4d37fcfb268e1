"""The words that every report shares: how a verdict, an input and a divergence are put."""

import os
from typing import NamedTuple

from partial_stream.values import Json, compact
from streamcert.faults import SOUND_KINDS
from streamcert.result import Divergence, Finding, Result

CUT = "‖"
_NAMED = {"\n": "␊", "\r": "␍", "\t": "␉"}


def visible(text: str) -> str:
    """Text on one line, with nothing in it that a terminal would obey or a reader would miss."""
    if text.isprintable():
        return text
    return "".join(char if char.isprintable() else _NAMED.get(char, f"⟨U+{ord(char):04X}⟩") for char in text)


def plural(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"


def title(result: Result) -> str:
    implementation = result["implementation"]
    return visible(f"{implementation['name']} {implementation['version'] or ''}".strip())


def chunk_text(chunk: Json) -> str:
    """A byte that is no whole character is shown in hex."""
    if isinstance(chunk, str):
        return visible(chunk)
    text = bytes.fromhex(chunk["hex"]).decode(errors="surrogateescape")
    return "".join(f"⟨{ord(c) - 0xDC00:02x}⟩" if "\udc80" <= c <= "\udcff" else visible(c) for c in text)


def input_text(divergence: Divergence, width: int = 240) -> str:
    """The chunks with their cuts; of a long input, the part that leads up to the divergence."""
    chunks, step = [chunk_text(chunk) for chunk in divergence["chunks"]], divergence["step"]
    whole = CUT.join(chunks)
    if len(whole) <= width:
        return whole if whole else "(nothing)"
    stop = max(len(CUT.join(chunks[: None if step is None else step + 1])) + 10, width)
    return (
        "…" * (stop > width) + whole[max(min(stop, len(whole)) - width, 0) : stop] + "…" * (stop < len(whole))
    )


def moment(divergence: Divergence) -> str | None:
    step, count = divergence["step"], len(divergence["chunks"])
    if step is None:
        return None
    text = "at the end" if step >= count else f"after chunk {step + 1} of {count}"
    return text if divergence["timed"] else f"{text}, by the order alone"


def items_text(items: list[Json], like: list[Json] | None = None) -> str:
    """The items of a step. Keys follow the order in `like`, since their order is no difference."""
    items = _ordered(items, like)
    return visible(" ".join(compact(_plain(item)) for item in items)) if items else "(nothing)"


def _plain(item: Json) -> Json:
    """Without the wrapping of a plain value, or an error's message, which is never compared."""
    if isinstance(item, dict) and item.keys() == {"value"}:
        return item["value"]
    if isinstance(item, dict) and isinstance(error := item.get("error"), dict) and error.get("message"):
        return {**item, "error": {key: value for key, value in error.items() if key != "message"}}
    return item


def _ordered(value: Json, like: Json) -> Json:
    if isinstance(value, dict) and isinstance(like, dict):
        return {key: _ordered(value[key], like.get(key)) for key in {**like, **value} if key in value}
    if isinstance(value, list) and isinstance(like, list):
        return [
            _ordered(item, like[index] if index < len(like) else None) for index, item in enumerate(value)
        ]
    is_same_number = {type(value), type(like)} == {int, float} and value == like
    return like if is_same_number else value


class Comparison(NamedTuple):
    expected: str
    actual: str
    differs_at: int | None  # the first character that differs, in both


def comparison(divergence: Divergence, width: int = 200) -> Comparison | None:
    """Expected and actual at the step where they part, cut down to the place where they do."""
    step = divergence["step"]
    if step is None or step >= min(len(divergence["expected"]), len(divergence["actual"])):
        return None
    due = divergence["expected"][step]
    expected, actual = items_text(due), items_text(divergence["actual"][step], due)
    at = len(os.path.commonprefix([expected, actual]))
    start = max(min(at - width // 2, max(len(expected), len(actual)) - width), 0)

    def window(text: str) -> str:
        return "…" * bool(start) + text[start : start + width] + "…" * (len(text) > start + width)

    return Comparison(
        window(expected), window(actual), None if expected == actual else at - start + bool(start)
    )


def sentence(divergence: Divergence) -> str:
    message = visible(divergence["message"])
    return f"It {message}{'' if message.endswith(('.', '?')) else '.'}"


def details(divergence: Divergence) -> list[tuple[str, str]]:
    """Labelled lines that come before the comparison."""
    how = ", ".join(filter(None, [divergence["mode"], divergence["cut"]]))
    options = {name: value for name, value in divergence["options"].items() if name != "mode"}
    lines = [
        ("case", visible(f"{divergence['case']} ({how})")),
        ("options", visible(compact(options))[:300] if options else None),
        ("input", input_text(divergence)),
        ("when", moment(divergence)),
    ]
    return [(label, text) for label, text in lines if text]


def heading(finding: Finding) -> str:
    extent = f"{plural(finding['runs'], 'run')} in {plural(finding['cases'], 'case')}"
    return visible(f"{finding['kind']}, {finding['clause']} ({finding['suite']}): {extent}")


def topics(finding: Finding, most: int = 8) -> str:
    named = [f"{topic} {count}" for topic, count in finding["topics"].items()]
    return visible(", ".join(named[:most])) + (f", and {len(named) - most} more" if len(named) > most else "")


def choices_text(result: Result, suite: str) -> str:
    declared = result["covers"]["declared_choices"]
    chosen = result["covers"]["suites"][suite]["choices"].items()
    return ", ".join(f"{name}: {value}{' (declared)' * (name in declared)}" for name, value in chosen)


def verdict_word(result: Result) -> str:
    verdict = result["verdict"]
    if result["divergences"] or result["stale"]:
        return "DIVERGED"
    if verdict["unfinished"]:
        return "UNFINISHED"
    if not verdict["passed"]:
        return "NOTHING CHECKED"
    return str(verdict["level"]).upper() if verdict["certified"] else "PASSED"


def coverage(result: Result) -> str:
    covers = result["covers"]
    suites = [
        f"{name} ({'all modes' if len(cover['modes']) == 5 else ', '.join(cover['modes'])})"
        if cover["modes"]
        else name
        for name, cover in covers["suites"].items()
    ]
    features = f"features {', '.join(covers['features'])}" if covers["features"] else "no features"
    dialects = f"dialects {', '.join(covers['dialects'])}" if covers["dialects"] else None
    timing = None if covers["timing"] else "timing unchecked"
    return (
        visible("; ".join(filter(None, [", ".join(suites), features, dialects, timing])))
        if suites
        else "nothing"
    )


def verdict_text(result: Result) -> str:
    """What follows the verdict's word."""
    verdict, summary = result["verdict"], result["summary"]
    failing = [finding for finding in result["findings"] if finding["fails"]]
    standing = None
    if failing:
        is_sound = verdict["level"] == "sound" and all(f["kind"] in SOUND_KINDS for f in failing)
        standing = f"{plural(len(failing), 'finding')}{'; sound, but not conformant' * is_sound}"
    elif result["stale"]:
        standing = "the baseline is out of date"
    elif verdict["passed"] and not verdict["certified"]:
        standing = f"{verdict['level']} in what was run" if verdict["level"] else "no new divergence"
    counts = (
        f"{summary['passed']:,} runs passed, {summary['failed']:,} failed, {summary['skipped']:,} skipped"
    )
    sentences = [
        f"{title(result)}: {standing}" if standing else title(result),
        counts,
        f"Stopped early: {visible(verdict['unfinished'])}" if verdict["unfinished"] else None,
        f"Covers {coverage(result)}",
        f"Certifies nothing: {', '.join(verdict['caveats'])}" if verdict["caveats"] else None,
    ]
    return ". ".join(filter(None, sentences)) + "."
