"""UTF-16 surrogates, which JSON escapes and hosts such as JavaScript can cut apart."""

import re

SURROGATE = re.compile("[\ud800-\udfff]")


def join_pairs(text: str) -> str:
    """Each pair as one character. A surrogate with no partner stays."""
    if text.isascii() or not SURROGATE.search(text):
        return text
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "surrogatepass")


def concat(left: str, right: str) -> str:
    """Two strings as one, in which the halves of a surrogate pair that meet are one character."""
    if "\ud800" <= left[-1:] <= "\udbff":
        return left[:-1] + join_pairs(left[-1] + right)
    return left + right
