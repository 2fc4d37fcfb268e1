"""Runs a published parser that needs no adapter file."""

import re
from dataclasses import replace

from streamcert.common.errors import CannotRun
from streamcert.suites.hello import Hello
from streamcert.targets.bundled import BundledTarget
from streamcert.targets.bundled.catalog import Bundled
from streamcert.targets.code.transport import Worker


class BundledWorker(Worker):
    """For a published parser that is called as any user's code would be."""

    def __init__(self, target: BundledTarget, adapter: Bundled) -> None:
        assert adapter.code
        self._adapter, self._code = adapter, adapter.code
        where = {name: getattr(target, name) for name in ("folder", "timeout", "python", "import_path")}
        super().__init__(replace(adapter.code, **where), adapter.package)

    def hello(self) -> Hello:
        hello = super().hello()
        return replace(hello, name=self._adapter.name, features=hello.features.union(self._code.features))

    def unloadable(self, cause: str, missing: str | None) -> CannotRun:
        if missing in (self._adapter.package, re.split("[.:]", self._code.value)[0]):
            return CannotRun(f"{self._adapter.package} is not installed: {self._adapter.install}")
        return CannotRun(cause)
