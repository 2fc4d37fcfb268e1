"""A shell command as a target: an adapter that speaks the protocol, or an ordinary filter."""

from typing import TYPE_CHECKING

from streamcert.common.errors import BadHello, CannotRun
from streamcert.targets.flags import MODE_NAMES, Flag, Group
from streamcert.targets.target import Target

if TYPE_CHECKING:
    from streamcert.suites.hello import Hello
    from streamcert.targets.transports.base import Transport


_NOT_AN_ADAPTER = (
    "The command must read the adapter protocol on stdin. "
    "To test a function or a class, use --function or --module FILE:NAME."
)


class CommandTarget(Target):
    kind = Flag(
        "exec",
        "exec",
        "CMD",
        "An adapter in any language: one message a line on stdin and stdout.",
        Group.TARGET,
    )

    def connect(self) -> "Transport":
        from streamcert.targets.transports.stdio import Stdio

        return Stdio(self.value, self.timeout, self.folder, self.import_path)

    def greet(self, transport: "Transport") -> "Hello":
        from streamcert.targets.probing.flag_check import with_modes_checked

        try:
            hello = transport.hello()
        except CannotRun as error:
            transport.close()
            if "{mode}" in self.value:
                cause = "a command with {mode} is a filter, not an adapter."
                raise self.as_kind(FilterTarget).wrong_flags(cause) from None
            _suggest(self.as_kind(FilterTarget), "a filter, not an adapter")
            if isinstance(error, BadHello):
                raise
            raise CannotRun(f"{error}\n{_NOT_AN_ADAPTER}") from None
        return with_modes_checked(self, transport, hello)


class FilterTarget(Target):
    kind = Flag(
        "pipe", "pipe", "CMD", "A filter from text to envelopes. {mode} in CMD is filled in.", Group.TARGET
    )
    flags = (MODE_NAMES,)

    def connect(self) -> "Transport":
        from streamcert.targets.commands.filter import Filter

        return Filter(self)

    def greet(self, transport: "Transport") -> "Hello":
        from streamcert.targets.probing.modes import NoEnvelopes

        try:
            return transport.hello()
        except NoEnvelopes:
            transport.close()
            _suggest(self.as_kind(CommandTarget), "an adapter, not a filter")
            raise


def _suggest(other: Target, what: str) -> None:
    """Raises WrongFlags if the command works as this other kind of target."""
    from streamcert.targets.probing.flag_check import hello_if_it_works
    from streamcert.targets.probing.modes import ModeIgnored

    try:
        works = hello_if_it_works(other)
    except ModeIgnored as error:
        raise ModeIgnored(f"the command is {what}; {error}") from None
    if works:
        raise other.wrong_flags(f"the command is {what}.") from None
