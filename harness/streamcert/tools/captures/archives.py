"""The HTTP responses that a HAR file or a VCR cassette records."""

import base64
import json
import re
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

import yaml

from partial_stream.providers.fields import value_at
from partial_stream.values import Json
from streamcert.common.errors import CannotRun
from streamcert.common.files import loads
from streamcert.common.text import clipped
from streamcert.common.yamlfile import MAX_NESTING
from streamcert.tools.captures.source import BAD_BYTE, Capture

MAX_ARCHIVE = 64 << 20
_LISTS = "(?:http_)?interactions"
_JSON = re.compile(
    rf'\s*\{{\s*(?:"(?:version|recorded_with)"\s*:[^,]*,\s*)*"(?:log"\s*:\s*\{{|{_LISTS}"\s*:\s*\[)'
)
_YAML = re.compile(rf"(?:\s*(?:---|#|%|version:|recorded_with:).*\n)*\s*{_LISTS}:")
_MAY_BEGIN_ONE = re.compile(
    r'\s*(?:\{\s*\Z|\{\s*"(?:version|recorded_with)"|---|#|%|version:|recorded_with:)'
)


@dataclass(frozen=True)
class RecordedResponse:
    method: str
    url: str
    status: int
    media_type: str
    body: str

    def __str__(self) -> str:
        url = re.sub(r"(?<=//)[^/]*@|[?#].*", "", self.url)  # A key may be in either.
        return f"{self.method} {clipped(url, 90)}  {self.status or ''}  {len(self.body):,} characters"


def read_archive(capture: Capture) -> list[RecordedResponse] | None:
    """Returns None unless the capture is a HAR file or a cassette.

    Unlike a stream, such a file is read whole.
    """
    lines = (line[:200] for line in capture.preview() if not line.isspace())
    start = next(lines, "")
    if _MAY_BEGIN_ONE.match(start):
        start += "".join(islice(lines, 9))
    if not (_JSON.match(start) or _YAML.match(start)):
        return None
    try:
        text = _whole(capture)
        top = loads(text) if _JSON.match(start) else _load_yaml(text)
        del text
        entries = (
            value_at(top, "log", "entries")
            or value_at(top, "interactions")
            or value_at(top, "http_interactions")
        )
        return [_exchange(entry) for entry in entries] if isinstance(entries, list) else []
    except (ValueError, yaml.YAMLError, zlib.error) as error:
        cause = " ".join(str(error).replace('in "<unicode string>", ', "at ").split())
        raise CannotRun(
            f"{capture.name}: it is a HAR file or a cassette, but cannot be read: {cause}"
        ) from None


def _whole(capture: Capture) -> str:
    lines, size = [], 0
    for number, line in capture.take():
        lines.append(line)
        if (size := size + len(line)) > MAX_ARCHIVE:
            raise ValueError(f"it is larger than the limit of {MAX_ARCHIVE >> 20} MiB")
        if BAD_BYTE.search(line):
            raise ValueError(f"line {number} is not UTF-8; save the file as UTF-8")
    return "".join(lines)


def _exchange(entry: Json) -> RecordedResponse:
    """Reads one recorded response. Each recorder has its own names for the fields."""
    request, response = value_at(entry, "request"), value_at(entry, "response")
    codes = [
        value_at(response, *names) for names in (["status", "code"], ["status_code"], ["code"], ["status"])
    ]
    status = next((int(str(code)) for code in codes if re.fullmatch("[0-9]{3}", str(code))), 0)
    headers = value_at(response, "headers")
    types = (
        [headers[name] for name in headers if name.lower() == "content-type"]
        if isinstance(headers, dict)
        else []
    )
    url = value_at(request, "url") or value_at(request, "uri") or ""
    media_type = value_at(response, "content", "mimeType") or types
    return RecordedResponse(
        str(value_at(request, "method") or ""), str(url), status, str(media_type), _body(response)
    )


def _body(response: Json) -> str:
    holder = value_at(response, "body") or value_at(response, "content")
    body = value_at(holder, "string") or value_at(holder, "text") or holder
    if isinstance(packed := value_at(holder, "base64_string"), str):
        body = base64.b64decode(packed)
    elif value_at(holder, "encoding") == "base64" and isinstance(body, str):
        body = base64.b64decode(body)
    if isinstance(body, bytes):
        body = _unzipped(body).decode("utf-8", "surrogateescape")
    elif not isinstance(body, str) and value_at(response, "parsed_body"):
        body = json.dumps(response["parsed_body"], default=str)
    return body.removeprefix("\ufeff") if isinstance(body, str) else ""


def _unzipped(data: bytes) -> bytes:
    if not data.startswith((b"\x1f\x8b", b"\x78\x9c")):
        return data
    data = zlib.decompressobj(zlib.MAX_WBITS | 32).decompress(data, MAX_ARCHIVE + 1)  # gzip or deflate
    if len(data) > MAX_ARCHIVE:
        raise ValueError(f"a body unpacks to more than the limit of {MAX_ARCHIVE >> 20} MiB")
    return data


def _load_yaml(text: str) -> Json:
    """Loads a cassette, which has tags and binary data that `read_yaml` refuses."""
    events = yaml.parse(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    for event in events:
        if isinstance(event, yaml.NodeEvent):
            return _value(event, events, 0)
    return None


def _value(event: Json, events: Iterator[Json], depth: int) -> Json:
    if depth > MAX_NESTING:
        raise ValueError(f"nesting is deeper than the limit of {MAX_NESTING}")
    if isinstance(event, yaml.AliasEvent):  # Headers that repeat. None is followed, so none can expand.
        return None
    if isinstance(event, yaml.ScalarEvent):
        return _scalar(event)
    items = []
    while not isinstance(item := next(events), yaml.CollectionEndEvent):
        items.append(_value(item, events, depth + 1))
    if isinstance(event, yaml.SequenceStartEvent):
        return items
    return dict(zip(map(str, items[::2]), items[1::2], strict=True))


def _scalar(event: yaml.ScalarEvent) -> Json:
    if (event.tag or "").endswith("binary"):
        return base64.b64decode(event.value)
    if not event.style and re.fullmatch(
        r"null|true|false|-?(?:0|[1-9][0-9]{0,99})(?:\.[0-9]+)?", event.value
    ):
        return loads(event.value)
    return event.value
