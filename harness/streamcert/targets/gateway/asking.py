"""How each dialect's own client asks for a streamed completion."""

import re
from base64 import b64encode
from collections.abc import Sequence
from urllib.parse import quote, unquote, urlsplit

from partial_stream.values import Json
from streamcert import __version__
from streamcert.targets.gateway.settings import PLACEHOLDER, Gateway

# For each dialect: the version in its path, and what follows that.
_PATHS = {
    "openai-chat": ("/v1", "/chat/completions"),
    "openai-responses": ("/v1", "/responses"),
    "anthropic": ("/v1", "/messages"),
    "gemini": ("/v1beta", "/models/{model}:streamGenerateContent"),
    "chat": ("/chat", "/stream"),
}
_ANY_OBJECT = {"type": "object", "properties": {}, "additionalProperties": True}


def dialect_of(path: str) -> str | None:
    """The dialect whose endpoint this is."""
    endings = {name: tail.rpartition("}")[2] for name, (_, tail) in _PATHS.items()}
    return next((name for name, ending in endings.items() if path.endswith(ending)), None)


def endpoints(gateway: Gateway) -> list[str]:
    """What the URL may mean, likeliest first: a base without its version, one with it, or the endpoint."""
    base = gateway.address.rstrip("/")
    version, tail = _PATHS[gateway.speaks]
    tail = tail.format(model=quote(gateway.model))
    if dialect_of(urlsplit(base).path) == gateway.speaks:
        return [gateway.address]
    has_version = base.endswith(version) or re.search(r"/v\d\w*$", urlsplit(base).path)
    return [*([] if has_version else [base + version + tail]), base + tail, gateway.address]


def query(gateway: Gateway) -> str:
    parts = [urlsplit(gateway.url).query]
    if gateway.speaks == "gemini" and "alt=" not in parts[0]:
        parts.append("alt=sse")
    return "&".join(filter(None, parts))


def headers(gateway: Gateway) -> dict[str, str]:
    key, url = gateway.key or PLACEHOLDER, urlsplit(gateway.url)
    fields = {"content-type": "application/json", "user-agent": f"streamcert/{__version__}"}
    if gateway.speaks == "anthropic":
        fields |= {"x-api-key": key, "anthropic-version": "2023-06-01"}
    elif gateway.speaks == "gemini":
        fields["x-goog-api-key"] = key
    else:
        fields["authorization"] = f"Bearer {key}"
    if url.username:
        login = unquote(f"{url.username}:{url.password or ''}")
        fields["authorization"] = f"Basic {b64encode(login.encode()).decode()}"
    return fields | dict(gateway.headers)


def body(gateway: Gateway, prompt: str, names: Sequence[str]) -> Json:
    """`names` are those of the tools that the provider will call."""
    messages = [{"role": "user", "content": prompt}]
    tools = [{"name": name, "description": f"Runs {name}."} for name in names]
    functions = [tool | {"parameters": _ANY_OBJECT} for tool in tools]
    common = {"model": gateway.model, "stream": True}
    bodies: dict[str, Json] = {
        "openai-chat": {
            **common,
            "messages": messages,
            "tools": [{"type": "function", "function": function} for function in functions],
            "stream_options": {"include_usage": True},
        },
        "openai-responses": {
            **common,
            "input": messages,
            "tools": [{"type": "function", "strict": False, **function} for function in functions],
        },
        "anthropic": {
            **common,
            "messages": messages,
            "tools": [tool | {"input_schema": _ANY_OBJECT} for tool in tools],
            "max_tokens": 1024,
        },
        "gemini": {
            "contents": [{"role": "user", "parts": [{"text": prompt}]}],
            "tools": [{"functionDeclarations": [t | {"parametersJsonSchema": _ANY_OBJECT} for t in tools]}],
        },
        "chat": {"messages": messages},
    }
    return bodies[gateway.speaks]
