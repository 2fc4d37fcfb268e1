"""The shape of what a parser returns (ENV-1)."""

from typing import Literal, NotRequired, TypedDict

from partial_stream.values import Json

Status = Literal["PARTIAL", "COMPLETED", "ERROR"]
Code = Literal["INVALID_JSON", "INVALID_SCHEMA"]


class EnvelopeError(TypedDict):
    code: Code
    message: str


Error = EnvelopeError  # Released programs may import it under this name.


class Envelope(TypedDict):
    index: int
    status: Status
    data: NotRequired[Json]
    entity: NotRequired[str]
    delta: NotRequired[list[dict[str, Json]]]
    error: NotRequired[EnvelopeError]
