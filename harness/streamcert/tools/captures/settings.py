"""The parser's options, as flags give them."""

from collections.abc import Iterable, Mapping
from pathlib import Path

from partial_stream import Parser
from partial_stream.values import Json
from streamcert.common.errors import CannotRun
from streamcert.common.files import loads, read_json
from streamcert.common.yamlfile import read_yaml


def parser_options(flags: Mapping[str, Json]) -> dict[str, Json]:
    """Returns the parser options that were given, except the mode."""
    options = {name: flags[name] for name in ("entity", "path", "delta", "input") if flags[name] is not None}
    if flags["schema"] is not None:
        options["schema"] = _read_schema(flags["schema"])
    if flags["choice"]:
        options["choices"] = dict(choice.partition("=")[::2] for choice in flags["choice"])
    _try(options, "bad options")
    return options


def _try(options: Mapping[str, Json], where: str) -> None:
    try:
        Parser(**options)
    except ValueError as error:
        raise CannotRun(f"{where}: {error}") from None


def other_options(pairs: Iterable[str]) -> dict[str, Json]:
    """Each is K=V, where V is JSON or else text."""
    options = {}
    for name, _, text in (pair.partition("=") for pair in pairs):
        try:
            options[name] = loads(text)
        except ValueError:
            options[name] = text
    return options


def _read_schema(text: str) -> Json:
    if text.lstrip().startswith("{") or text in ("true", "false"):
        try:
            return loads(text)
        except ValueError as error:
            raise CannotRun(f"--schema: not JSON: {error}") from None
    path = Path(text)
    schema = read_json(path) if path.suffix.lower() == ".json" else read_yaml(path).value
    if not isinstance(schema, dict | bool):
        raise CannotRun(f"{path}: it holds no schema, which is an object, true or false")
    _try({"schema": schema}, text)
    return schema
