"""How each dialect's own client asks for a streamed completion."""

import re
from base64 import b64encode
from collections.abc import Sequence
from urllib.parse import quote, unquote, urlsplit

from partial_stream.values import Json
from streamcert import __version__
from streamcert.dialects import all_dialects, dialect_named
from streamcert.targets.gateway import PLACEHOLDER, GatewayTarget


def dialect_of(path: str) -> str | None:
    """Returns the dialect whose endpoint has this path."""
    endings = {name: dialect.path.rpartition("}")[2] for name, dialect in all_dialects().items()}
    return next((name for name, ending in endings.items() if path.endswith(ending)), None)


def endpoints(gateway: GatewayTarget) -> list[str]:
    """Returns the endpoints that the URL may stand for.

    It may be a base without a version, a base with one, or the endpoint itself.
    """
    base = gateway.shown_value.rstrip("/")
    dialect = dialect_named(gateway.speaks)
    version, tail = dialect.api_version, dialect.path.format(model=quote(gateway.model))
    if dialect_of(urlsplit(base).path) == gateway.speaks:
        return [gateway.shown_value]
    has_version = base.endswith(version) or re.search(r"/v\d\w*$", urlsplit(base).path)
    return [*([] if has_version else [base + version + tail]), base + tail, gateway.shown_value]


def query(gateway: GatewayTarget) -> str:
    given = urlsplit(gateway.value).query
    needed = [
        f"{name}={value}"
        for name, value in dialect_named(gateway.speaks).query.items()
        if f"{name}=" not in given
    ]
    return "&".join(filter(None, [given, *needed]))


def headers(gateway: GatewayTarget) -> dict[str, str]:
    key, url = gateway.key or PLACEHOLDER, urlsplit(gateway.value)
    fields = {"content-type": "application/json", "user-agent": f"streamcert/{__version__}"}
    fields |= dialect_named(gateway.speaks).headers(key)
    if url.username:
        login = unquote(f"{url.username}:{url.password or ''}")
        fields["authorization"] = f"Basic {b64encode(login.encode()).decode()}"
    return fields | dict(gateway.headers)


def body(gateway: GatewayTarget, prompt: str, names: Sequence[str]) -> Json:
    """Returns the body of a request to the gateway, with a tool declared for each of `names`."""
    tools = [{"name": name, "description": f"Runs {name}."} for name in names]
    return dialect_named(gateway.speaks).request(gateway.model, prompt, tools)
