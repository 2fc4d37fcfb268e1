"""From flags to a target, whether they come from the command line, the configuration or pytest."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from partial_stream.options import MODES, OptionError, check_option, with_defaults
from streamcert.cases.case import EXTRAS, mode_name
from streamcert.common.errors import CannotRun
from streamcert.targets.gateway.settings import GATEWAY_FLAGS, read_gateway, read_header
from streamcert.targets.protocol import FEATURES
from streamcert.targets.target import DEFAULT_TIMEOUT, KINDS, WHOLE_ARGUMENTS, Target, Upstream

_CODE = ("module", "function")
_SHARED_WITH_A_GATEWAY = ("upstream", "upstream_port", "header")
# The kinds of target that each goes with.
_GOES_WITH = {
    "kwarg": _CODE,
    "bytes": _CODE,
    "methods": ("module",),
    "python": (*_CODE, "adapter"),
    "mode_name": ("module", "pipe", "url"),
    "body": ("url",),
    "upstream_text": ("url",),
}
# These describe one implementation, and so mean nothing for another.
TARGET_FLAGS = (*KINDS, *GATEWAY_FLAGS, *_GOES_WITH, "feature", "choice", "without", "exact")


def read_target(given: Mapping[str, Any], folder: Path | None = None) -> Target:
    """`given` has exactly one of KINDS. Raises CannotRun."""
    flags: dict[str, Any] = {**dict.fromkeys(TARGET_FLAGS), **given}
    [kind] = [kind for kind in KINDS if flags[kind]]
    for name, kinds in _GOES_WITH.items():
        if flags[name] and kind not in kinds:
            hint = "; for anything else, see --feature" * (name == "bytes")
            raise CannotRun(f"--{name.replace('_', '-')} goes with --{' or --'.join(kinds)}{hint}")
    choices = dict(choice.partition("=")[::2] for choice in flags["choice"] or ())
    try:
        with_defaults(choices)
        for feature in flags["feature"] or ():
            check_option("a feature", feature, FEATURES)
        for extra in flags["without"] or ():
            check_option("an extra", extra, EXTRAS)
    except OptionError as error:
        raise CannotRun(str(error)) from None
    upstream = _upstream(flags) if kind == "url" else None
    body = flags["body"] or ("none" if upstream else None)
    if kind == "url":
        _check_request(flags, body, is_proxy=bool(upstream))
    gateway = read_gateway(flags | dict.fromkeys(_SHARED_WITH_A_GATEWAY if kind == "url" else ()))
    return Target(
        kind,
        gateway.address if gateway else "" if kind == "reference" else flags[kind],
        kwargs=tuple(flags["kwarg"] or ()),
        takes_bytes=bool(flags["bytes"]),
        features=tuple(flags["feature"] or ()),
        choices=choices,
        is_exact=bool(flags["exact"]),
        folder=folder,
        timeout=flags.get("timeout") or DEFAULT_TIMEOUT,
        jobs=1 if upstream else flags.get("jobs"),  # its provider plays one run at a time
        modes=tuple(dict.fromkeys(flags.get("mode", ()))),
        gateway=gateway,
        without=tuple(flags["without"] or ()),
        methods=_methods(flags["methods"]),
        mode_names=dict(_mode_name(pair) for text in flags["mode_name"] or () for pair in text.split(",")),
        python=flags["python"] and _python(str(flags["python"]), folder or Path()),
        body=body,
        headers=dict(map(read_header, flags["header"] or ())) if kind == "url" else {},
        upstream=upstream,
        is_guessed=bool(flags.get("is_guessed")),
    )


def _upstream(flags: Mapping[str, Any]) -> Upstream | None:
    dialect, port, text_in = flags["upstream"], flags["upstream_port"], flags["upstream_text"]
    if not (dialect or port or text_in):
        return None
    from partial_stream.providers import DIALECTS  # too slow to load for every command

    if not (dialect and port):
        raise CannotRun("a proxy needs both --upstream DIALECT and --upstream-port N")
    if dialect not in DIALECTS:
        raise CannotRun(f"--upstream must be one of {', '.join(DIALECTS)}, not {dialect!r}")
    if text_in not in (None, "content", "arguments"):
        raise CannotRun(f"--upstream-text must be content or arguments, not {text_in!r}")
    if text_in == "arguments" and dialect in WHOLE_ARGUMENTS:
        raise CannotRun(
            f"{dialect} does not stream a call's arguments as text, so the text must be in content"
        )
    return Upstream(dialect, int(port), text_in)


def _check_request(flags: Mapping[str, Any], body: str | None, is_proxy: bool) -> None:
    has_text = body == "raw" or any(place in (body or "") for place in ("{text}", "{chunks}"))
    if not body and ("{mode}" in flags["url"] or flags["mode_name"]):
        raise CannotRun("a server with modes of its own needs --body: raw, if it takes the text as its body")
    if body and not has_text and not is_proxy:
        advice = "Give {text} or {chunks} a place; or, for a proxy, add --upstream and --upstream-port"
        raise CannotRun(f"--body {body} does not carry the text. {advice}")
    if has_text and is_proxy:
        raise CannotRun("a proxy gets the text from --upstream, so --body cannot carry it too")


def _methods(text: str | None) -> tuple[str, ...]:
    names = tuple(name.strip() for name in text.split(",")) if text else ()
    if len(names) > 2 or not all(name.replace("$", "_").isidentifier() for name in names):
        raise CannotRun(
            f"--methods takes the one for a chunk and the one for the end, as in push,finish; not {text!r}"
        )
    return names


def _mode_name(text: str) -> tuple[str, str]:
    ours, _, theirs = text.partition("=")
    if mode_name(ours) not in MODES or not theirs:
        raise CannotRun(f"--mode-name takes MODE=theirs, with one of {', '.join(MODES)}; not {text!r}")
    return mode_name(ours), theirs.strip()


def _python(path: str, folder: Path) -> str:
    """A virtual environment stands for its interpreter."""
    path = os.path.expanduser(path)
    return os.path.join(path, "bin", "python") if (folder / path).is_dir() else path
