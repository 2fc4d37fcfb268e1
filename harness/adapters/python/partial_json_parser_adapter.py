"""partial-json-parser is strict, since its manual promises an error for malformed JSON."""

from types import ModuleType

from stdio_loop import Chunks, Step, reparse, serve


def run(library: ModuleType, chunks: Chunks) -> list[Step]:
    return reparse(library.loads, chunks)


serve("partial-json-parser", "partial_json_parser", run, features=["strict"])
