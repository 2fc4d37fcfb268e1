"""streamingjson keeps one lexer for a stream, and completes the text for an ordinary parser to read."""

import json
from types import ModuleType

from stdio_loop import Chunks, Options, Step, answer, serve


def run(streamingjson: ModuleType, chunks: Chunks, options: Options) -> list[Step]:
    lexer = streamingjson.Lexer()
    refusal = None

    def feed(chunk: str) -> object:
        nonlocal refusal
        # It returns its errors, and drops the rest of that chunk, so a user would feed it no more.
        if refusal := refusal or lexer.append_string(chunk):
            raise ValueError(refusal)
        return json.loads(lexer.complete_json())

    return [*(answer(feed, chunk) for chunk in chunks), []]


serve("streamingjson", "streamingjson", run)
