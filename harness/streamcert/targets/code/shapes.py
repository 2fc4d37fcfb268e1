"""The ways in which a function or an object may be meant to be called, the likeliest first."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from streamcert.targets.code.call import CALLBACK, SHOW, CallPlan, Style
from streamcert.targets.code.description import ObjectDescription, ParameterDescription
from streamcert.targets.code.languages import JAVASCRIPT
from streamcert.targets.code.parameters import INPUT, Invocation, Parameter, layouts
from streamcert.targets.probing.modes import letters

# Only methods with such names are ever called: `save(chunk)` might do anything.
_FEEDS = (
    "feed push write consume send add append update ingest receive put accept process parse handle on call"
)
_PULLS = "parse process stream transform run iter iterate events read consume call"
_THINGS = "(chunks?|text|data|tokens?|delta|string|str|bytes|input|stream|partial|json|async)?"
_ENDS = "end finish finalize finalise close complete done eof feedeof endofinput endofstream flush stop"
_READS = "get poll drain read take pop next current snapshot getcurrent getpartial partial result value iter"
_READ_THINGS = "(events|items|envelopes|updates|results?|value|object|json|state|data|all)?"
_HELD = ("value", "current", "partial", "result", "snapshot", "data", "root")
_FINAL = re.compile("(is)?(final|last|done|eof|end)")
_EVENTS = "data event item envelope message update result value entity partial completed complete error"
_ATTACHERS = re.compile(
    r"on[A-Z_a-z]\w*|subscribe|listen|(add|set|register)_?([lL]istener|[cC]allback|[hH]andler)"
)
_NOT_ENDS = re.compile(
    r"(reset|clear|get|is|has|to|event|remove|copy|dispose|destroy|abort|cancel|iter|model).*|"
)


def of_a_function(base: CallPlan, callee: str, parameters: tuple[Parameter, ...]) -> Iterator[CallPlan]:
    invocation = Invocation(callee, parameters)
    yield from _in_style(base, "prefix", invocation)
    yield from _in_style(base, "pull", invocation)


def of_a_reader(
    base: CallPlan, callee: str, parameters: tuple[Parameter, ...], is_class: bool
) -> Iterator[CallPlan]:
    """Yields the rarer calls: a class that is constructed with its source, and a function of the whole
    text.
    """
    calls = _in_style(
        base, "pull", Invocation(base.language.construct(callee) if is_class else callee, parameters)
    )
    if is_class:
        yield from calls
    elif not base.takes_bytes:
        yield replace(next(calls), source="text")


def of_an_object(base: CallPlan, made: ObjectDescription, methods: Sequence[str]) -> Iterator[CallPlan]:
    """Yields the calls of an object's methods.

    `base` says how the object is made, and `methods` are those that the user named.
    """
    takers = [
        name for name, parameters in made["methods"].items() if parameters or base.language is JAVASCRIPT
    ]
    feeds = methods[:1] or _ranked([name for name in takers if name != "on"], _FEEDS, _THINGS)
    for name in feeds:
        feed = Invocation(_method(name), (Parameter("chunk", INPUT),))
        for call in _in_style(base, "push", feed):
            yield from _with_listeners(replace(call, end=next(ends(call, made, methods), None)), made, name)
    for name in methods[:1] or dict.fromkeys([*_ranked(takers, _PULLS, _THINGS), *feeds]):
        parameters = layouts(base.language, made["methods"][name], base.kwargs, True)[0]
        yield from of_a_function(base, _method(name), parameters)
    if {"readable", "writable"} <= {*made["attributes"]} and base.language is JAVASCRIPT and not methods:
        through = Invocation("((chunks) => chunks.pipeThrough(parser))", (Parameter("chunks", INPUT),))
        yield from (call for call in _in_style(base, "pull", through) if call.source == "stream")


def ends(call: CallPlan, made: ObjectDescription, methods: Sequence[str]) -> Iterator[str]:
    """Yields the expressions that may tell the parser that the input has ended."""
    if methods[1:]:
        yield f"parser.{methods[1]}()"
        return
    language, feed = call.language, call.feed.callee
    if not methods:
        free = [name for name, parameters in made["methods"].items() if not _are_needed(parameters)]
        yield from (f"parser.{name}()" for name in _ranked(free, _ENDS, "(stream|input|parsing|async)?"))
    nothing = language.literal(b"" if call.takes_bytes else "")
    for each in made["methods"].get(feed.removeprefix("parser."), [])[1:2]:
        if _FINAL.fullmatch(letters(each["name"])):
            yield (
                f"{feed}({nothing}, {each['name']}=True)"
                if language.has_keywords
                else f"{feed}({nothing}, true)"
            )


def unknown_methods(made: ObjectDescription, takes_input: bool) -> list[str]:
    """Returns the methods with unfamiliar names that could take a chunk or end the input."""
    return [
        name
        for name, parameters in made["methods"].items()
        if bool(parameters) == takes_input
        and not name.startswith("_")
        and not (_NOT_ENDS.fullmatch(letters(name)) or _ATTACHERS.fullmatch(name))
        and not _ranked([name], _READS, _READ_THINGS)
    ]


def _in_style(base: CallPlan, style: Style, feed: Invocation) -> Iterator[CallPlan]:
    call = replace(base, style=style, feed=feed)
    # A function of the prefix returns its answer, and what looks like a callback is something else.
    callbacks = [each.role for each in call.named if each.is_callback and style != "prefix"]
    call = replace(call, callbacks=dict.fromkeys(callbacks, SHOW))
    for takes_bytes in [True] if base.takes_bytes else [False, True]:
        for source in base.language.sources if style == "pull" else [""]:
            yield replace(call, source=source, takes_bytes=takes_bytes)


def _with_listeners(call: CallPlan, made: ObjectDescription, feed: str) -> Iterator[CallPlan]:
    """Yields the call as it is, and then once for each other way to receive its output, such as events or a
    getter.
    """
    yield call
    methods = made["methods"]
    events = dict.fromkeys([*made["events"], *_EVENTS.split(), "PARTIAL", "COMPLETED", "ERROR"])
    hooks = [
        name
        for name in (*made["attributes"], *methods)
        if re.match("on.|callback", name) and name not in ("once", feed)
    ]
    attachers = [name for name in methods if _ATTACHERS.fullmatch(name) and name not in ("once", feed)]
    groups = [
        [f'parser.on("{event}", {CALLBACK})' for event in events if "on" in methods],
        [
            f'parser.addEventListener("{event}", (event) => ({CALLBACK})(event.detail ?? event.data))'
            for event in events
            if "addEventListener" in methods and call.language is JAVASCRIPT
        ],
        [
            f"parser.{name}({CALLBACK})"
            for name in attachers + (["on"] if len(methods.get("on", ())) == 1 else [])
        ],
        [call.language.assign.format(name=name, value=CALLBACK) for name in hooks],
    ]
    for group in filter(None, groups):
        yield replace(call, callbacks={**call.callbacks, **dict.fromkeys(group, SHOW)})
    if "__aiter__" in methods:
        yield replace(call, drain="parser")
    free = [name for name, parameters in methods.items() if not _are_needed(parameters) and name != feed]
    for name in _ranked(free, f"{_READS} events items envelopes updates results", _READ_THINGS):
        if name != "__aiter__":
            yield replace(
                call,
                read="iter(parser)" if name == "__iter__" else f"parser.{name}()",
                returning=("read", "end"),
            )
    for name in _HELD:
        if name in made["attributes"]:
            yield replace(call, read=f"parser.{name}", returning=("read",), of_values=True)


def _method(name: str) -> str:
    return "parser" if name == "__call__" else f"parser.{name}"


def _are_needed(parameters: list[ParameterDescription]) -> bool:
    return any(parameter.get("required") for parameter in parameters)


def _ranked(names: Iterable[str], verbs: str, things: str) -> list[str]:
    """Returns the names that are one of the verbs, in the order of the verbs.

    A name may begin with `a` for async, and end in one of the `things`.
    """
    plain = sorted(names, key=len)
    found = (
        name for verb in verbs.split() for name in plain if re.fullmatch(f"a?{verb}{things}", letters(name))
    )
    return list(dict.fromkeys(found))
