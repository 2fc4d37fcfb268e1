"""A gateway as a target. The harness is both its client and its provider (spec/gateways.md)."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import TYPE_CHECKING, Self
from urllib.parse import parse_qsl, unquote, urlsplit

from streamcert.common.errors import CannotRun
from streamcert.targets.flags import DIALECT, HEADERS, UPSTREAM, UPSTREAM_PORT, Flag, Group
from streamcert.targets.target import Target

if TYPE_CHECKING:
    from streamcert.suites.base import Suite
    from streamcert.targets.transports.base import Transport

KEY_VARIABLE = "STREAMCERT_KEY"
PLACEHOLDER = "streamcert"  # for the model and the key, unless they are given
_SPEAKS = Flag(
    "speaks",
    "speaks",
    "DIALECT",
    "The dialect in which the gateway answers its clients.",
    Group.SERVERS,
    DIALECT,
)


@dataclass(frozen=True, kw_only=True)
class GatewayTarget(Target):
    kind = Flag(
        "gateway", "gateway", "URL", "A gateway that turns one provider's dialect into another.", Group.TARGET
    )
    flags = (
        _SPEAKS,
        UPSTREAM,
        UPSTREAM_PORT,
        Flag(
            "model",
            "model",
            "NAME",
            f"The model to ask the gateway for. [default: {PLACEHOLDER}]",
            Group.SERVERS,
        ),
        Flag(
            "key",
            "key",
            "KEY",
            f"The gateway's API key. [default: ${KEY_VARIABLE}]",
            Group.SERVERS,
            is_secret=True,
        ),
        HEADERS,
    )
    has_adapter = False

    speaks: str = ""
    upstream: str = ""
    upstream_port: int = 0
    model: str = PLACEHOLDER
    key: str = field(default="", repr=False)
    headers: Mapping[str, str] = field(default_factory=dict, repr=False)

    @classmethod
    def stored_suite(cls, name: str, arguments: Sequence[str]) -> "Suite":
        from streamcert.suites.gateway import GatewaySuite

        given = dict(pairwise(arguments))
        return GatewaySuite(given.get(f"--{UPSTREAM.name}", ""), given.get(f"--{_SPEAKS.name}", ""))

    def validated(self) -> Self:
        """Checks the flags. No message repeats the URL or a header, because they may hold a key."""
        if not (self.speaks and self.upstream and self.upstream_port):
            raise CannotRun("--gateway needs --speaks DIALECT, --upstream DIALECT and --upstream-port N")
        if not _is_url(self.value):
            raise CannotRun("--gateway takes a URL such as http://127.0.0.1:4000")
        key = (self.key or os.environ.get(KEY_VARIABLE, "")).strip()
        if not (key.isascii() and key.isprintable()):
            raise CannotRun("the key has a character that an HTTP header cannot hold")
        return replace(self, key=key)

    def connect(self) -> "Transport":
        from streamcert.targets.gateway.transport import GatewayTransport

        return GatewayTransport(self)

    @property
    def processes(self) -> int:
        return 1  # Parallel runs would keep the gateway busy, and distort its timing.

    @property
    def holds_a_port(self) -> bool:
        return True

    @property
    def shown_value(self) -> str:
        """The URL without the parts that may hold a key."""
        parts = urlsplit(self.value)
        return f"{parts.scheme}://{parts.netloc.rpartition('@')[2]}{parts.path}"

    def secrets(self) -> list[str]:
        """Returns every text that may be a key, the longest first."""
        parts = urlsplit(self.value)
        found = {self.key, unquote(parts.password or parts.username or "")}
        found.update(value for _, value in parse_qsl(parts.query))
        found.update(value.rpartition(" ")[2] for value in self.headers.values())
        return sorted(filter(None, found), key=len, reverse=True)


def _is_url(text: str) -> bool:
    try:
        parts = urlsplit(text)
        return parts.scheme in ("http", "https") and bool(parts.hostname) and parts.port != 0
    except ValueError:
        return False
