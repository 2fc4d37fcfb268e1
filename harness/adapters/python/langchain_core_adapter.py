"""The function behind LangChain's streaming JSON output and tool call chunks."""

from types import ModuleType

from stdio_loop import Chunks, Options, Step, reparse, serve


def run(utils: ModuleType, chunks: Chunks, options: Options) -> list[Step]:
    return reparse(utils.parse_partial_json, chunks)


serve("langchain-core", "langchain_core.utils.json", run)
