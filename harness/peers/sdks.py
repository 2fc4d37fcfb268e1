"""What a user of each provider SDK gets from a stream. It shares no code with the adapters."""

import json
import os
import subprocess
from pathlib import Path
from typing import NamedTuple

import anthropic
import httpx2
import openai
from google import genai

HERE = Path(__file__).parent
NODE_FOLDER = os.environ.get("STREAMCERT_PEERS", HERE)  # where package.json is installed
MESSAGES = [{"role": "user", "content": "?"}]


class Question(NamedTuple):
    dialect: str
    body: bytes
    tools: tuple = ()  # the names of those that the caller has


def ask(name, questions):
    """For each, whether it `failed`; from the AI SDK, also what it `ran`, its `reason`, and tokens `read`."""
    if not name.startswith("@"):
        return [_call(question) for question in questions]
    messages = [{"dialect": each.dialect, "hex": each.body.hex(), "tools": each.tools} for each in questions]
    command = ["node", "--input-type=module", "--eval", (HERE / "sdks.mjs").read_text(encoding="utf-8")]
    done = subprocess.run(
        command,
        input=json.dumps(messages),
        cwd=NODE_FOLDER,
        capture_output=True,
        encoding="utf-8",
        check=True,
    )
    return json.loads(done.stdout)


def _call(question):
    response = httpx2.Response(200, headers={"content-type": "text/event-stream"}, content=question.body)
    http = httpx2.Client(transport=httpx2.MockTransport(lambda request: response), trust_env=False)
    try:
        _READERS[question.dialect](http)
    except Exception:
        return {"failed": True}
    return {"failed": False}


def _client(sdk, http):
    return sdk(api_key="none", base_url="http://127.0.0.1:1", http_client=http, max_retries=0)


def _chat(http):
    with _client(openai.OpenAI, http).chat.completions.stream(model="m", messages=MESSAGES) as stream:
        stream.get_final_completion()


def _responses(http):
    with _client(openai.OpenAI, http).responses.stream(model="m", input="?") as stream:
        stream.get_final_response()


def _anthropic(http):
    messages = _client(anthropic.Anthropic, http).messages
    with messages.stream(model="m", max_tokens=99, messages=MESSAGES) as stream:
        stream.get_final_message()


def _gemini(http):
    options = genai.types.HttpOptions(base_url="http://127.0.0.1:1", httpx_client=http)
    with genai.Client(api_key="none", vertexai=False, http_options=options) as client:
        list(client.models.generate_content_stream(model="m", contents="?"))


_READERS = {"openai-chat": _chat, "openai-responses": _responses, "anthropic": _anthropic, "gemini": _gemini}
