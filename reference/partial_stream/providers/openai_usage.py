"""The token counts of the two OpenAI dialects (OAI-7, RESP-6)."""

from partial_stream.events import is_count
from partial_stream.providers.fields import Fields, count


def read_usage(usage: Fields, prompt: str, completion: str) -> tuple[int, int] | None:
    """The tokens read and written, if it has either. The names are those of the counts, less `_tokens`."""
    read, written = count(usage, f"{prompt}_tokens"), count(usage, f"{completion}_tokens")
    if read is None and written is None:
        return None
    read, written = read or 0, written or 0
    details = usage.get(f"{completion}_tokens_details")
    thinking = (details.get("reasoning_tokens") if isinstance(details, dict) else 0) or usage.get(
        "reasoning_tokens", 0
    )
    # OpenAI counts thinking inside what was written, and xAI beside it. Only the total tells which.
    if is_count(thinking) and usage.get("total_tokens") == read + written + thinking:
        written += int(thinking)
    return read, written
