"""An adapter for the reference that goes wrong in one way: unruly.py HOW [TRIGGER].

It does so on each run whose text holds the trigger, and notes its process ids in pids.txt.
"""

import ctypes
import json
import os
import signal
import subprocess
import sys

from streamcert.targets.adapter import REFERENCE

how, trigger = [*sys.argv[1:], ""][:2]
out = sys.stdout.buffer


def note(pid):
    with open("pids.txt", "a") as file:
        print(pid, file=file)


def flood(stream):
    while True:
        stream.write(b"x" * 65536)


def hang_with_a_child():
    note(subprocess.Popen([sys.executable, "-c", "import signal; signal.pause()"]).pid)
    signal.pause()


def interrupt_the_harness():
    with open("harness.pid") as file:
        os.kill(int(file.read()), signal.SIGINT if how == "ctrl-c" else signal.SIGTERM)
    signal.pause()


def with_data(reply, text):
    reply["steps"][-1] = [{"index": 0, "status": "COMPLETED", "data": "DATA"}]
    return json.dumps(reply).encode().replace(b'"DATA"', text)


WAYS = {
    "hangs": lambda reply: hang_with_a_child(),
    "exits": lambda reply: sys.exit(0),
    "segfaults": lambda reply: ctypes.string_at(0),
    "floods-stdout": lambda reply: flood(out),
    "floods-stderr": lambda reply: flood(sys.stderr.buffer),
    "logs": lambda reply: b"\x1b[2Jparsing...\n" + json.dumps(reply).encode(),
    "nan": lambda reply: with_data(reply, b"NaN"),
    "overflow": lambda reply: with_data(reply, b"1e999"),
    "broken-utf8": lambda reply: with_data(reply, b'"\xff"'),
    "deep": lambda reply: with_data(reply, b"[" * 2000 + b"]" * 2000),
    "absurdly-deep": lambda reply: with_data(reply, b"[" * 200_000 + b"]" * 200_000),
    "swarms": lambda reply: with_data(reply, b"[" + b"{}," * 3_000_000 + b"{}]"),
    "wrong-id": lambda reply: {**reply, "id": 0},
    "no-end-step": lambda reply: {**reply, "steps": reply["steps"][:-1]},
    "flat-steps": lambda reply: {**reply, "steps": [{} for _ in reply["steps"]]},
    "throws": lambda reply: {"id": reply["id"], "error": "boom"},
    "ctrl-c": lambda reply: interrupt_the_harness(),
    "sigterm": lambda reply: interrupt_the_harness(),
}

note(os.getpid())
REFERENCE.start("envelopes", {})  # loads it before the hello, so that a short timeout will do for a run
for line in sys.stdin.buffer:
    message = json.loads(line)
    reply = (
        REFERENCE(message)
        if message["op"] == "run"
        else {"name": how, "window": int(os.environ.get("WINDOW", 1))}
    )
    if message["op"] == "run" and how in WAYS and trigger in "".join(message["chunks"]):
        print("last words", file=sys.stderr, flush=True)
        reply = WAYS[how](reply)
    out.write((reply if isinstance(reply, bytes) else json.dumps(reply).encode()) + b"\n")
    if how != "unflushed":
        out.flush()
    if how == "never-reads":
        signal.pause()
