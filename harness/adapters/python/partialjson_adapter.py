"""partialjson takes text or bytes."""

from types import ModuleType

from stdio_loop import Chunks, Options, Step, reparse, serve


def run(partialjson: ModuleType, chunks: Chunks, options: Options) -> list[Step]:
    return reparse(partialjson.JSONParser().parse, chunks)


serve("partialjson", "partialjson", run, features=["bytes"])
