"""pydantic-core takes text or bytes, and shows an unfinished string only in this mode."""

from types import ModuleType

from stdio_loop import Chunks, Options, Step, reparse, serve


def run(core: ModuleType, chunks: Chunks, options: Options) -> list[Step]:
    return reparse(lambda data: core.from_json(data, allow_partial="trailing-strings"), chunks)


serve("pydantic-core", "pydantic_core", run, features=["bytes"])
