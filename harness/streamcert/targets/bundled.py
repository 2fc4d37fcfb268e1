"""The adapters for published parsers that come with the harness. None of the libraries is a dependency."""

import difflib
import shutil
import sys
from dataclasses import dataclass
from typing import Literal

from streamcert.common.errors import CannotRun
from streamcert.common.resources import ROOT


@dataclass(frozen=True)
class Bundled:
    """An adapter, named after its library's package."""

    name: str
    suite: str
    registry: Literal["PyPI", "npm"]
    also_needs: tuple[str, ...] = ()
    part_of: str | None = None  # the package, where the adapter is for one part of it

    @property
    def package(self) -> str:
        return self.part_of or self.name

    @property
    def stem(self) -> str:
        """Its name as a file may have it."""
        return self.name.lstrip("@").replace("/", "-")

    @property
    def install(self) -> str:
        tool = "pip" if self.registry == "PyPI" else "npm"
        return " ".join([tool, "install", self.package, *self.also_needs])


ADAPTERS: dict[str, Bundled] = {
    adapter.name: adapter
    for adapter in (
        Bundled("openai-partial-stream", "envelopes", "npm"),
        Bundled("jiter", "values", "PyPI"),
        Bundled("json-repair", "values", "PyPI"),
        Bundled("langchain-core", "values", "PyPI"),
        Bundled("partial-json-parser", "values", "PyPI"),
        Bundled("partialjson", "values", "PyPI"),
        Bundled("pydantic-core", "values", "PyPI"),
        Bundled("streamingjson", "values", "PyPI"),
        Bundled("ai", "values", "npm"),
        Bundled("best-effort-json-parser", "values", "npm"),
        Bundled("jsonriver", "values", "npm"),
        Bundled("partial-json", "values", "npm"),
        Bundled("untruncate-json", "values", "npm"),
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


def command(name: str) -> list[str]:
    """The command line that starts an adapter."""
    if name not in ADAPTERS:
        near = difflib.get_close_matches(name.lower(), ADAPTERS)
        guess = f" Did you mean {' or '.join(near)}?" if near else ""
        raise CannotRun(f"There is no bundled adapter {name!r}.{guess} `streamcert adapters` lists them.")
    folder = ROOT / "harness" / "adapters"
    if ADAPTERS[name].registry == "PyPI":
        # The suffix keeps the file from shadowing its library.
        return [sys.executable, str(folder / "python" / f"{name.replace('-', '_')}_adapter.py")]
    node = shutil.which("node")
    if node is None:
        raise CannotRun(f"The {name} adapter needs Node.js, and there is no `node` on PATH.")
    return [node, str(folder / "node" / f"{ADAPTERS[name].stem}.mjs")]
