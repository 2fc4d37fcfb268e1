"""jiter takes only bytes, and shows an unfinished string only in this mode."""

from types import ModuleType

from stdio_loop import Chunks, Options, Step, as_bytes, reparse, serve


def run(jiter: ModuleType, chunks: Chunks, options: Options) -> list[Step]:
    return reparse(lambda data: jiter.from_json(data, partial_mode="trailing-strings"), as_bytes(chunks))


serve("jiter", "jiter", run, features=["bytes"])
