"""The title of a bug in reading JSON text, such as "a string that ends in a space comes late"."""

from collections.abc import Iterator

from streamcert.common.text import clipped
from streamcert.findings.triggers.base import LENGTH
from streamcert.findings.triggers.characters import BLAND, phrase
from streamcert.findings.triggers.json_shape import Shape, Token, Value
from streamcert.findings.triggers.titles import VERBS, listed, own_title
from streamcert.result.fingerprint import detail_of, name_of
from streamcert.suites.faults import HALF, Fault

# Whole statements, for differences that are not about one value.
_STATEMENTS = {
    ("corrupted", HALF): "a string shows half a character",
    ("invented", "key"): "a key is shown that is unfinished, or not in the text",
    ("corrupted", "entities"): "the wrong value is taken for the entities",
    ("invented", "entities"): "an entity is made up",
    ("rejected", "entities"): "the value at the path is not found",
    ("lost", "COMPLETED"): "an entity is never COMPLETED",
    ("status", "COMPLETED"): "an entity is never COMPLETED",
    ("late", "COMPLETED"): "an entity is COMPLETED late",
    ("early", "COMPLETED"): "an entity is COMPLETED too early",
    ("repeated", "COMPLETED"): "an entity is COMPLETED twice",
    ("repeated", "view"): "a view is sent again, unchanged",
    ("status", "PARTIAL"): "a PARTIAL is sent where none may be",
    ("status", "code"): "an error has the wrong code",
    ("status", "after error"): "envelopes follow INVALID_JSON",
    ("status", "before error"): "entities are sent although the text is invalid",
    ("accepted", "schema"): "INVALID_SCHEMA is not sent",
    ("rejected", "schema"): "an entity that fits the schema is refused",
    ("invented", "batch"): "the batch has more entities than the text",
    ("lost", "batch"): "the batch has fewer entities than the text",
    ("index", "order"): "entities are sent out of order",
    ("choice", "empty"): "empty views are sent only sometimes",
    ("malformed", "label"): "an envelope has the wrong `entity` label",
    ("malformed", "no delta"): "an envelope has no delta",
    ("malformed", "first delta"): "the first delta does not add the root",
    ("malformed", "delta"): "a delta is malformed, or cannot be applied",
    ("corrupted", "delta"): "a delta does not give the data",
}
_SUBJECTS = {
    "key": "a key",
    "key characters": "a key",
    "duplicate": "the value of a key that comes twice",
    "batch": "the batch",
    "answer": "an answer",
    "envelope": "an envelope",
    **{name: f"the `{name}` of an envelope" for name in ("index", "status", "data", "error", "entity")},
    **{name: f"an {name}" for name in ("INVALID_JSON", "INVALID_SCHEMA")},
    **{name: f"a {name}" for name in ("PARTIAL", "COMPLETED")},
}
_TYPES = {"[": "an array", "{": "an object", "string": "a string", "number": "a number"}
_PHRASES = {
    "minus": "a minus",
    "point": "a decimal point",
    "exponent": "an exponent",
    "sign": "a sign in its exponent",
    "zero": "a zero",
    "digits": "many digits",
    "gap": "whitespace beside a token",
    "leading-bom": "a byte order mark",
    "empty-key": "an empty key",
    "duplicate": "a key that comes twice",
    "deep": "deep nesting",
    "many": "many members",
    "long": "a great length",
}
_OF_VALUES = {
    "null": "`null`",
    "boolean": "a boolean",
    "empty-string": "an empty string",
    "empty": "an empty container",
}
_PLACES = {
    "comma": "after a comma",
    "colon": "after a key",
    "key": "inside a key",
    "string": "inside a string",
    "number": "in a number",
    "literal": "in a literal",
    "value": "after a value",
    "end": "after the document",
    "nothing": "at the start",
}
_AT_A_TIP = ("late", "retracted", "rejected")
_CUT_AT = {
    "escape": "a chunk ends inside an escape",
    "literal": "a chunk ends inside a literal",
    "number": "a chunk ends inside a number",
    "space": "a chunk ends beside whitespace",
}
_CUTS = {"cut-character": "a chunk ends inside a character", "empty-chunk": "a chunk is empty"}


def title(fault: Fault, traits: frozenset[str], shape: Shape, last: Token | None, at_tip: set[str]) -> str:
    """`last` is the text's last token, and `at_tip` has the traits of an open string's last character."""
    details = {name_of(each): detail_of(each) for each in sorted(traits)}
    statement = _statement(fault, traits, details, shape, last, at_tip)
    return statement + listed(" when ", _conditions(details, fault))


def _statement(
    fault: Fault,
    traits: frozenset[str],
    details: dict[str, str],
    shape: Shape,
    last: Token | None,
    at_tip: set[str],
) -> str:
    phrases: list[str | None] = [_PHRASES.get(name_of(each)) or phrase(each) for each in sorted(traits)]
    phrases = [each for each in phrases if each and each != "an escape"]
    if "escape" in details and (not phrases or details["escape"] in "/bfnrt"):
        beside = [each for each in phrases if each and each.startswith("an escaped ")]
        phrases = [*beside, f"the escape `\\{details['escape']}`"]
    elif details.get("escape") == "u":  # The same character passes if it is written as it is.
        phrases = [each and each.replace("a character ", "an escaped character ") for each in phrases]
    if "letter" in details or sum(name_of(each) in ("mark", "bracket", "comma") for each in traits) > 1:
        odd = (token for token in shape.of_type("key", "string") if token.text.strip('"' + BLAND))
        phrases = [f"the {token.type} {_quoted(clipped(token.text, 30))}" for token in odd] or phrases
    said = {"exponent": "sign" in details, "duplicate": fault.topic == "duplicate"}
    phrases = [each for each in phrases if each not in [_PHRASES[name] for name in said if said[name]]]
    if "option" in details:  # its schema or path may be why the text could not be made plainer
        phrases = []
    values = [_OF_VALUES[name] for name in details if name in _OF_VALUES and fault.kind != "malformed"]
    if fault.code.title:
        return own_title(fault) + listed(", given ", phrases + values)
    if fault.topic == "error" and fault.kind in ("accepted", "late"):
        verb = "gets its error late" if fault.kind == "late" else VERBS["accepted"]
        return f"{_invalid(details, phrases)} {verb}"
    if (
        fault.kind == "invented"
        and last
        and last.type == "literal"
        and last.text not in ("true", "false", "null")
    ):
        return "an unfinished literal is shown as another value"
    if (fault.kind, fault.topic) in _STATEMENTS:
        given = [] if fault.topic in (HALF, "key") else phrases + values
        return _STATEMENTS[fault.kind, fault.topic] + listed(", given ", given)
    subject, verb = _subject(fault, details, shape.value_at(fault.start), values), VERBS[fault.kind]
    if fault.kind == "corrupted" and fault.topic.endswith("characters"):
        verb = "loses characters"
    if "open-number" in details and last:
        return f"{subject} that ends in `{last.text[-1] if len(last.text) == 1 else last.text[-3:]}` {verb}"
    if last and last.text.endswith("\\") and "open-escape" in details:
        return f"{subject} that ends in a backslash {verb}"
    if (
        ending := listed(" that ends in ", map(phrase, sorted(at_tip - {"escape(u)"})), 1)
    ) and fault.kind in _AT_A_TIP:
        return f"{subject}{ending} {verb}"
    if quoted := next((each for each in phrases if each and each.startswith(f"the {subject[2:]} ")), None):
        return f"{quoted} {verb}"
    return f"{subject}{listed(' with ', phrases + [each for each in values if each != subject])} {verb}"


def _quoted(text: str) -> str:
    return text if "`" in text else f"`{text}`"


def _subject(fault: Fault, details: dict[str, str], value: Value | None, values: list[str]) -> str:
    if fault.topic in _SUBJECTS:
        return _SUBJECTS[fault.topic]
    if fault.kind == "rejected":
        if "invalid" in details:
            return "invalid text"
        if "bare" in details:
            return "a scalar at the root"
        return "a whole document" if fault.is_final else "an unfinished text"
    if fault.topic == "member" and value and value.key:
        return "a member"
    if value is None:
        return "a value"
    token = value.token
    return (
        values[0]
        if values and not value.children
        else _TYPES.get(token.text) or _TYPES.get(token.type, "a literal")
    )


def _invalid(details: dict[str, str], phrases: list[str | None]) -> str:
    if "invalid" not in details:
        is_cut_short = "cut-short" in details and not any(phrases)
        return "a text that is cut short" if is_cut_short else f"invalid text{listed(' with ', phrases)}"
    bad, place = details.get("bad"), _PLACES.get(details.get("bad-at", ""))
    if not bad and not place:
        return "invalid text"
    what = "junk" if not bad else f"`{bad}`" if "!" <= bad <= "~" else f"U+{ord(bad):04X}"
    return f"a text with a stray {what} {place or ''}".replace("a stray junk", "junk").rstrip()


def _conditions(details: dict[str, str], fault: Fault) -> Iterator[str]:
    if LENGTH in details:
        yield f"the text is {int(details[LENGTH]):,} characters long"
    if "bare" in details and fault.kind != "rejected":  # The subject of a refusal already says so.
        yield "the root is a scalar"
    if "stops-at" in details and fault.topic != "key":
        yield f"the text stops {_PLACES[details['stops-at']]}"
    yield from (text for name, text in _CUTS.items() if name in details)
    if "cut" in details and details.keys().isdisjoint(_CUTS):
        yield _CUT_AT.get(details.get("cut-at", ""), "it comes in several chunks")
    if "option" in details:
        yield f"the option `{details['option']}` is given"
    if "mode" in details and fault.topic != "batch":
        yield f"the mode is {details['mode']}"
