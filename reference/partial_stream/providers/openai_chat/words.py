"""The names that the decoder and the encoder share."""

# What is kept as it came: of a delta, and of a chunk, where Perplexity repeats it in every one.
KEPT_OF_DELTA = (
    "annotations",
    "images",
    "executed_tools",
    "extra_content",
    "thinking_blocks",
    "reasoning_opaque",
)
KEPT_OF_CHUNK = ("citations", "search_results")
