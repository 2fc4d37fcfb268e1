"""`streamcert parse`: raw JSON, or a provider's stream, to envelopes."""

from typing import Any

import click

from streamcert.cli import complain
from streamcert.cli.convert import SOURCE, stream_flag
from streamcert.cli.options import Command, ModeChoice

_PARSER_FLAGS = (
    click.option("--path", metavar="POINTER", help="Where the entities are, such as /colors."),
    click.option("--schema", metavar="FILE|JSON", help="For one entity: a JSON or YAML file, or JSON."),
    click.option("--entity", metavar="LABEL", help="The label of every envelope."),
    click.option("--delta", type=click.Choice(["none", "patch", "only"]), help="Send JSON Patch+ deltas."),
    click.option("--input", type=click.Choice(["json", "text"]), help="With text, it is all one string."),
    click.option("--choice", multiple=True, metavar="K=V", help="A choice, such as numbers=hold."),
    click.option("--text", is_flag=True, help="Of a provider's stream, only the text."),
    click.option("--call", metavar="N|NAME", help="Of a provider's stream, only this call, counted from 0."),
)


def parser_flags(command: Command) -> Command:
    for flag in reversed(_PARSER_FLAGS):
        command = flag(command)
    return command


def check_pick(flags: dict[str, Any], has_stream: bool) -> None:
    if flags["text"] and flags["call"] is not None:
        raise click.UsageError("give --text or --call, not both")
    if not has_stream and (flags["text"] or flags["call"] is not None):
        raise click.UsageError("--text and --call pick a part of a provider's stream, and none is given")


@click.command("parse")
@click.argument("file", default="-")
@click.option("--from", "source", type=SOURCE, help="FILE is a stream of this kind, not raw JSON.")
@click.option(
    "--mode", type=ModeChoice(), default="REALTIME", show_default=True, help="When to send envelopes."
)
@stream_flag
@parser_flags
@click.option("--sse", is_flag=True, help="Write server-sent events, not JSON lines.")
@click.option("--cut", type=click.IntRange(1, 1 << 20), metavar="N", help="Feed raw JSON N bytes at a time.")
@click.pass_context
def command(ctx: click.Context, /, file: str, source: str | None, mode: str, sse: bool, **flags: Any) -> None:
    """Turn JSON, or the JSON in a provider's stream, into envelopes, as it arrives.

    Without FILE, or with -, it reads stdin. With --from it parses each tool call's arguments, and the text
    unless that is prose beside a call. The exit status is 1 after any ERROR envelope, which a provider's own
    error gives too.
    """
    from streamcert.tools.captures.events import Events
    from streamcert.tools.captures.output import write_envelopes
    from streamcert.tools.captures.pacing import Pacer
    from streamcert.tools.captures.parsing import AnswerParser, Pick, parse_chunks
    from streamcert.tools.captures.settings import parser_options
    from streamcert.tools.captures.source import Capture
    from streamcert.tools.captures.unwrapping import final_messages, open_stream

    check_pick(flags, source is not None)
    if source and flags["cut"]:
        raise click.UsageError("--cut is for raw JSON; a provider's stream has its own cuts")
    if flags["stream"] and not source:
        raise click.UsageError("--stream picks one of a provider's streams; give --from too")
    options = {"mode": mode, **parser_options(flags)}
    with open_stream(file, source, flags["stream"]) if source else Capture(file) as capture:
        if source is None:
            pacer = Pacer(capture.chunks(), capture.has_more)
            chunks = capture.chunks(flags["cut"]) if flags["cut"] else pacer.chunks()
            has_error = write_envelopes(pacer.watch(parse_chunks(chunks, options)), sse)
            ctx.exit(1 if has_error else 0)
        events = Events(capture, source)
        is_text = flags["text"] or (flags["input"] == "text" and flags["call"] is None)
        parser = AnswerParser(options, Pick(is_text, flags["call"]))
        has_error = write_envelopes((envelope for event in events for envelope in parser.feed(event)), sse)
        for words in final_messages(events):
            complain(words)
    ctx.exit(1 if events.complaint or has_error else 0)
