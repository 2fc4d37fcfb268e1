"""The SSE decoder inside the openai SDK. It is made for ordinary streams, so it claims no unusual ones."""

from sse_events import run_sdk_decoder
from stdio_loop import serve

serve(
    "openai",
    "openai._streaming",
    run_sdk_decoder,
    suite="sse",
    features=["bytes"],
    name="openai-sse",
    without=["damaged"],
)
