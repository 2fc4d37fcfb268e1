"""Probes for flags that do not fit an implementation, and would have it misjudged."""

from collections.abc import Callable
from contextlib import closing
from dataclasses import replace

from partial_stream.options import MODES
from streamcert.common.errors import CannotRun
from streamcert.suites import ENVELOPES_SUITE
from streamcert.suites.hello import Hello
from streamcert.targets.probing.modes import ModeIgnored, only_mode
from streamcert.targets.probing.samples import ARRAY, Behaviour, asking, has_no_data
from streamcert.targets.target import BRIEF_TIMEOUT, Target
from streamcert.targets.transports.base import Transport


def hello_if_it_works(target: Target) -> Hello | None:
    """Raises ModeIgnored."""
    try:
        with closing(replace(target, timeout=min(target.timeout, BRIEF_TIMEOUT)).connect()) as transport:
            return transport.hello()
    except ModeIgnored:
        raise
    except CannotRun:
        return None


def claims_every_mode(hello: Hello) -> bool:
    return hello.modes is None and ENVELOPES_SUITE in hello.suites


def with_modes_checked(
    target: Target, transport: Transport, hello: Hello, on_ignored: Callable[[str], None] = lambda cause: None
) -> Hello:
    """A hello that names no modes claims all five. This checks that the mode has any effect."""
    if not claims_every_mode(hello):
        return hello
    ask = asking(transport, min(target.timeout, BRIEF_TIMEOUT))
    if has_no_data(ask({"mode": MODES[0]}, ARRAY).reply):
        return hello  # The cases will show what is wrong.
    first = Behaviour(ask, {"mode": MODES[0]}, keeps_cuts=True)
    if not all(first.is_like(Behaviour(ask, {"mode": mode}, keeps_cuts=True)) for mode in MODES[:0:-1]):
        return hello
    cause = "it ignores the mode, which is in the `options` of the protocol's request."
    on_ignored(cause)
    return replace(hello, modes=(only_mode(target, first, cause),))
