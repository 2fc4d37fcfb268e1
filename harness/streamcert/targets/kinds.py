"""The kinds of target, and how a set of flags becomes one."""

from collections.abc import Mapping
from typing import Any

from streamcert.common.errors import CannotRun
from streamcert.targets.bundled import BundledTarget
from streamcert.targets.code import FunctionTarget, ModuleTarget
from streamcert.targets.commands import CommandTarget, FilterTarget
from streamcert.targets.flags import COMMON
from streamcert.targets.gateway import GatewayTarget
from streamcert.targets.reference import ReferenceTarget
from streamcert.targets.servers import ServerTarget
from streamcert.targets.target import Target

# A TARGET that is given without a flag is of the first kind that it looks like.
_GUESSES: tuple[type[Target], ...] = (ReferenceTarget, BundledTarget, ServerTarget, ModuleTarget)
KINDS: dict[str, type[Target]] = {
    each.kind.name: each
    for each in (
        FunctionTarget,
        ModuleTarget,
        CommandTarget,
        ServerTarget,
        BundledTarget,
        FilterTarget,
        GatewayTarget,
        ReferenceTarget,
    )
}
# Every flag that describes a target, by its field.
FLAGS = {
    flag.field: flag
    for flag in (
        *(each.kind for each in KINDS.values()),
        *(flag for each in KINDS.values() for flag in each.flags),
        *COMMON,
    )
}


def guessed_kind(word: str) -> str | None:
    return next((each.kind.name for each in _GUESSES if each.looks_like(word)), None)


def build_target(values: Mapping[str, Any], **settings: Any) -> Target:
    """Builds the target that the flags describe, or raises CannotRun.

    `values` has the result of `Flag.read` for each flag, and `settings` has the target's other fields.
    """
    given = {name: values[name] for name in FLAGS if values.get(name)}
    if len(named := [name for name in KINDS if name in given]) != 1:
        raise CannotRun(f"a target needs exactly one of --{', --'.join(named or KINDS)}")
    kind, value = KINDS[named[0]], given.pop(named[0])
    for flag in (FLAGS[name] for name in given):
        if flag not in (*kind.flags, *COMMON):
            owners = " or --".join(name for name, each in KINDS.items() if flag in each.flags)
            raise CannotRun(f"--{flag.name} goes with --{owners}, not with --{named[0]}")
    return kind(value if kind.kind.metavar else "", **given, **settings).validated()
