"""Adds the preparsed cases to a wheel. An editable install reads the checkout's YAML."""

import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class Preparse(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self._folder = TemporaryDirectory()
        if version == "editable":
            return
        sys.path[:0] = [str(Path(self.root, name)) for name in ("reference", "harness")]
        from streamcert.cases.preparsed import FOLDER, preparse
        from streamcert.cases.reading import find_case_files

        preparse(find_case_files([Path(self.root, "cases")]), Path(self._folder.name))
        build_data["force_include"][self._folder.name] = f"streamcert/data/{FOLDER.name}"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._folder.cleanup()
