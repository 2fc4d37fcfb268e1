"""OpenAI Chat Completions. `delta` and `finish_reason` at the top stand for the one choice."""

from collections.abc import Iterator

from partial_stream.providers.fields import Fields
from streamcert.dialects.filler import Filler, add_total, fill, objects, taken


class OpenAiChatFiller(Filler):
    def __init__(self) -> None:
        self._begun: set[str] = set()  # the choices that have had their role

    def events(self, event: Fields, is_alone: bool) -> Iterator[tuple[Fields, bool]]:
        """Adds the role as OpenAI does.

        It comes together with a first call, but in a separate chunk before a first text.
        """
        is_opening = fill(event.get("delta")).keys() & {"role", "tool_calls", "function_call"}
        if not (self._begun or is_alone or is_opening) and event.keys() & {"delta", "finish_reason"}:
            opening = {"delta": {"content": ""}}
            self.fill(opening)
            yield opening, True
        yield from super().events(event, is_alone)

    def fill(self, event: Fields) -> None:
        if choice := taken(event, "delta", "finish_reason"):
            event["choices"] = [choice]
        if "error" in event and "choices" not in event:
            fill(event["error"], message="", type="server_error", param=None, code=None)
            return
        fill(event, id="chatcmpl-1", object="chat.completion.chunk", created=1, model="m", choices=[])
        add_total(event.get("usage"), "total_tokens", "prompt_tokens", "completion_tokens")
        for choice in objects(event["choices"]):
            delta = fill(fill(choice, index=0, delta={}, finish_reason=None)["delta"])
            if str(choice["index"]) not in self._begun:
                self._begun.add(str(choice["index"]))
                fill(delta, role="assistant")
            for entry in objects(delta.get("tool_calls")):
                if name := fill(entry.get("function")).get("name"):
                    fill(entry, **taken(entry, "index", "id"), type="function")
                    fill(entry["function"], name=name, arguments="")
