"""Calls each library with none of the adapters' code, so that an adapter's mistake cannot confirm itself."""

import asyncio
import json
import os
import re
import subprocess
from contextlib import suppress
from copy import deepcopy
from pathlib import Path
from typing import NamedTuple

import jiter
import json_repair
import jsonriver
import partial_json_parser
import partialjson
import pydantic_core
import streaming_json_parser
import streamingjson
from langchain_core.utils.json import parse_partial_json

from streamcert.cases.chunks import as_bytes, join
from streamcert.targets.bundled.catalog import ADAPTERS

HERE = Path(__file__).parent
NODE_FOLDER = os.environ.get("STREAMCERT_PEERS", HERE)  # where package.json is installed
NOT_JSON = "<not JSON>"
REFUSAL = {"error": True}
_UNSAID = "<nothing yet>"
_STRING = re.compile(r'"(?:[^"\\]|\\.)*"')


class Question(NamedTuple):
    """What has a library given once these chunks have arrived?"""

    chunks: tuple
    ended: bool = False
    mode: str | None = "REALTIME"
    options: dict | None = None
    is_array: bool = False


def ask(name, questions):
    """For each question, all the items so far; or, of a parser of values, only the answer that stands."""
    if ADAPTERS[name].registry == "npm":
        answers = _ask_node(name, questions)
    elif name in _STREAMS:
        answers = [[_call(_STREAMS[name], question)] for question in questions]
        answers = [[] if items == [{"value": _UNSAID}] else items for items in answers]
    else:
        answers = [[_call(_FUNCTIONS[name], join(question.chunks or [""]))] for question in questions]
    return [items[-1:] for items in answers] if ADAPTERS[name].suite == "values" else answers


def _ask_node(name, questions):
    done = subprocess.run(
        ["node", "--input-type=module", "--eval", (HERE / "direct.mjs").read_text()],
        input=json.dumps([name, [question._asdict() for question in questions]]).encode(),
        cwd=NODE_FOLDER,
        capture_output=True,
    )
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def _call(parse, text):
    try:
        value = parse(text)
    except Exception:
        return REFUSAL
    written = _STRING.sub(_unless_unjoined, json.dumps(value, ensure_ascii=False))
    return {"value": json.loads(written, parse_constant=lambda _: NOT_JSON)}


def _unless_unjoined(string):
    """Only Python can hold the two halves of a surrogate pair side by side, and not the character."""
    return f'"{NOT_JSON}"' if re.search("[\ud800-\udbff][\udc00-\udfff]", string[0]) else string[0]


def _streamingjson(text):
    lexer = streamingjson.Lexer()
    if refusal := lexer.append_string(text):
        raise ValueError(refusal)
    return json.loads(lexer.complete_json())


def _streaming_json_parser(question):
    parser = streaming_json_parser.StreamingJsonParser()
    results = [parser.feed(chunk) for chunk in question.chunks]
    result = parser.finish() if question.ended else results[-1]
    if result.error:
        raise ValueError(result.error)
    return result.value


def _jsonriver(question):
    shown = [_UNSAID]

    async def arriving():
        for chunk in question.chunks:
            yield chunk
        if not question.ended:
            raise asyncio.CancelledError  # nothing more comes

    async def read():
        with suppress(asyncio.CancelledError):
            async for value in jsonriver.parse(arriving()):
                shown.append(deepcopy(value))

    asyncio.run(read())
    return shown[-1]


_STREAMS = {"jsonriver-py": _jsonriver, "streaming-json-parser": _streaming_json_parser}
_FUNCTIONS = {
    "jiter": lambda text: jiter.from_json(as_bytes(text), partial_mode="trailing-strings"),
    "json-repair": lambda text: json_repair.loads(text, stream_stable=True),
    "langchain-core": parse_partial_json,
    "partial-json-parser": partial_json_parser.loads,
    "partialjson": lambda text: partialjson.JSONParser().parse(text),
    "pydantic-core": lambda text: pydantic_core.from_json(text, allow_partial="trailing-strings"),
    "streamingjson": _streamingjson,
}
