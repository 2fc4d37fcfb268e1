"""Implementations with several of the zoo's faults at once."""

from streamcert.targets.adapter import Adapter
from zoo import CORRECT, Specimen

_SOUND = {cls for each in CORRECT if isinstance(each.start, type) for cls in each.start.__mro__}


def _overrides(specimen):
    """What its faulty classes define, and whether each calls on to the next class."""
    owned = (vars(cls).items() for cls in specimen.start.__mro__ if cls not in _SOUND)
    return {
        name: "super" in getattr(getattr(value, "__code__", None), "co_names", ())
        for items in owned
        for name, value in items
        if not name.startswith("__") or name == "__init__"
    }


def can_join(specimen, others):
    """Can it be mixed in without switching off one of the others?"""
    if not isinstance(specimen.start, type) or specimen.adapter.hello.keys() & {"modes", "choices"}:
        return False
    ours = _overrides(specimen)
    if any(
        not (ours[name] and calls_on)
        for other in others
        for name, calls_on in _overrides(other).items()
        if name in ours
    ):
        return False
    try:
        mixed([*others, specimen])
    except TypeError:  # their bases cannot be put in one order
        return False
    return True


def mixed(specimens):
    start = type("Mixed", tuple(each.start for each in specimens), {})
    features = sorted({feature for each in specimens for feature in each.adapter.hello["features"]})
    hello = {"name": "mixed", "suites": [specimens[0].suite], "features": features}
    return Specimen(
        "mixed", specimens[0].suite, None, Adapter(hello, lambda _, options: start(dict(options))), start
    )
