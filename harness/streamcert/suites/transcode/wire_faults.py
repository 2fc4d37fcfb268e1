"""The rules that a transcoder's output breaks, as faults."""

import re
from collections.abc import Sequence

from partial_stream.values import Json
from streamcert.dialects.wire_checker import WireChecker
from streamcert.judging.faults import Fault

# Members whose values may differ from one run to the next: ids, times and the wording of errors.
_FREE_MEMBER = re.compile(
    r'"(\w*(?:id|Id)|created(?:_at)?|createTime|completed_at|message|system_fingerprint|obfuscation)"'
    r'\s*:\s*(?:"(?:[^"\\]|\\.)*"|[0-9.]+)'
)


def wire_faults(dialect: str, output: Sequence[str], source: str) -> list[Fault]:
    checker = WireChecker(dialect, source)
    checker.feed("".join(output))
    checker.end()
    faults = []
    for breach in checker.broken_rules:
        fault = Fault(breach.code, f"writes a stream in which {breach.message}")
        if breach.member:
            fault = Fault(breach.code, fault.message, subject=f"{fault.subject} {breach.member}")
        faults.append(fault.with_further(fault.differences * (breach.count - 1)))
    if checker.has_stopped:
        faults[-1] = faults[-1].with_further(unjudged(output))
    return faults


def unjudged(output: Sequence[str]) -> list[Json]:
    """Returns an output that could not be judged to its end, as one difference.

    Such output cannot be ranked as better or worse, so any change to it counts as a new difference.
    """
    lines = [
        (step, _FREE_MEMBER.sub(r'"\1"', line))
        for step, text in enumerate(output)
        for line in text.split("\n")
        if line.strip() and not line.startswith(("id:", ":"))
    ]
    return [lines]
