"""Generates the input of the suites whose stream is made of lines or events.

These are plain functions of a `Random`: a stream takes hundreds of draws, which are slow in Hypothesis,
and the harness shrinks by itself. Each keeps to what the spec settles, and to the extras that are claimed.
"""

from random import Random

from partial_stream.providers import DIALECTS
from streamcert.cases.case import Case
from streamcert.fuzz.streams.chat import chat_case
from streamcert.fuzz.streams.material import Dice
from streamcert.fuzz.streams.patch import patch_case
from streamcert.fuzz.streams.sse import sse_case
from streamcert.fuzz.streams.vendors import vendor_case
from streamcert.running.plan import Profile
from streamcert.targets.gateway.settings import GatewayHello


def generate(where: Profile, random: Random) -> Case:
    """A case with no expectations, in a chunk for each line or event."""
    hello, suite = where.hello, where.suite.name
    dice = Dice(random, hello.without, "bytes" in hello.features)
    dialects = hello.dialects or DIALECTS
    if isinstance(hello, GatewayHello):
        # A gateway is not asked to notice all that a decoder can.
        return vendor_case(Dice(random, hello.without | {"damaged"}, True), suite, hello.gateway.options)
    if suite == "providers":
        return vendor_case(dice, suite, {"dialect": dice.pick(*dialects)})
    if suite == "transcode":
        return vendor_case(dice, suite, {"from": dice.pick(*dialects), "to": dice.pick(*dialects)})
    return {"patch": patch_case, "sse": sse_case, "chat": chat_case}[suite](dice)
