"""Envelopes from raw JSON that comes faster than its views can be written.

Each view repeats its entity, so a view for each block that is read would be quadratic. While one large entity
is open, blocks are joined until they are as large as it is. The views then add up to at most twice its size.
"""

import time
from collections.abc import Callable, Iterator
from typing import Any

from partial_stream.values import Chunk, Json

_LARGE = 64 * 1024
_SECONDS_A_BYTE = 1e-7  # to wait for more input: about as long as writing the view would take


class Pacer:
    def __init__(self, blocks: Iterator[Chunk], has_more: Callable[[float], bool]) -> None:
        self._blocks: Iterator[Any] = blocks
        self._has_more = has_more
        self._open = 0  # how much has been read since an entity was last finished
        self._shown = 0  # how much of that the last view stood for

    def chunks(self) -> Iterator[Chunk]:
        for block in self._blocks:
            blocks, size = [block], len(block)
            deadline = time.monotonic() + self._shown * _SECONDS_A_BYTE
            while (
                self._shown >= _LARGE and size < self._shown and self._has_more(deadline - time.monotonic())
            ):
                if not (block := next(self._blocks, block[:0])):
                    break
                blocks.append(block)
                size += len(block)
            self._open += size
            yield block[:0].join(blocks)

    def watch(self, envelopes: Iterator[Json]) -> Iterator[Json]:
        """Passes on the envelopes that the chunks give."""
        for envelope in envelopes:
            if envelope["status"] != "PARTIAL":
                self._open = self._shown = 0
            elif "data" in envelope:
                self._shown = self._open
            yield envelope
