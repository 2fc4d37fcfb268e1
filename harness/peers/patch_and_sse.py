"""What the patch libraries and SSE decoders give when they are called with none of the adapters' code."""

import json
import subprocess
from contextlib import suppress
from importlib import import_module
from pathlib import Path

import httpx
import httpx_sse
import sseclient
from full_run import NODE_FOLDER

HERE = Path(__file__).parent


def patched(name, questions):
    """For each document and patch: `{"value": the result}`, or None if the patch failed."""
    script = (HERE / "patch_and_sse.mjs").read_text(encoding="utf-8")
    done = subprocess.run(
        ["node", "--input-type=module", "--eval", script],
        input=json.dumps([name, questions]).encode(),
        cwd=NODE_FOLDER,
        capture_output=True,
    )
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def events(name, chunks, ended):
    """The type and data of each event so far. Unless the stream has ended, nothing follows the last chunk."""

    def body():
        yield from chunks
        if not ended:
            raise TimeoutError

    found = []
    with suppress(TimeoutError):
        for event in _read(name, body()):
            found.append((event.event or "message", event.data))
    return found


def _read(name, body):
    if name == "httpx-sse":
        response = httpx.Response(200, headers={"content-type": "text/event-stream"}, content=body)
        client = httpx.Client(transport=httpx.MockTransport(lambda _: response), trust_env=False)
        with httpx_sse.connect_sse(client, "GET", "http://127.0.0.1:1/") as source:
            yield from source.iter_sse()
    elif name == "sseclient-py":
        yield from sseclient.SSEClient(body).events()
    else:
        yield from import_module(f"{name.removesuffix('-sse')}._streaming").SSEDecoder().iter_bytes(body)
