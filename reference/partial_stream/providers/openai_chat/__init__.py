"""OpenAI Chat Completions, and the servers that imitate it (OAI-1 to OAI-10, TRANS-13)."""

from partial_stream.providers.openai_chat.decoder import OpenAiChatDecoder
from partial_stream.providers.openai_chat.encoder import OpenAiChatEncoder

__all__ = ["OpenAiChatDecoder", "OpenAiChatEncoder"]
