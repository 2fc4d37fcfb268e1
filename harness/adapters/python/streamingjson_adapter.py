"""streamingjson keeps one lexer for a stream, and completes the text for an ordinary parser to read."""

import json
from types import ModuleType

from stdio_loop import Chunks, Options, Step, answer, serve


def run(streamingjson: ModuleType, chunks: Chunks, options: Options) -> list[Step]:
    lexer = streamingjson.Lexer()

    def feed(chunk: str) -> object:
        if refusal := lexer.append_string(chunk):  # it returns its errors
            raise ValueError(refusal)
        return json.loads(lexer.complete_json())

    return [*(answer(feed, chunk) for chunk in chunks), []]


serve("streamingjson", "streamingjson", run)
