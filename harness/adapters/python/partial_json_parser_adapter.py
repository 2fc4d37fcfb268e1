"""partial-json-parser throws for malformed JSON, but is not strict: it takes NaN and Infinity by design."""

from types import ModuleType

from stdio_loop import Chunks, Options, Step, reparse, serve


def run(library: ModuleType, chunks: Chunks, options: Options) -> list[Step]:
    return reparse(library.loads, chunks)


serve("partial-json-parser", "partial_json_parser", run)
