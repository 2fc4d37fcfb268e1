"""From flags to a target, whether they come from the command line, the configuration or pytest."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from partial_stream.options import MODES, OptionError, check_option, with_defaults
from streamcert.cases.case import EXTRAS, mode_name
from streamcert.common.errors import CannotRun
from streamcert.targets.gateway.settings import GATEWAY_FLAGS, read_gateway
from streamcert.targets.protocol import FEATURES
from streamcert.targets.target import DEFAULT_TIMEOUT, KINDS, Target

_CODE = ("module", "function")
# The kinds of target that each goes with.
_GOES_WITH = {
    "kwarg": _CODE,
    "bytes": _CODE,
    "methods": ("module",),
    "python": (*_CODE, "adapter"),
    "mode_name": ("module", "pipe", "url"),
}
# These describe one implementation, and so mean nothing for another.
TARGET_FLAGS = (*KINDS, *GATEWAY_FLAGS, *_GOES_WITH, "feature", "choice", "without")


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
    gateway = read_gateway(flags)
    return Target(
        kind,
        gateway.address if gateway else "" if kind == "reference" else flags[kind],
        kwargs=tuple(flags["kwarg"] or ()),
        takes_bytes=bool(flags["bytes"]),
        features=tuple(flags["feature"] or ()),
        choices=choices,
        folder=folder,
        timeout=flags.get("timeout") or DEFAULT_TIMEOUT,
        jobs=flags.get("jobs"),
        modes=tuple(dict.fromkeys(flags.get("mode", ()))),
        gateway=gateway,
        without=tuple(flags["without"] or ()),
        methods=_methods(flags["methods"]),
        mode_names=dict(_mode_name(pair) for text in flags["mode_name"] or () for pair in text.split(",")),
        python=flags["python"] and _python(str(flags["python"]), folder or Path()),
        is_guessed=bool(flags.get("is_guessed")),
    )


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
