"""An ordinary filter: filter.py MODE [HOW]."""

import json
import os
import signal
import sys

from partial_stream import parse

mode, how = [*sys.argv[1:], ""][:2]
chunks = [sys.stdin.buffer.read()] if how == "at-once" else iter(lambda: os.read(0, 3), b"")
if how == "decodes-each-read":
    chunks = (chunk.decode(errors="replace") for chunk in iter(lambda: os.read(0, 4096), b""))
failed = False
for envelope in parse(chunks, mode=mode):
    failed |= envelope["status"] == "ERROR"
    if failed and how == "dies":
        os.kill(os.getpid(), signal.SIGSEGV)
    if failed and how == "only-exits":
        break
    if failed and how == "hangs":
        signal.pause()
    print(f"data: {json.dumps(envelope)}\n" if how == "sse" else json.dumps(envelope))
if how == "sse":
    print("event: CLOSE\ndata: [DONE]\n")
sys.exit(failed)
