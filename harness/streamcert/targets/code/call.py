"""How an implementation is called, as a few expressions in its own language.

A worker evaluates them, and a reproduction prints the very same. Beside the names of the user's code, they
use `parser` (what `make` gave), the input (`chunk`, `prefix` or `source`), `result`, and the callback `show`.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

from partial_stream.values import Json
from streamcert.targets.code.description import CodeDescription
from streamcert.targets.code.languages import Expression, Language
from streamcert.targets.code.parameters import INPUT, Invocation, Parameter
from streamcert.targets.probing.modes import ProbedHello

# The code is given all the text so far (prefix), one chunk at a time (push), or a source of chunks to read
# (pull).
Style = Literal["prefix", "push", "pull"]
CALLBACK = "<callback>"  # where the callback goes, in a statement that attaches one
SHOW = Expression("show")
_INPUTS = {"prefix": Expression("prefix"), "push": Expression("chunk"), "pull": Expression("source")}


@dataclass(frozen=True)
class CallPlan:
    language: Language
    style: Style
    feed: Invocation
    make: Invocation | None = None
    end: str | None = None
    read: str | None = None  # gives what is new, after each chunk and the end
    drain: str | None = None  # gives all the items, and is read while the chunks are fed
    source: str = ""  # for "pull": "sync", "async", "stream", or the whole "text"
    takes_bytes: bool = False
    # The callbacks, each by its parameter or by the statement that attaches it.
    callbacks: Mapping[str, Expression] = field(default_factory=dict)
    returning: tuple[str, ...] = ("feed", "end", "read")  # the expressions whose results are items
    defaults: Mapping[str, Json] = field(default_factory=dict)  # options that the code requires
    kwargs: Mapping[str, Json] = field(default_factory=dict)
    of_values: bool = False  # It gives plain values, not envelopes.
    value: str | None = None  # takes the value from a result
    refusal: str | None = None  # takes the error from a result, if it has one

    @property
    def invocations(self) -> list[Invocation]:
        return [self.make, self.feed] if self.make else [self.feed]

    @property
    def named(self) -> list[Parameter]:
        return [parameter for each in self.invocations for parameter in each.named()]

    @property
    def keeps_cuts(self) -> bool:
        return self.source != "text"

    def names(self, role: str) -> bool:
        return role not in self.kwargs and any(parameter.role == role for parameter in self.named)

    def takes(self, role: str) -> bool:
        return self.names(role) or (
            role not in self.kwargs and any(each.is_open for each in self.invocations)
        )

    @property
    def places_kwargs(self) -> bool:
        """True if every --kwarg reaches a parameter.

        Python would raise otherwise, but JavaScript would ignore it.
        """
        return self.language.has_keywords or all(map(replace(self, kwargs={}).takes, self.kwargs))

    def expressions(self, options: Mapping[str, Json]) -> dict[str, Json]:
        """Returns the expressions for a worker. The mode must be in the implementation's own spelling."""
        given = {role: value for role, value in {**self.defaults, **options}.items() if self.takes(role)}
        given |= {
            **self.kwargs,
            **{name: code for name, code in self.callbacks.items() if CALLBACK not in name},
        }
        given[INPUT] = _INPUTS[self.style]
        to_make = {}
        if self.make:
            its_own = {each.role for each in self.make.named()}
            theirs = {each.role for each in self.feed.named()}
            is_open = self.make.is_open or not self.feed.is_open
            roles = [role for role in given if role not in theirs and (is_open or role in its_own)]
            to_make = {role: given.pop(role) for role in roles}
        found = {
            "style": self.style,
            "make": self.make and self.make.written(self.language, to_make),
            "listen": [
                name.replace(CALLBACK, code) for name, code in self.callbacks.items() if CALLBACK in name
            ],
            "feed": self.feed.written(self.language, given),
            "end": self.end,
            "read": self.read,
            "drain": self.drain,
            "source": self.source,
            "bytes": self.takes_bytes,
            "calls_back": bool(self.callbacks),
            "values": self.of_values,
            "value": self.value,
            "refusal": self.refusal,
        }
        returning = {} if self.style == "prefix" else {"returning": self.returning}
        return {name: value for name, value in found.items() if value} | returning


@dataclass(frozen=True, kw_only=True)
class CodeHello(ProbedHello):
    about: CodeDescription
    call: CallPlan
    forms: Mapping[str, str]  # how each expression's result is taken, such as "feed": "async iterator"

    def expressions(self, options: Mapping[str, Json]) -> dict[str, Json]:
        # The mode and choices of a parser of values are its own, and are detected.
        return self.call.expressions({} if self.call.of_values else self.own(options))

    @property
    def is_timed(self) -> bool:
        """False for a function that reads all its input and returns a list, which does not say when each item
        was ready.
        """
        return not (
            self.call.style == "pull" and self.forms.get("feed") == "list" and "feed" in self.call.returning
        )
