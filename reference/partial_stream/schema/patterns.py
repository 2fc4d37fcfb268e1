"""A schema's patterns: ECMA-262's, with the `u` flag, on engines that cannot hang.

RE2 is linear. What it cannot run (a lookaround, a back reference, a count above 1,000) goes to `regex`, which
backtracks but can be stopped. Neither has ECMA-262's `$`, `.`, `\\s` or `\\u`, so each pattern is first
written again in the syntax that the two have in common.
"""

import re
from collections.abc import Callable, Iterator

import re2
import regex

from partial_stream.surrogates import join_pairs

# Is there a match in this text? It raises TimeoutError after so many seconds of the processor's.
Search = Callable[[str, float], object]

MAX_UNROLLED = 100_000  # `regex` writes out each repetition that a count requires

_ESCAPE = (
    r"\\u[dD][89abAB][0-9a-fA-F]{2}\\u[dD][c-fC-F][0-9a-fA-F]{2}|\\u[0-9a-fA-F]{4}|\\u\{[0-9a-fA-F]+\}"
    r"|\\x[0-9a-fA-F]{2}|\\0[0-7]{0,2}|\\c[a-zA-Z]|\\[pP]\{[\w=]+\}|\\."
)
_TOKEN = re.compile(
    rf"""(?P<set>\[(?:\\.|[^\]\\])*+\])
    | (?P<open>\((?:\?(?:i?:|[=!>]|<[=!]|P?<\w+>)|(?![?*])))
    | (?P<count>\{{(?:[0-9]+(?:,[0-9]*)?|,[0-9]+)\}})
    | (?P<reference>\\(?:[1-9][0-9]*|k<\w+>))
    | {_ESCAPE} | .""",
    re.VERBOSE | re.DOTALL,
)
_SET_MEMBER = re.compile(rf"({_ESCAPE}|.)(?:-({_ESCAPE}|.))?", re.DOTALL)
# Leading flags, \A and \Z mean nothing in ECMA-262, and are common in schemas made from Python models.
_FLAGS = re.compile(r"(?:\(\?[ims]+\))?")
_OPERATORS = {**{mark: mark for mark in "^|*+?)"}, r"\A": r"\A", r"\Z": r"\z", r"\z": r"\z", r"\b": r"\b"}
_CONTROLS = {"b": "\b", "f": "\f", "n": "\n", "r": "\r", "t": "\t", "v": "\v"}
_CLASSES = {  # the first and last character of each range, in order
    "d": "09",
    "w": "09AZ__az",
    "s": "\t\r  \xa0\xa0\u1680\u1680\u2000\u200a\u2028\u2029\u202f\u202f\u205f\u205f\u3000\u3000\ufeff\ufeff",
}


def compile_pattern(pattern: str) -> Search:
    """Raises ValueError if it is no pattern, or one that cannot be run."""
    common = "".join(_translated(pattern))
    options = re2.Options()
    options.log_errors, options.never_capture = False, True
    try:
        linear = re2.compile(_utf8(common), options)
    except re2.error:
        return _backtracking(common)
    return lambda text, seconds: linear.search(_utf8(text))


def _backtracking(common: str) -> Search:
    try:
        compiled = regex.compile(common.replace(r"\b", r"(?a:\b)").replace(r"\z", r"\Z"), regex.VERSION0)
    except regex.error as error:
        raise ValueError(error.msg) from None
    return lambda text, seconds: compiled.search(text, timeout=max(seconds, 0), concurrent=False)


def _utf8(text: str) -> bytes:
    return text.encode("utf-8", "surrogatepass")


def _translated(pattern: str) -> Iterator[str]:
    flags = found[0] if (found := _FLAGS.match(pattern)) else ""
    operators = {
        **_OPERATORS,
        r"\B": r"(?a:\B)",  # not for RE2, which would find one between the bytes of a character
        "$": "$" if "m" in flags else r"\z",
        ".": "." if "s" in flags else "[^\\n\\r\u2028\u2029]",
    }
    yield flags
    sizes, last = [0], 0  # unrolled: of each open group, and of the last atom
    for token in _TOKEN.finditer(pattern, len(flags)):
        text, kind = token[0], token.lastgroup
        if kind == "open":
            sizes.append(0)
            yield re.sub(r"\?<(?=\w)", "?P<", text)
            continue
        if kind == "count":
            least = int(text[1:-1].partition(",")[0] or 0)
            sizes[-1] += last * least
            yield text.replace("{,", "{0,")
        else:
            last = sizes.pop() if text == ")" and len(sizes) > 1 else 1
            sizes[-1] += last
            yield operators.get(text) or _atom(text, kind)
        if sizes[-1] > MAX_UNROLLED:
            raise ValueError(f"with its counts written out, it is longer than the limit of {MAX_UNROLLED:,}")


def _atom(text: str, kind: str | None) -> str:
    if text in ("(", "[", "\\"):
        raise ValueError(f"a {text} begins nothing that ECMA-262 has")
    if kind == "reference":  # to a group that has not matched, it matches nothing at all
        group = text.removeprefix("\\k<").strip("\\>")
        return rf"(?({group})\g<{group}>)"
    if kind != "set":
        return f"[{_members(text)}]"
    is_negated = text.startswith("[^")
    members = "".join(_range(*ends) for ends in _SET_MEMBER.findall(text[1 + is_negated : -1]))
    if not members:
        members, is_negated = "\\x00-\U0010ffff", not is_negated
    return f"[{'^' * is_negated}{members}]"


def _range(first: str, last: str) -> str:
    if not last:
        return _members(first)
    is_range = not any(re.match(r"\\[dwsp]", end, re.IGNORECASE) for end in (first, last))  # as in [\w-.]
    return _members(first) + ("-" if is_range else r"\x2d") + _members(last)


def _members(atom: str) -> str:
    """One character or escape, as it stands in a set."""
    letter = atom[1:2]
    if letter in ("p", "P") and len(atom) > 2:
        return atom
    if letter.lower() not in _CLASSES:
        return _literal(ord(_character(atom)))
    # Where each range begins, and where the gap after it does. The gaps are the ranges of \D, \W and \S.
    edges = [ord(end) + at % 2 for at, end in enumerate(_CLASSES[letter.lower()])]
    edges = edges if letter.islower() else [0, *edges, 0x110000]
    return "".join(f"{_literal(a)}-{_literal(b - 1)}" for a, b in zip(edges[::2], edges[1::2], strict=True))


def _character(atom: str) -> str:
    letter, rest = atom[1:2], atom[2:]
    if letter in ("u", "x") and rest:
        return join_pairs("".join(chr(int(digits, 16)) for digits in rest.strip("{}").split("\\u")))
    if letter == "c" and rest:
        return chr(ord(rest) % 32)
    if letter == "0":
        return chr(int(atom[1:], 8))
    if letter.isascii() and letter.isalnum() and letter not in _CONTROLS:
        raise ValueError(f"{atom} is no escape of ECMA-262")
    return _CONTROLS.get(letter, atom[-1])


def _literal(code: int) -> str:
    return f"\\x{code:02x}" if code < 128 else chr(code)
