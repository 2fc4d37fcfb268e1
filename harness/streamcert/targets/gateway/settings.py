"""A gateway as the command line describes it."""

import os
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any
from urllib.parse import parse_qsl, unquote, urlsplit

from streamcert.common.errors import CannotRun
from streamcert.targets.protocol import Hello

GATEWAY_FLAGS = ("speaks", "upstream", "upstream_port", "model", "key", "header")
KEY_VARIABLE = "STREAMCERT_KEY"
PLACEHOLDER = "streamcert"  # for the model and the key, unless they are given
_HEADER = re.compile(r"([\w!#$%&'*+.^`|~-]+):[ \t]*([ -~]*)", re.ASCII)


@dataclass(frozen=True)
class Gateway:
    url: str = field(repr=False)
    speaks: str
    upstream: str
    port: int
    model: str = PLACEHOLDER
    key: str = field(default="", repr=False)
    headers: Mapping[str, str] = field(default_factory=dict, repr=False)

    @property
    def address(self) -> str:
        """The URL without the parts that may hold a key."""
        parts = urlsplit(self.url)
        return f"{parts.scheme}://{parts.netloc.rpartition('@')[2]}{parts.path}"

    @property
    def options(self) -> dict[str, str]:
        """Those of the `transcode` suite that say what it does."""
        return {"from": self.upstream, "to": self.speaks}

    def arguments(self) -> list[str]:
        """Its flags for a report, and so without the key and the headers."""
        words = ["--speaks", self.speaks, "--upstream", self.upstream, "--upstream-port", str(self.port)]
        return words + ["--model", self.model] * (self.model != PLACEHOLDER)

    def secrets(self) -> list[str]:
        """All that may be a key, longest first."""
        parts = urlsplit(self.url)
        found = {self.key, unquote(parts.password or parts.username or "")}
        found.update(value for _, value in parse_qsl(parts.query))
        found.update(value.rpartition(" ")[2] for value in self.headers.values())
        return sorted(filter(None, found), key=len, reverse=True)


@dataclass(frozen=True, kw_only=True)
class GatewayHello(Hello):
    """What the harness has found out, in place of the hello that a gateway cannot give."""

    gateway: Gateway
    request: str  # the body that it sent upstream


def read_gateway(flags: Mapping[str, Any]) -> Gateway | None:
    """No message here repeats the URL or a header, which may hold a key."""
    if not flags["gateway"]:
        if given := [name for name in GATEWAY_FLAGS if flags[name]]:
            also = " or --url" * (given[0] in ("upstream", "upstream_port", "header"))
            raise CannotRun(f"--{given[0].replace('_', '-')} goes with --gateway{also}")
        return None
    if not (flags["speaks"] and flags["upstream"] and flags["upstream_port"]):
        raise CannotRun("--gateway needs --speaks DIALECT, --upstream DIALECT and --upstream-port N")
    _check_dialects(flags)
    if not _is_url(flags["gateway"]):
        raise CannotRun("--gateway takes a URL such as http://127.0.0.1:4000")
    key = (flags["key"] or os.environ.get(KEY_VARIABLE, "")).strip()
    if not (key.isascii() and key.isprintable()):
        raise CannotRun("the key has a character that an HTTP header cannot hold")
    return Gateway(
        flags["gateway"],
        flags["speaks"],
        flags["upstream"],
        flags["upstream_port"],
        flags["model"] or PLACEHOLDER,
        key,
        dict(map(read_header, flags["header"])),
    )


def _check_dialects(flags: Mapping[str, Any]) -> None:
    from partial_stream.providers import DIALECTS  # too slow to load for every command

    for name in ("speaks", "upstream"):
        if flags[name] not in DIALECTS:
            raise CannotRun(f"--{name} must be one of {', '.join(DIALECTS)}, not {flags[name]!r}")


def _is_url(text: str) -> bool:
    try:
        parts = urlsplit(text)
        return parts.scheme in ("http", "https") and bool(parts.hostname) and parts.port != 0
    except ValueError:
        return False


def read_header(text: str) -> tuple[str, str]:
    if not (match := _HEADER.fullmatch(text.strip())):
        raise CannotRun("--header takes 'Name: value', in ASCII")
    return match[1].lower(), match[2]
