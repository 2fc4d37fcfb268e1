"""The formats in which providers stream an answer. Each is a module here with a `DIALECT` (see `base`)."""

from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING

from streamcert.common.schemas import define_names

if TYPE_CHECKING:
    from streamcert.dialects.base import Dialect

# If a capture fits two dialects equally well, it is read as the earlier one.
DIALECTS = (
    "openai-chat",
    "openai-responses",
    "anthropic",
    "gemini",
    "chat",
)
define_names("dialect", DIALECTS)


@cache
def all_dialects() -> dict[str, "Dialect"]:
    """Returns every dialect. They are loaded on first use, because most commands need none."""
    return {name: import_module(f"{__name__}.{name.replace('-', '_')}").DIALECT for name in DIALECTS}


def dialect_named(name: str) -> "Dialect":
    """Raises ValueError."""
    if name not in DIALECTS:
        raise ValueError(f"the dialect must be one of {', '.join(DIALECTS)}, not {name!r}")
    return all_dialects()[name]
