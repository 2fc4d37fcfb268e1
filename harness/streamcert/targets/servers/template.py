"""A template for a server's own request, with placeholders for the text and the options."""

import re
from collections.abc import Mapping
from urllib.parse import quote

from partial_stream.values import Json
from streamcert.common.errors import CannotRun
from streamcert.common.files import encode, loads

RAW, NONE = "raw", "none"
TEXT_PLACES = ("text", "chunks")
PLACE = re.compile(r"\{(mode|entity|schema|options|text|chunks)\}")
_FORM = "application/x-www-form-urlencoded"
_ANY_PLACE = re.compile(r"\{([A-Za-z_]+)\}")
_STRING_OR_PLACE = re.compile(rf'"(?:[^"\\]|\\.)*"|{PLACE.pattern}')

Values = Mapping[str, Json]  # A member or parameter whose placeholder has no value is left out.


class Template:
    def __init__(self, url: str, body: str) -> None:
        """Raises CannotRun."""
        self._url = url
        self._body = None if body in (RAW, NONE) else body
        self.places = frozenset(PLACE.findall(f"{url} {body}"))
        if unknown := [name for name in _ANY_PLACE.findall(f"{url} {body}") if name not in self.places]:
            known = "{mode}, {entity}, {schema}, {options}, {text} and {chunks}"
            raise CannotRun(f"{{{unknown[0]}}} is not a placeholder of a request; those are {known}")
        if set(PLACE.findall(url)) & set(TEXT_PLACES):
            raise CannotRun("{text} and {chunks} go in --body: a URL has no room for a long text")
        self._is_json = body.lstrip().startswith(("{", "[")) or bool(PLACE.fullmatch(body))
        self.content_type = "application/json" if self._is_json else _FORM if "=" in body else None
        if self._is_json:
            try:  # a place may stand in quotes or not
                self._tree = loads(
                    _STRING_OR_PLACE.sub(lambda found: f'"{found[0]}"' if found[1] else found[0], body)
                )
            except ValueError as error:
                raise CannotRun(
                    f"--body is not JSON, even with its placeholders filled in: {error}"
                ) from None
        elif self._body is not None and not self.content_type:
            raise CannotRun(f"--body takes raw, none, JSON or a form such as a={{text}}; not {body!r}")

    def is_in_a_query(self, place: str) -> bool:
        return place in PLACE.findall(self._url if self._is_json else f"{self._url} {self._body}")

    def path(self, path: str, values: Values) -> str:
        start, _, query = path.partition("?")
        return "?".join(filter(None, [_quoted(start, values), _query(query, values)]))

    def body(self, values: Values) -> bytes | None:
        if self._body is None:
            return None
        return (encode(_filled(self._tree, values)) if self._is_json else _query(self._body, values)).encode()


def _as_text(value: Json) -> str:
    return value if isinstance(value, str) else encode(value)


def _quoted(text: str, values: Values) -> str:
    return PLACE.sub(
        lambda found: quote(_as_text(values.get(found[1], "")), "", errors="surrogatepass"), text
    )


def _is_unfilled(part: Json, values: Values) -> bool:
    found = PLACE.fullmatch(part) if isinstance(part, str) else None
    return found is not None and found[1] not in values


def _query(query: str, values: Values) -> str:
    pairs = [pair for pair in query.split("&") if not _is_unfilled(pair.partition("=")[2], values)]
    return _quoted("&".join(pairs), values)


def _filled(tree: Json, values: Values) -> Json:
    if isinstance(tree, dict):
        return {key: _filled(item, values) for key, item in tree.items() if not _is_unfilled(item, values)}
    if isinstance(tree, list):
        return [_filled(item, values) for item in tree]
    if not isinstance(tree, str):
        return tree
    if whole := PLACE.fullmatch(tree):
        return values.get(whole[1])
    return PLACE.sub(lambda found: _as_text(values.get(found[1], "")), tree)
