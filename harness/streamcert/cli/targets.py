"""From the command line and the configuration file, to targets and their flags."""

import re
import shlex
import shutil
from collections.abc import Sequence
from difflib import get_close_matches
from pathlib import Path
from typing import Any, NamedTuple

import click

from streamcert.cli.config import Config, find_config, read_config
from streamcert.cli.options import run_flags
from streamcert.common.errors import CannotRun
from streamcert.targets.commands import CommandTarget
from streamcert.targets.kinds import FLAGS, KINDS, build_target, guessed_kind
from streamcert.targets.target import Target

Flags = dict[str, Any]


class Chosen(NamedTuple):
    target: Target
    flags: Flags
    name: str = ""  # in the configuration


def chosen(ctx: click.Context) -> list[Chosen]:
    """The target on the command line, or else those of the configuration. The command line's flags win."""
    flags = ctx.params
    config = read_config(flags["config"]) if flags["config"] else find_config(Path.cwd())
    if flags["config"] and not config:
        raise CannotRun(f"{flags['config']}: it has no [tool.streamcert]")
    given = {name: value for name, value in flags.items() if _is_given(ctx, name)}
    shared = _read(ctx, config, config.flags, "") if config else {}

    tables = (config.targets or ({"": {}} if shared.keys() & KINDS.keys() else {})) if config else {}
    names = flags["names"] or list(tables)

    is_flagged = any(flags[kind] for kind in KINDS)
    if is_flagged and flags["names"]:
        raise click.UsageError(f"unexpected {flags['names'][0]!r}: quote a command that has spaces")
    if not is_flagged and not names:
        raise click.UsageError(f"name what to test with one of --{', --'.join(KINDS)}, or in streamcert.toml")
    if is_flagged or not config or not tables.keys() >= set(names):
        if tables:  # then the file's baseline and reports are another target's
            shared = {
                k: v
                for k, v in shared.items()
                if (k not in FLAGS or k == "timeout") and not isinstance(v, Path)
            }
        named = {} if is_flagged else _guessed(names, config)
        return [_chosen({**flags, **shared, **named, **given}, None)]

    found = []
    for name in names:
        own = _read(ctx, config, tables[name], f"targets.{name}.")
        layers = _for_one(shared, name, len(tables)) | own | _for_one(given, name, len(names))
        found.append(_chosen(flags | layers, config)._replace(name=name))
    return found


def _guessed(words: Sequence[str], config: Config | None) -> Flags:
    """Guesses the flag that a TARGET stands for from its form."""

    word = words[0] if len(words) == 1 else shlex.join(words)
    if kind := guessed_kind(word):
        return {kind: word, "is_guessed": True}
    if config and config.targets and not shutil.which(word.split()[0] if word.strip() else ""):
        unknown = next(each for each in words if each not in config.targets)
        raise CannotRun(f"{config.path}: no target is named {unknown!r}; it has {', '.join(config.targets)}")
    return {CommandTarget.kind.field: word}


def only_target(ctx: click.Context) -> tuple[Target, Flags]:
    """Returns the target, for a command that takes only one."""
    first, *others = chosen(ctx)
    if others:
        raise click.UsageError("the configuration has several targets: name one")
    return first.target, first.flags


def _is_given(ctx: click.Context, name: str) -> bool:
    return ctx.get_parameter_source(name) is click.core.ParameterSource.COMMANDLINE


def _for_one(flags: Flags, name: str, sharers: int) -> Flags:
    """Targets cannot share a file, so report.json becomes report.NAME.json."""
    label = re.sub(r"[^\w.-]", "_", name)
    return {
        flag: value.with_name(f"{value.stem}.{label}{value.suffix}")
        if isinstance(value, Path) and sharers > 1
        else value
        for flag, value in flags.items()
    }


def _read(ctx: click.Context, config: Config, table: Flags, prefix: str) -> Flags:
    """A table's keys are the flags of `run`. Other commands take only those that describe the target."""
    options = {
        param.opts[0].lstrip("-"): param for param in run_flags() if param.name not in ("names", "config")
    }
    flags = {}
    for key, value in table.items():
        if not (option := options.get(key.replace("_", "-"))):
            near = get_close_matches(key, options, 1)
            guess = f"; did you mean {near[0]}?" if near else ""
            raise CannotRun(f"{config.path}: {prefix}{key} is not a flag of `run`{guess}")
        name = str(option.name)
        try:
            value = (
                FLAGS[name].read(value)
                if name in FLAGS
                else _converted(ctx, option, value, config.path.parent)
            )
        except (click.BadParameter, ValueError) as error:
            raise CannotRun(f"{config.path}: {prefix}{key}: {error}") from None
        if ctx.command.name == "run" or name in (*FLAGS, "mode"):
            flags[name] = value
    return flags


def _converted(ctx: click.Context, option: click.Parameter, value: Any, folder: Path) -> Any:
    words = value if isinstance(value, list) and option.multiple else [value]
    if not all(isinstance(word, str | int | float) and "\0" not in str(word) for word in words):
        raise ValueError("it must be text, a number, or true or false")
    if isinstance(option.type, click.Path):
        if any(isinstance(word, bool) for word in words):
            raise ValueError("it takes a path, not true or false")
        base = folder.relative_to(Path.cwd()) if folder.is_relative_to(Path.cwd()) else folder
        words = [base / str(word) for word in words]
    return option.type_cast_value(ctx, list(map(str, words)) if option.multiple else str(words[0]))


def _chosen(flags: Flags, config: Config | None) -> Chosen:
    try:
        target = build_target(
            flags,
            modes=tuple(dict.fromkeys(flags.get("mode", ()))),
            jobs=flags.get("jobs"),
            folder=config.path.parent if config else None,
            is_guessed=bool(flags.get("is_guessed")),
        )
    except CannotRun as error:
        raise CannotRun(f"{config.path}: {error}" if config else str(error)) from None
    return Chosen(target, flags)
