"""Implementations with one realistic fault each, and correct ones that differ from the reference.

Every module here is loaded, and registers its own. A specimen is called with a run's options, as one dict,
and returns an object with `feed` and `end`:

    @faulty("sse", "corrupted")
    class StripsEverySpace(SseDecoder):
        def __init__(self, options): ...

    @correct("envelopes", features=["bytes"])
    def holds_numbers(options): ...

Further keywords go into its hello; by default it has every feature. test_zoo.py shows that the suite finds a
divergence of the given kind in each faulty one, and none in each correct one.
"""

import importlib
import pkgutil
from dataclasses import dataclass

from streamcert.cases.case import FEATURES
from streamcert.targets.adapter import Adapter

FAULTY = []
CORRECT = []
READERS = []  # each with the reading that it takes: correct, but faulty under --exact


@dataclass
class Specimen:
    name: str
    suite: str
    kind: str | None
    adapter: Adapter
    start: object


def _register(specimens, suite, kind, hello):
    def register(start):
        name = f"{suite}/{start.__name__}"
        greeting = {"name": name, "suites": [suite], "features": list(FEATURES), **hello}
        specimens.append(
            Specimen(name, suite, kind, Adapter(greeting, lambda _, options: start(dict(options))), start)
        )
        return start

    return register


def faulty(suite, kind, **hello):
    return _register(FAULTY, suite, kind, hello)


def reads(reading, kind, features=()):
    """For `envelopes`. The kind is that of its divergence when no reading is allowed."""

    def register(start):
        _register(found := [], "envelopes", kind, {"features": list(features)})(start)
        READERS.append((found[0], reading))
        return start

    return register


def correct(suite, **hello):
    return _register(CORRECT, suite, None, hello)


for _module in pkgutil.iter_modules(__path__):
    importlib.import_module(f"{__name__}.{_module.name}")
