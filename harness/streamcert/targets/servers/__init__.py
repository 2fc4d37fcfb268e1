"""An HTTP server as a target. It speaks the protocol, takes a request of its own, or proxies a model."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Self

import click

from streamcert.common.errors import CannotRun
from streamcert.dialects import dialect_named
from streamcert.targets.flags import HEADERS, MODE_NAMES, UPSTREAM, UPSTREAM_PORT, Flag, Group
from streamcert.targets.target import Target

if TYPE_CHECKING:
    from streamcert.suites.hello import Hello
    from streamcert.targets.transports.base import Transport

CONTENT, ARGUMENTS = "content", "arguments"  # where a proxy's provider puts the text


@dataclass(frozen=True, kw_only=True)
class ServerTarget(Target):
    kind = Flag("url", "url", "URL", "A server that answers in SSE or JSON lines.", Group.TARGET)
    flags = (
        Flag(
            "body",
            "body",
            "BODY",
            "The server's own request: raw, none, or JSON with {text} and {mode}.",
            Group.SERVERS,
        ),
        UPSTREAM,
        UPSTREAM_PORT,
        Flag(
            "upstream-text",
            "upstream_text",
            "PLACE",
            "Where the provider puts the text: content or arguments. [default: detected]",
            Group.SERVERS,
            click.Choice([CONTENT, ARGUMENTS]),
        ),
        MODE_NAMES,
        HEADERS,
    )

    body: str | None = None
    upstream: str = ""
    upstream_port: int = 0
    upstream_text: str | None = None
    headers: Mapping[str, str] = field(default_factory=dict, repr=False)

    @classmethod
    def looks_like(cls, word: str) -> bool:
        return word.startswith(("http://", "https://"))

    def validated(self) -> Self:
        has_text = self.body == "raw" or any(place in (self.body or "") for place in ("{text}", "{chunks}"))
        if self.upstream or self.upstream_port or self.upstream_text:
            return self._as_a_proxy(has_text)
        if not self.body and ("{mode}" in self.value or self.mode_names):
            raise CannotRun(
                "a server with its own modes needs --body. Use --body raw if it takes the text as its body"
            )
        if self.body and not has_text:
            advice = "Add {text} or {chunks} to it; or, for a proxy, add --upstream and --upstream-port"
            raise CannotRun(f"--body {self.body} does not carry the text. {advice}")
        return self

    def _as_a_proxy(self, has_text: bool) -> Self:
        if not (self.upstream and self.upstream_port):
            raise CannotRun("a proxy needs both --upstream DIALECT and --upstream-port N")
        if self.upstream_text == ARGUMENTS and not dialect_named(self.upstream).streams_arguments:
            raise CannotRun(
                f"{self.upstream} does not stream a call's arguments as text, so the text must be in content"
            )
        if has_text:
            raise CannotRun("a proxy gets the text from --upstream, so --body cannot carry it too")
        return replace(self, body=self.body or "none", jobs=1)  # Its provider plays one run at a time.

    def connect(self) -> "Transport":
        from streamcert.targets.servers.server import Server
        from streamcert.targets.transports.http import Http

        if self.upstream:
            from streamcert.targets.servers.proxy import Proxy

            return Proxy(self)
        return (
            Server(self) if self.body else Http(self.value, self.timeout, self.connections == 1, self.headers)
        )

    def greet(self, transport: "Transport") -> "Hello":
        from streamcert.targets.servers.other_requests import checked_hello

        return checked_hello(self, transport)

    @property
    def holds_a_port(self) -> bool:
        return bool(self.upstream_port)

    @property
    def connections(self) -> int:
        return self.jobs or 1

    @property
    def processes(self) -> int:
        return 1
