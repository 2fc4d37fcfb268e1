import json
import sys
from itertools import accumulate

from closer import loads  # yours goes here


def step(prefix):
    try:
        return [{"value": loads(prefix)}]
    except Exception as error:
        return [{"error": repr(error)}]


def answer(message):
    if message["op"] == "hello":
        return {"name": "my-parser", "suites": ["values"]}
    return {"id": message["id"], "steps": [*map(step, accumulate(message["chunks"])), []]}


for line in sys.stdin:
    print(json.dumps(answer(json.loads(line))), flush=True)
