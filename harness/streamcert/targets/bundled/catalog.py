"""The adapters for published parsers that come with the harness. None of the libraries is a dependency."""

import difflib
import sys
from dataclasses import dataclass
from typing import Any, Literal

from partial_stream.values import Json
from streamcert.common.errors import CannotRun
from streamcert.common.resources import ROOT
from streamcert.targets.code import CodeTarget, FunctionTarget, ModuleTarget
from streamcert.targets.programs import node_for


@dataclass(frozen=True)
class Bundled:
    """An adapter, named after its library's package."""

    name: str
    suite: str
    registry: Literal["PyPI", "npm"]
    also_needs: tuple[str, ...] = ()
    part_of: str | None = None  # the package, where the adapter is for one part of it
    code: CodeTarget | None = None  # the target that a user would give, if it needs no adapter file

    @property
    def package(self) -> str:
        return self.part_of or self.name

    @property
    def stem(self) -> str:
        """Returns its name in a form that suits a file."""
        return self.name.lstrip("@").replace("/", "-")

    @property
    def install(self) -> str:
        tool = "pip" if self.registry == "PyPI" else "npm"
        return " ".join([tool, "install", self.package, *self.also_needs])


def _function(name: str, kwargs: Json = None, **fields: Any) -> CodeTarget:
    return FunctionTarget(name, kwargs=kwargs or {}, **fields)


_BYTES = ("bytes",)
_STRICT = ("strict",)  # only where the manual promises an error for all invalid JSON
_VENDORED = "_vendor/partial-json-parser/parser:partialParse"
_PYTHON_PARSERS = {
    "jiter": _function("jiter:from_json", {"partial_mode": "trailing-strings"}, takes_bytes=True),
    "json-repair": _function("json_repair:loads", {"stream_stable": True}),
    "langchain-core": _function("langchain_core.utils.json:parse_partial_json"),
    "partial-json-parser": _function("partial_json_parser:loads"),
    "partialjson": ModuleTarget("partialjson:JSONParser", methods=("parse",), features=_BYTES),
    "pydantic-core": _function(
        "pydantic_core:from_json", {"allow_partial": "trailing-strings"}, features=_BYTES
    ),
    "streaming-json-parser": ModuleTarget(
        "streaming_json_parser:StreamingJsonParser", features=(*_BYTES, *_STRICT)
    ),
    "streamingjson": None,
}
_NODE_PARSERS = {
    "ai": _function("npm:ai:parsePartialJson"),
    "best-effort-json-parser": _function("npm:best-effort-json-parser:parse"),
    "jsonrepair": _function("npm:jsonrepair:jsonrepair"),
    "jsonriver": ModuleTarget("npm:jsonriver:parse", features=_STRICT),
    "partial-json": _function("npm:partial-json:parse"),
    "@streamparser/json": None,
    "untruncate-json": _function("npm:untruncate-json:default"),
}

ADAPTERS: dict[str, Bundled] = {
    adapter.name: adapter
    for adapter in (
        Bundled("openai-partial-stream", "envelopes", "npm"),
        *(Bundled(name, "values", "PyPI", code=code) for name, code in _PYTHON_PARSERS.items()),
        Bundled(
            "jsonriver-py",
            "values",
            "PyPI",
            part_of="jsonriver",
            code=ModuleTarget("jsonriver:parse", features=_STRICT),
        ),
        *(Bundled(name, "values", "npm", code=code) for name, code in _NODE_PARSERS.items()),
        *(
            Bundled(name, "values", "npm", part_of=sdk, code=_function(f"npm:{sdk}/{_VENDORED}"))
            for name, sdk in [("openai-js-partial", "openai"), ("anthropic-js-partial", "@anthropic-ai/sdk")]
        ),
        Bundled("jsonpatch", "patch", "PyPI"),
        Bundled("fast-json-patch", "patch", "npm"),
        Bundled("rfc6902", "patch", "npm"),
        Bundled("httpx-sse", "sse", "PyPI", also_needs=("httpx",)),
        Bundled("sseclient-py", "sse", "PyPI"),
        Bundled("openai-sse", "sse", "PyPI", part_of="openai"),
        Bundled("anthropic-sse", "sse", "PyPI", part_of="anthropic"),
        Bundled("eventsource-parser", "sse", "npm"),
        Bundled("openai", "providers", "PyPI"),
        Bundled("anthropic", "providers", "PyPI"),
        Bundled("google-genai", "providers", "PyPI"),
        Bundled("@ai-sdk/openai", "providers", "npm"),
        Bundled("@ai-sdk/anthropic", "providers", "npm"),
        Bundled("@ai-sdk/google", "providers", "npm"),
    )
}


def named(name: str) -> Bundled:
    if name not in ADAPTERS:
        near = difflib.get_close_matches(name.lower(), ADAPTERS)
        guess = f" Did you mean {' or '.join(near)}?" if near else ""
        raise CannotRun(f"There is no bundled adapter {name!r}.{guess} `streamcert adapters` lists them.")
    return ADAPTERS[name]


def command(name: str, python: str = sys.executable) -> list[str]:
    """The command line that starts an adapter that has a file."""
    adapter, folder = named(name), ROOT / "harness" / "adapters"
    if adapter.registry == "PyPI":
        # The suffix keeps the file from shadowing its library.
        return [python, str(folder / "python" / f"{name.replace('-', '_')}_adapter.py")]
    return [node_for(f"The {name} adapter"), str(folder / "node" / f"{adapter.stem}.mjs")]
