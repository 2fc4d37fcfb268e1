import json
import sys

from partial_stream import Parser  # yours goes here


def answer(message):
    if message["op"] == "hello":
        return {"name": "my-parser", "version": "1.0", "features": ["entity", "path"]}
    try:
        parser = Parser(**message["options"])
        steps = [parser.feed(chunk) for chunk in message["chunks"]]
        return {"id": message["id"], "steps": [*steps, parser.end()]}
    except Exception as error:
        return {"id": message["id"], "error": repr(error)}


for line in sys.stdin:
    print(json.dumps(answer(json.loads(line))), flush=True)
