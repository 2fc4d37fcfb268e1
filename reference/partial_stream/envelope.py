"""The shape of what a parser returns (ENV-1)."""

from typing import Literal, NotRequired, TypedDict

from partial_stream.values import Json

Code = Literal["INVALID_JSON", "INVALID_SCHEMA"]


class Error(TypedDict):
    code: Code
    message: str


class Envelope(TypedDict):
    index: int
    status: Literal["PARTIAL", "COMPLETED", "ERROR"]
    data: NotRequired[Json]
    entity: NotRequired[str]
    delta: NotRequired[list[dict[str, Json]]]
    error: NotRequired[Error]
