"""What the google-genai SDK needs of a stream (TRANS-7, TRANS-16). It validates each member that it knows."""

import re

from partial_stream.providers.fields import Fields, member, object_in, objects
from partial_stream.values import Json
from streamcert.dialects.gemini import codes
from streamcert.dialects.wire import DONE, WireRules

_BASE64 = re.compile(r"(?:[\w+/-]{4})*+(?:[\w+/-]{2}(?:==)?|[\w+/-]{3}=?)?", re.ASCII)
_TIME = re.compile(r"\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:?\d\d)?)?")
_NUMBER = (int, float)
# The type of each member, wherever it stands outside a call's arguments.
_TYPES: dict[str, type | tuple[type, ...]] = {
    **dict.fromkeys(("modelVersion", "responseId", "createTime", "role", "text", "thoughtSignature"), str),
    **dict.fromkeys(("name", "id", "jsonPath", "stringValue", "finishReason", "finishMessage"), str),
    **dict.fromkeys(("category", "probability", "severity", "modality", "trafficType", "mimeType"), str),
    **dict.fromkeys(("blockReason", "blockReasonMessage", "uri", "title", "license", "code", "data"), str),
    **dict.fromkeys(("serviceTier", "language", "outcome", "output", "fileUri", "continuationToken"), str),
    **dict.fromkeys(("thought", "willContinue", "boolValue", "blocked"), bool),
    **dict.fromkeys(("index", "startIndex", "endIndex"), int),
    **dict.fromkeys(("avgLogprobs", "numberValue", "probabilityScore", "severityScore"), _NUMBER),
    **dict.fromkeys(
        ("content", "functionCall", "args", "usageMetadata", "promptFeedback", "inlineData"), dict
    ),
    **dict.fromkeys(("citationMetadata", "groundingMetadata", "urlContextMetadata", "logprobsResult"), dict),
    **dict.fromkeys(("executableCode", "codeExecutionResult", "fileData"), dict),
    **dict.fromkeys(
        ("candidates", "parts", "partialArgs", "safetyRatings", "citationSources", "citations"), list
    ),
}
_BY_ENDING: dict[str, type] = {"okenCount": int, "TokensDetails": list}


class GeminiRules(WireRules):
    def __init__(self, is_translated: bool, is_transcoded: bool) -> None:
        super().__init__(is_translated, is_transcoded)
        self._is_in_a_call = False
        self._bare: str | None = None  # How the bare JSON begins.

    def line(self, line: str) -> None:
        if self._bare is not None or line.startswith("{"):
            self._bare = ((self._bare or "") + "".join(line[:99].split()))[:20]
            self.has_error = self._bare.startswith('{"error":')
        elif line:
            is_data = line.startswith("data: ") and line[6:].strip() != DONE
            self.check(is_data, codes.UNREADABLE_LINE, f"the SDK cannot read the line {line[:40]!r}")

    def event(self, name: str, fields: Fields) -> None:
        self.need(
            next(iter(fields), "") != "error",
            codes.EMPTY_ERROR_FIRST,
            "an empty error is the first member, on which the SDK raises",
        )
        for candidate in objects(fields, "candidates"):
            for part in objects(member(candidate, "content", dict), "parts"):
                if part.get("functionCall") is not None:
                    self._call(member(part, "functionCall", dict))
        self._members(fields)

    def _call(self, call: Fields) -> None:
        self.need(
            not isinstance(call.get("args"), str),
            codes.ARGS_AS_TEXT,
            "args is a string, which the SDK rejects",
        )
        self.check(call.get("name") or self._is_in_a_call, codes.CALL_WITHOUT_NAME, "a call has no name")
        self._is_in_a_call = bool(call.get("willContinue"))
        is_whole = not (call.get("partialArgs") or self._is_in_a_call)
        cause = "a call comes in pieces, which the SDK does not assemble"
        self.check(is_whole or not self.is_translated, codes.CALL_IN_PIECES, cause)

    def _members(self, fields: Fields) -> None:
        for name, value in fields.items():
            kind = _TYPES.get(name) or next(
                (kind for end, kind in _BY_ENDING.items() if name.endswith(end)), None
            )
            if value is None or (kind is None and name != "nullValue"):
                continue
            self.need(
                _fits(name, value, kind), codes.VALUE_REJECTED, f"the SDK rejects the value of {name}", name
            )
            for child in value if kind is list else [value] if kind is dict and name != "args" else ():
                self.need(
                    isinstance(child, dict),
                    codes.VALUE_REJECTED,
                    f"the SDK rejects an entry of {name}, which is not an object",
                    name,
                )
                self._members(child)

    def error(self, name: str, data: str) -> None:
        fields = object_in(data)
        is_first = next(iter(fields), "") == "error"
        self.need(
            is_first or not fields.get("error"),
            codes.ERROR_NOT_FIRST,
            "error is not the first member of its event, so the SDK misses it",
        )
        self.has_error = is_first

    def end(self, ending: str) -> None:
        if ending == "Error":
            self.need_a_clear_error()


def _fits(name: str, value: Json, kind: type | tuple[type, ...] | None) -> bool:
    if kind is None:
        return bool(value == "NULL_VALUE")
    if kind is int:  # It reads 1.0 and "1" as 1, and protobuf's JSON may write either.
        return bool(re.fullmatch(r"-?[0-9]+(\.0)?", str(value)))
    if not isinstance(value, kind):
        return False
    pattern = {"thoughtSignature": _BASE64, "data": _BASE64, "createTime": _TIME}.get(name)
    return not pattern or bool(pattern.fullmatch(str(value)))
