"""OpenAI Responses (RESP-1 to RESP-8, TRANS-14)."""

from partial_stream.providers.openai_responses.decoder import ResponsesDecoder
from partial_stream.providers.openai_responses.encoder import ResponsesEncoder

__all__ = ["ResponsesDecoder", "ResponsesEncoder"]
