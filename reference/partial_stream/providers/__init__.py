"""Provider dialects to stream events and back (spec/providers.md, spec/transcode.md)."""

from partial_stream.providers import anthropic, chat, gemini, openai_chat, openai_responses
from partial_stream.providers.decoding import Decoder
from partial_stream.providers.encoding import Encoder
from partial_stream.values import Chunk

__all__ = ["DIALECTS", "Decoder", "Encoder", "Transcoder", "decoder", "encoder"]

_CODECS: dict[str, tuple[type[Decoder], type[Encoder]]] = {
    "openai-chat": (openai_chat.OpenAiChatDecoder, openai_chat.OpenAiChatEncoder),
    "openai-responses": (openai_responses.ResponsesDecoder, openai_responses.ResponsesEncoder),
    "anthropic": (anthropic.AnthropicDecoder, anthropic.AnthropicEncoder),
    "gemini": (gemini.GeminiDecoder, gemini.GeminiEncoder),
    "chat": (chat.ChatDecoder, chat.ChatEncoder),
}
DIALECTS = tuple(_CODECS)


def _codec(dialect: str) -> tuple[type[Decoder], type[Encoder]]:
    if dialect not in DIALECTS:
        raise ValueError(f"the dialect must be one of {', '.join(DIALECTS)}, not {dialect!r}")
    return _CODECS[dialect]


def decoder(dialect: str) -> Decoder:
    return _codec(dialect)[0]()


def encoder(dialect: str) -> Encoder:
    return _codec(dialect)[1]()


class Transcoder:
    """Chunks of one dialect in, text of another out."""

    def __init__(self, source: str, target: str) -> None:
        self.decoder = decoder(source)
        self.encoder = encoder(target)

    def feed(self, chunk: Chunk) -> str:
        events = self.decoder.feed(chunk)
        return "".join(map(self.encoder.feed, events)) if events else ""

    def end(self) -> str:
        return "".join(map(self.encoder.feed, self.decoder.end())) + self.encoder.end()
