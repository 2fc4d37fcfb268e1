"""Guesses what each parameter is for from its name, and writes the arguments of a call."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace

from partial_stream.options import MODES
from partial_stream.values import Json
from streamcert.targets.code.description import ParameterDescription
from streamcert.targets.code.languages import Expression, Language
from streamcert.targets.probing.features import LABEL
from streamcert.targets.probing.modes import letters

INPUT, OPTIONS = "(input)", "(options)"
_ROLES = {
    "mode": r"\w*mode",
    "entity": r"entity(name|type|label|kind)?|label",
    "schema": r"(json|entity|item)?schema",
    OPTIONS: r"\w*(options|opts|config|settings)|cfg|conf|params",
}
_CALLBACK = re.compile(r"on[A-Z_]\w*|\w*([cC]allback|[hH]andler|[lL]istener)|cb|emit(ter)?|sink|subscriber")
_USUAL_HOOKS = [
    *("onEvent", "onData", "onItem", "onEnvelope", "onMessage", "onUpdate", "onResult", "onValue", "onEmit"),
    *("onPartial", "onComplete", "onCompleted", "onError", "callback", "emit"),
]


@dataclass(frozen=True)
class Parameter:
    name: str
    role: str  # an option of the spec, INPUT, OPTIONS, or else its name
    by: str = "position"
    is_required: bool = False
    is_callback: bool = False
    fields: tuple["Parameter", ...] = ()  # of OPTIONS
    maker: str | None = None  # the class of the options; without one, any field is accepted
    is_guessed: bool = False  # It is only a guess that this callback exists, or that it is a callback.

    @property
    def is_open(self) -> bool:
        return self.by == "rest" or (
            self.role == OPTIONS and (not self.maker or any(f.is_open for f in self.fields))
        )


@dataclass(frozen=True)
class Invocation:
    callee: str
    parameters: tuple[Parameter, ...] = ()

    def named(self) -> Iterator[Parameter]:
        for parameter in self.parameters:
            yield from parameter.fields if parameter.role == OPTIONS else [parameter]

    @property
    def is_open(self) -> bool:
        return any(parameter.is_open for parameter in self.parameters)

    def written(self, language: Language, given: dict[str, Json]) -> Expression:
        """Returns the call as source code. `given` has the value for each role that has one."""
        left = dict(given)
        values = {each: left.pop(each.role) for each in self.parameters if each.role in left}
        for each in self.parameters:
            if each.role == OPTIONS and (left or each.is_required):
                values[each], left = _options(language, each, left), {}
            elif each.is_required and each not in values and each.role in ("entity", "schema"):
                values[each] = LABEL if each.role == "entity" else None
        words: list[str] = []
        for each in self.parameters:
            is_positional = each.by == "position" or (each.role == INPUT and each is self.parameters[0])
            if each in values:
                words.append(("" if is_positional else f"{each.name}=") + language.literal(values[each]))
            elif not language.has_keywords:
                words.append("undefined")
        while words[-1:] == ["undefined"]:
            words.pop()
        words += [
            f"{name}={language.literal(value)}" for name, value in left.items() if language.has_keywords
        ]
        return Expression(f"{self.callee}({', '.join(words)})")


def _options(language: Language, parameter: Parameter, given: dict[str, Json]) -> Expression:
    if parameter.maker:
        return Invocation(parameter.maker, parameter.fields).written(language, given)
    names = {field.role: field.name for field in parameter.fields}
    return language.record({names.get(role, role): value for role, value in given.items()})


def layouts(
    language: Language, described: Sequence[ParameterDescription], kwargs: Collection[str], takes_input: bool
) -> list[tuple[Parameter, ...]]:
    """Returns the possible layouts of the parameters: first by their names, and then, for JavaScript, in the
    usual orders.
    """
    found = [_parameter(language, each, kwargs) for each in described]
    first = [Parameter("input", INPUT)] if takes_input else []
    if takes_input:
        plain = (n for n, each in enumerate(found) if each.role in (each.name, "input") and each.by != "rest")
        place = next((n for n in plain if found[n].role not in ("mode", "entity", "schema", *kwargs)), None)
        if place is None:
            found = first + found
        else:
            found[place] = replace(found[place], role=INPUT, is_callback=False, is_guessed=False)
    if language.has_keywords:
        return [tuple(found)]
    hooks = described[0].get("hooks", []) if described else []
    options = _parameter(language, {"name": "options", "by": "position", "hooks": hooks}, kwargs)
    mode, callback = (
        Parameter("mode", "mode"),
        Parameter("callback", "callback", is_callback=True, is_guessed=True),
    )
    usual = [
        [options],
        [mode, options],
        [callback, options],
        [options, callback],
        [mode, callback],
        [callback, mode],
    ]
    return list(dict.fromkeys(map(tuple, [found, *(first + each for each in usual)])))


def _parameter(language: Language, described: ParameterDescription, kwargs: Collection[str]) -> Parameter:
    name, is_required = described["name"], described.get("required", False)
    plain = Parameter(name, name, described["by"], is_required)
    if name in kwargs or plain.by == "rest":
        return plain
    if _CALLBACK.fullmatch(name):
        return replace(plain, is_callback=True)
    fields = tuple(_parameter(language, field, kwargs) for field in described.get("fields", ()))
    role = next((role for role, pattern in _ROLES.items() if re.fullmatch(pattern, letters(name))), name)
    if set(map(letters, described.get("members", ()))) & set(map(letters, MODES)):
        role = "mode"
    if role == name and described.get("holds_options"):
        role = OPTIONS
    if role == OPTIONS or any(field.role == "mode" for field in fields):
        if not language.has_keywords:
            names = {field.name for field in fields}
            usual = () if fields else _USUAL_HOOKS
            hooks = dict.fromkeys(hook for hook in (*described.get("hooks", ()), *usual) if hook not in names)
            fields += tuple(Parameter(hook, hook, is_callback=True, is_guessed=True) for hook in hooks)
            is_required = bool(names)
        return Parameter(name, OPTIONS, plain.by, is_required, fields=fields, maker=described.get("maker"))
    if role == name and is_required and name not in _ROLES:
        return replace(plain, is_callback=True, is_guessed=True)
    return replace(plain, role=role)
