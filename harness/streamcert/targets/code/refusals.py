"""Tells code that refuses a mode or an option from code that has a bug with it."""

import re
from collections.abc import Mapping

from partial_stream.values import Json
from streamcert.targets.protocol import thrown_type

_ONLY_OF_BUGS = ("AttributeError", "NameError", "UnboundLocalError", "IndexError", "ReferenceError")
_ENUMERATED = ("mode", "delta")
_UNSUPPORTED = re.compile("support|implement", re.IGNORECASE)


def refusal_in(answer: Json, options: Mapping[str, Json]) -> tuple[bool, bool]:
    """Returns whether the code refused these options, and whether it said that they are unsupported.

    Only the text of the exception tells a refusal from any other exception that the code raises on purpose.
    """
    if "error" not in answer:
        return False, False
    kind, words = thrown_type(answer.get("origin", "")), str(answer["error"]).partition(":")[2].lower()
    is_at_once = answer.get("has_begun") is False and kind not in _ONLY_OF_BUGS
    # Code may lack some values of a fixed set, or need another type. But it is a bug to call a valid path
    # invalid.
    asked = [name for name in options if name != "mode"] or ["mode"]
    asked = [name for name in asked if name in _ENUMERATED or kind == "TypeError"]
    named = [str(word) for name in asked for word in (name, options.get(name, name))]
    is_about_them = is_at_once and kind != "RuntimeError" and any(each.lower() in words for each in named)
    says_so = answer.get("is_deliberate") and (is_about_them or _UNSUPPORTED.search(words))
    is_unsupported = kind == "NotImplementedError" or bool(says_so)
    return is_at_once or is_unsupported, is_unsupported
