"""An SVG badge. It names a level only for a run that certifies one."""

from partial_stream.options import MODES, VIEW_MODES
from streamcert.common.text import visible
from streamcert.reports import wording
from streamcert.reports.templating import fill
from streamcert.result.report import Result
from streamcert.suites import SUITES

_COLOURS = {"conformant": "#1a7f37", "sound": "#0969da", "diverged": "#cf222e"}
_GREY = "#6e7781"


def render(result: Result) -> str:
    label = visible(f"streamcert {result['suite_version']}")
    claim, extent = _claim(result)
    message = visible(f"{claim}: {extent}" if extent else claim)
    return fill(
        "badge.svg",
        label=label,
        message=message,
        left=_width(label),
        right=_width(message),
        colour=_COLOURS.get(claim, _GREY),
        title=wording.verdict_line(result),
    )


def _claim(result: Result) -> tuple[str, str]:
    verdict = result["verdict"]
    if verdict["certified"]:
        return str(verdict["level"]), _extent(result)
    if result["divergences"]:
        return "diverged", ""
    return "not certified", ", ".join(verdict["caveats"]) or "nothing checked"


def _extent(result: Result) -> str:
    covers = result["covers"]
    modes = [cover["modes"] for cover in covers["suites"].values()]
    has_all = set(covers["suites"]) == set(SUITES) and list(MODES) in modes and list(VIEW_MODES) in modes
    parts = [
        "all suites" if has_all else wording.suites_text(result),
        ", ".join(covers["dialects"] or ()),
        wording.without_text(result),
        "" if covers["timing"] else "timing unchecked",
    ]
    return "; ".join(filter(None, parts))


def _width(text: str) -> int:
    """In pixels, roughly, since the template stretches the text to fit whatever font the reader has."""
    return round(sum(8 if char.isupper() else 4 if char in " .,:;()ilft" else 6.8 for char in text))
