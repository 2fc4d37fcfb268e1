"""streamcert adapter"""

import sys

import click


@click.command("adapter")
def command() -> None:
    """Answer the adapter protocol with the reference, a message a line on stdin and stdout."""
    from streamcert.targets.adapter import REFERENCE, answer_lines

    answer_lines(REFERENCE, sys.stdin.buffer, sys.stdout.buffer)
