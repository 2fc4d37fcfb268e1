"""json-repair, with the option that it offers for text that is still arriving."""

from types import ModuleType

from stdio_loop import Chunks, Options, Step, reparse, serve


def run(json_repair: ModuleType, chunks: Chunks, options: Options) -> list[Step]:
    return reparse(lambda text: json_repair.loads(text, stream_stable=True), chunks)


serve("json-repair", "json_repair", run)
