"""A partial JSON parser of the usual home-made kind: it closes whatever is open, and hopes."""

import json
import re


def loads(prefix):
    closers = []
    for token in re.findall(r'"(?:[^"\\]|\\.)*+"?|[\[\]{}]', prefix):
        if token in "[{":
            closers.append("]" if token == "[" else "}")
        elif token in "]}":
            closers.pop()
    for end in range(len(prefix), 0, -1)[:200]:
        for quote in ("", '"'):
            try:
                return json.loads(prefix[:end].rstrip() + quote + "".join(reversed(closers)))
            except ValueError:
                continue
    return None
