"""partial-json-parser throws for malformed JSON, but is not strict: it takes NaN and Infinity by design."""

from types import ModuleType

from stdio_loop import Chunks, Step, reparse, serve


def run(library: ModuleType, chunks: Chunks) -> list[Step]:
    return reparse(library.loads, chunks)


serve("partial-json-parser", "partial_json_parser", run)
