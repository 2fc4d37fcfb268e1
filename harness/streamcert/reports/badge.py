"""An SVG badge. It names a level, or guarantees, only for a run with no caveat."""

from partial_stream.options import MODES, VIEW_MODES
from streamcert.common.text import visible
from streamcert.reports import wording
from streamcert.reports.templating import fill
from streamcert.result.report import Result
from streamcert.suites import SUITES

_GREEN, _BLUE, _RED, _GREY = "#1a7f37", "#0969da", "#cf222e", "#6e7781"


def render(result: Result) -> str:
    label = visible(f"streamcert {result['suite_version']}")
    claim, extent, colour = _claim(result)
    message = visible(f"{claim}: {extent}" if extent else claim)
    return fill(
        "badge.svg",
        label=label,
        message=message,
        left=_width(label),
        right=_width(message),
        colour=colour,
        title=wording.verdict_line(result),
    )


def _claim(result: Result) -> tuple[str, str, str]:
    """Returns the badge's claim, what the claim covers, and its colour."""
    verdict, required = result["verdict"], ", ".join(result["verdict"].get("requires", ()))
    if untested := wording.untested(result):
        if not result["divergences"]:
            return (
                "not certified",
                ", ".join([*verdict["caveats"], f"{', '.join(untested)} not tested"]),
                _GREY,
            )
    elif verdict["certified"] and (verdict["passed"] or not required):
        return str(verdict["level"]), _extent(result), _GREEN if verdict["level"] == "conformant" else _BLUE
    elif required and verdict["passed"] and not verdict["caveats"]:
        return f"keeps {required}", _extent(result), _BLUE
    if result["divergences"]:
        broken = [each.name for each in wording.guarantees(result) if each.holds is False]
        return "diverged", f"breaks {', '.join(broken)}" if broken else "", _RED
    return "not certified", ", ".join(verdict["caveats"]) or "nothing checked", _GREY


def _extent(result: Result) -> str:
    covers = result["covers"]
    modes = [cover["modes"] for cover in covers["suites"].values()]
    has_all = set(covers["suites"]) == set(SUITES) and list(MODES) in modes and list(VIEW_MODES) in modes
    parts = [
        "all suites" if has_all else wording.suites_text(result),
        wording.features_text(result),
        ", ".join(covers["dialects"] or ()),
        wording.without_text(result),
        "" if covers["timing"] else "timing unchecked",
    ]
    return "; ".join(filter(None, parts))


def _width(text: str) -> int:
    """Estimates the width in pixels. The template stretches the text to fit whatever font the reader has."""
    return round(sum(8 if char.isupper() else 4 if char in " .,:;()ilft" else 6.8 for char in text))
