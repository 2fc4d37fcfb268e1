"""The JSON lines chat protocol (spec/chat.md), as a provider's dialect."""

from collections.abc import Iterable, Iterator
from types import MappingProxyType

from partial_stream.providers.chat import ChatDecoder, ChatEncoder
from partial_stream.providers.fields import BrokenStream, Fields, object_in
from partial_stream.values import Chunk, Json
from streamcert.cases.random_source import KEYS, RandomSource
from streamcert.dialects.base import Dialect, Evidence
from streamcert.dialects.chat.generator import chat_lines
from streamcert.dialects.filler import Filler

_OWN_MEMBERS = {"context", "sessionState", "session_state"}


class ChatFiller(Filler):
    frame = "$data\n"


class Chat(Dialect):
    name = "chat"
    decoder, encoder = ChatDecoder, ChatEncoder
    is_sse, filler = False, ChatFiller
    clauses = MappingProxyType({"calls": "EVENT-16", "usage": "EVENT-10", "reason": "EVENT-17"})
    streams_arguments, has_context = False, True
    api_version = "/chat"

    def request(self, model: str, prompt: str, tools: list[Fields]) -> Json:
        return {"messages": [{"role": "user", "content": prompt}]}

    def generate(self, random: RandomSource) -> tuple[Chunk, ...]:
        random.odd_keys = KEYS  # JavaScript SDKs deliberately refuse keys that reach a prototype.
        return chat_lines(random)

    def recognise(self, event_type: str, fields: Fields, is_sse: bool) -> Evidence:
        if is_sse:
            return Evidence.NONE
        if "choices" in fields:  # The older form of a line is OpenAI's chunk with a context.
            choices = fields["choices"] if isinstance(fields["choices"], list) else []
            choice = choices[0] if choices and isinstance(choices[0], dict) else {}
            delta = choice["delta"] if isinstance(choice.get("delta"), dict) else {}
            if _OWN_MEMBERS & {*fields, *choice, *delta}:
                return Evidence.CERTAIN
        elif "type" not in fields and (fields.keys() & _OWN_MEMBERS or isinstance(fields.get("delta"), dict)):
            return Evidence.MEMBERS
        if fields.get("error") or fields.keys() >= {"code", "message"}:
            return Evidence.OWN_ERROR
        return Evidence.WEAK if "choices" in fields else Evidence.NONE

    def checked_lines(self, lines: Iterable[str]) -> Iterator[str]:
        """The protocol ignores unknown members, so any JSON lines would otherwise pass for an empty
        answer.
        """
        is_chat = None
        for line in lines:
            if not line.isspace() and (not is_chat or "tool_calls" in line):
                fields = object_in(line)
                parts = [fields, *(fields["choices"] if isinstance(fields.get("choices"), list) else [])]
                parts = [part for part in parts if isinstance(part, dict)]
                if any(
                    isinstance(part.get("delta"), dict) and part["delta"].get("tool_calls") for part in parts
                ):
                    raise BrokenStream(
                        "the line has a tool call, which chat does not: read it as openai-chat"
                    )
                is_chat = (
                    is_chat or not fields or any(part.keys() & {"delta", *_OWN_MEMBERS} for part in parts)
                )
            yield line
        if is_chat is False:
            raise BrokenStream("no line has a delta, a context or an error, so it is not a chat stream")


DIALECT = Chat()
