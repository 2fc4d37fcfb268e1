"""The title of a bug in reading JSON text, such as "a string that ends in a space comes late"."""

from collections.abc import Iterator

from streamcert.common.text import clipped
from streamcert.judging.faults import HALF, Fault, Kind
from streamcert.judging.fingerprint import detail_of, name_of
from streamcert.shrinking.characters import PLAIN_LETTERS, phrase
from streamcert.shrinking.json_shape import JsonToken, JsonValue, Shape
from streamcert.shrinking.reducer import LENGTH
from streamcert.shrinking.titles import VERBS, listed, own_title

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

_LITERALS = ("true", "false", "null")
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
_KINDS_AT_THE_END = (Kind.LATE, Kind.RETRACTED, Kind.REJECTED)
_CUT_AT = {
    "escape": "a chunk ends inside an escape",
    "literal": "a chunk ends inside a literal",
    "number": "a chunk ends inside a number",
    "space": "a chunk ends beside whitespace",
}
_CUTS = {"cut-character": "a chunk ends inside a character", "empty-chunk": "a chunk is empty"}


def title(
    fault: Fault, traits: frozenset[str], shape: Shape, last: JsonToken | None, at_end: set[str]
) -> str:
    """Returns the title of a finding about a view.

    `last` is the text's last token, and `at_end` has the traits of an open string's last character.
    """
    details = {name_of(each): detail_of(each) for each in sorted(traits)}
    phrases = _trigger_phrases(fault, traits, details, shape)
    values = [_OF_VALUES[name] for name in details if name in _OF_VALUES and fault.kind != Kind.MALFORMED]
    if fault.kind == Kind.INVENTED and last and last.type == "literal" and last.text not in _LITERALS:
        statement = "an unfinished literal is shown as another value"
    elif fault.code.title:
        is_obvious = fault.subject in (HALF, "key")  # Their titles already imply the trigger.
        statement = own_title(fault) + listed(", given ", [] if is_obvious else phrases + values)
    elif fault.subject == "error" and fault.kind in (Kind.ACCEPTED, Kind.LATE):
        verb = "gets its error late" if fault.kind == Kind.LATE else VERBS[Kind.ACCEPTED]
        statement = f"{_invalid(details, phrases)} {verb}"
    else:
        subject = _subject(fault, details, shape.value_at(fault.start), values)
        described = _with_ending(subject, fault, details, last, at_end) or _with_triggers(
            subject, phrases + values
        )
        is_shorter = fault.kind == Kind.CORRUPTED and fault.subject.endswith("characters")
        statement = f"{described} {'loses characters' if is_shorter else VERBS[fault.kind]}"
    return statement + listed(" when ", _conditions(details, fault))


def _trigger_phrases(
    fault: Fault, traits: frozenset[str], details: dict[str, str], shape: Shape
) -> list[str]:
    if "option" in details:  # Its schema or path may be the reason why the text could not be made simpler.
        return []
    if "letter" in details or sum(name_of(each) in ("mark", "bracket", "comma") for each in traits) > 1:
        unusual = [token for token in shape.of_type("key", "string") if token.text.strip('"' + PLAIN_LETTERS)]
        if unusual:
            return [f"the {token.type} {_quoted(clipped(token.text, 30))}" for token in unusual]
    implied = {"escape": True, "exponent": "sign" in details, "duplicate": fault.subject == "duplicate"}
    escape = details.get("escape")
    named = {
        name_of(each): words
        for each in sorted(traits)
        if not implied.get(name_of(each))
        and (words := _PHRASES.get(name_of(each)) or phrase(each, escape == "u"))
    }
    if escape and (not named or escape in "/bfnrt"):
        return [
            *(named[name] for name in ("backslash", "quote") if name in named),
            f"the escape `\\{escape}`",
        ]
    return list(named.values())


def _with_ending(
    subject: str, fault: Fault, details: dict[str, str], last: JsonToken | None, at_end: set[str]
) -> str | None:
    """Describes the subject by its last characters, if they are the trigger."""
    if "open-number" in details and last:
        return f"{subject} that ends in `{last.text[-3:]}`"
    if "open-escape" in details and last and last.text.endswith("\\"):
        return f"{subject} that ends in a backslash"
    ending = listed(" that ends in ", map(phrase, sorted(at_end - {"escape(u)"})), 1)
    return subject + ending if ending and fault.kind in _KINDS_AT_THE_END else None


def _with_triggers(subject: str, phrases: list[str]) -> str:
    quoted = next((each for each in phrases if each.startswith(f"the {subject[2:]} ")), None)
    return quoted or subject + listed(" with ", (each for each in phrases if each != subject))


def _quoted(text: str) -> str:
    return text if "`" in text else f"`{text}`"


def _subject(fault: Fault, details: dict[str, str], value: JsonValue | None, values: list[str]) -> str:
    if fault.subject in _SUBJECTS:
        return _SUBJECTS[fault.subject]
    if fault.kind == Kind.REJECTED:
        if "invalid" in details:
            return "invalid text"
        if "bare" in details:
            return "a scalar at the root"
        return "a whole document" if fault.is_final else "an unfinished text"
    if fault.subject == "member" and value and value.key:
        return "a member"
    if value is None:
        return "a value"
    token = value.token
    return (
        values[0]
        if values and not value.children
        else _TYPES.get(token.text) or _TYPES.get(token.type, "a literal")
    )


def _invalid(details: dict[str, str], phrases: list[str]) -> str:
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
    if "bare" in details and fault.kind != Kind.REJECTED:  # The subject of a refusal already says so.
        yield "the root is a scalar"
    if "stops-at" in details and fault.subject != "key":
        yield f"the text stops {_PLACES[details['stops-at']]}"
    yield from (text for name, text in _CUTS.items() if name in details)
    if "cut" in details and details.keys().isdisjoint(_CUTS):
        yield _CUT_AT.get(details.get("cut-at", ""), "it comes in several chunks")
    if "option" in details:
        yield f"the option `{details['option']}` is given"
    if "mode" in details and fault.subject != "batch":
        yield f"the mode is {details['mode']}"
