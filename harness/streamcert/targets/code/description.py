"""What a worker says of the code that it has loaded."""

from typing import Literal, NotRequired, TypedDict

from partial_stream.values import Json


class ParameterDescription(TypedDict):
    """A parameter."""

    name: str
    by: Literal["position", "keyword", "either", "rest"]
    required: NotRequired[bool]
    members: NotRequired[list[str]]  # of its enum
    fields: NotRequired[list["ParameterDescription"]]  # of an object of options
    holds_options: NotRequired[bool]  # Its default is `{}`, or the code reads an option from it.
    maker: NotRequired[str]  # the class of that object
    hooks: NotRequired[list[str]]  # names of callbacks that such an object may have


class EnumMember(TypedDict):
    enum: str
    name: str
    value: str | None


class CodeDescription(TypedDict):
    callee: str  # how a call spells it
    version: str | None
    is_class: bool
    parameters: list[ParameterDescription] | None  # None if it cannot be called
    keys_read: list[str]  # that its text looks up in one of its parameters
    declared: dict[str, Json]  # attributes that stand for fields of a hello
    members: list[EnumMember]
    file: str | None
    prelude: list[str]  # lines that the imports need
    imports: dict[str, str]  # the line for each name that a call may use


class ObjectDescription(TypedDict):
    """The object that a class or a factory function returns."""

    methods: dict[
        str, list[ParameterDescription]
    ]  # in either language, `__call__` and `__aiter__` are as in Python
    attributes: list[str]
    events: list[str]  # that it is seen to emit
