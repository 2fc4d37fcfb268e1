"""What in an input may bring a bug on, for each kind of input: its traits, and how to take them out."""

from functools import cache

from streamcert.findings.triggers.base import Triggers


@cache
def triggers_of(suite: str) -> Triggers:
    """Each is loaded only if its suite has a divergence."""
    if suite in ("envelopes", "values"):
        from streamcert.findings.triggers.json_text import JsonTextTriggers

        return JsonTextTriggers()
    if suite in ("patch", "chat"):
        from streamcert.findings.triggers.json_lines import JsonLinesTriggers

        return JsonLinesTriggers()
    if suite == "sse":
        from streamcert.findings.triggers.sse import SseTriggers

        return SseTriggers()
    from streamcert.findings.triggers.streams import StreamTriggers

    return StreamTriggers()
