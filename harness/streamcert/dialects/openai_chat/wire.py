"""What the openai SDK needs of a chat completion's chunks (TRANS-13)."""

from partial_stream.events import NORMAL
from partial_stream.providers.fields import Fields, member, object_in, objects
from partial_stream.values import Json, compact
from streamcert.dialects.openai_chat import codes
from streamcert.dialects.wire import DONE, OpenAiRules

_CHUNK = "chat.completion.chunk"
_LACKS_OBJECT = f'a chunk lacks object: "{_CHUNK}"'
_START = 64  # Enough of a call's arguments to show a placeholder.


class OpenAiChatRules(OpenAiRules):
    member_missing, member_type = codes.CHUNK_MEMBER_MISSING, codes.CHUNK_MEMBER_TYPE

    def __init__(self, is_translated: bool, is_transcoded: bool) -> None:
        super().__init__(is_translated, is_transcoded)
        self._choices = 0
        self._calls: list[tuple[str, str]] = []  # The type of each, and the start of its arguments.
        self._lists: set[str] = set()  # The members of deltas that have held objects.
        self._has_role = self._has_finish = self._has_done = self._ends_in_usage = False

    def event(self, name: str, fields: Fields) -> None:
        has_object = fields.get("object") == _CHUNK
        is_chunk = has_object or any(map(_says_something, objects(fields, "choices")))
        self.check(
            has_object or not (is_chunk or fields.get("usage")), codes.CHUNK_WITHOUT_OBJECT, _LACKS_OBJECT
        )
        if is_chunk or fields.get("usage"):
            self._ends_in_usage = bool(fields.get("usage"))
        if not is_chunk:  # The SDK skips it, as it does Azure's filter results.
            return
        self.check(
            not name.startswith("thread."),
            codes.ASSISTANTS_EVENT_NAME,
            "an event is named as one of the Assistants API",
        )
        self.needs("a chunk", fields, choices=list)
        self.allows("a chunk", fields, moderation=dict)
        is_first = not self._choices
        for position, choice in enumerate(fields["choices"]):
            self.need(choice.get("index") is not None, codes.CHOICE_INDEX, "a choice has no index")
            self.needs("a choice", choice, index=int, delta=dict)
            index, following = choice["index"], position if is_first else self._choices
            self.need(
                index <= following,
                codes.CHOICE_INDEX,
                f"a choice has the index {index}, but {following} is next",
            )
            self._choices = max(self._choices, index + 1)
            self.allows("a choice", choice, logprobs=dict)
            self.allows("logprobs", member(choice, "logprobs", dict), content=list, refusal=list)
            if not index:
                self._has_finish |= bool(choice.get("finish_reason"))
                self._delta(choice["delta"])

    def _delta(self, delta: Fields) -> None:
        self.need(
            not isinstance(delta.get("content"), list), codes.CONTENT_NOT_TEXT, "content is not a string"
        )
        self._has_role |= bool(delta.get("role"))
        for entry in objects(delta, "tool_calls"):
            self._entry(entry)
        for name, value in delta.items():
            if name != "tool_calls" and isinstance(value, list) and value:
                self._list(name, value)

    def _list(self, name: str, items: list[Json]) -> None:
        """The SDK merges any list of objects that comes again, by the `index` of each."""
        is_indexed = [isinstance(item, dict) and type(item.get("index")) is int for item in items]
        is_merged = name in self._lists or any(isinstance(item, dict) and "index" in item for item in items)
        self.check(
            all(is_indexed) or not is_merged,
            codes.LIST_ENTRY_WITHOUT_INDEX,
            f"an entry of {name} has no index, by which the SDK merges them",
        )
        if any(isinstance(item, dict) for item in items):
            self._lists.add(name)

    def _entry(self, entry: Fields) -> None:
        index, following = entry.get("index"), len(self._calls)
        is_known = type(index) is int and index <= following
        self.need(
            is_known,
            codes.CALL_ENTRY_INDEX,
            f"a call has the index {compact(index)}, but {following} is next",
        )
        if entry["index"] == following:
            kind = "custom" if entry.get("type") == "custom" else "function"
            is_whole = entry.get("id") and entry.get("type") == kind and member(entry, kind, dict).get("name")
            self.check(
                is_whole, codes.CALL_ENTRY_INCOMPLETE, "the first entry of a call lacks its id, type or name"
            )
            self._calls.append((kind, ""))
        else:
            kind = self._calls[entry["index"]][0]
            is_named = entry.get("id") or member(entry, kind, dict).get("name")
            self.check(
                not is_named,
                codes.CALL_ENTRY_REPEATS_NAME,
                "a later entry of a call has an id or name, which the SDK joins to the first",
            )
            self.check(
                entry.get("type", kind) in (kind, None),
                codes.CALL_ENTRY_CHANGES_TYPE,
                "a later entry of a call has another type",
            )
        if kind == "function":
            self.needs("an entry of a call", entry, function=dict)
            text = entry["function"].get("arguments")
            self.need(not isinstance(text, dict), codes.ARGUMENTS_NOT_TEXT, "arguments is not a string")
            self._calls[entry["index"]] = kind, (self._calls[entry["index"]][1] + (text or ""))[:_START]

    def error(self, name: str, data: str) -> None:
        fields = object_in(data)
        has_reason = any(choice.get("finish_reason") == "error" for choice in objects(fields, "choices"))
        self.has_error = bool(fields.get("error")) or name == "error" or has_reason

    def done(self, data: str) -> None:
        self._has_done = data.startswith(DONE)

    def end(self, ending: str) -> None:
        if ending == "Error":
            return self.need_a_clear_error()
        self.check(self._has_role, codes.NO_ROLE, "no delta has a role")
        self.check(self._has_finish, codes.NO_FINISH_REASON, "there is no finish_reason")
        self.check(self._has_done, codes.NO_DONE, "there is no [DONE]")
        is_found = self._ends_in_usage or not self.has_usage
        self.check(
            is_found, codes.USAGE_NOT_LAST, "the usage is not in the last chunk, where the SDK takes it from"
        )
        for kind, start in self._calls if ending in NORMAL else ():
            if kind == "function":
                self.check_whole_arguments(start)


def _says_something(choice: Fields) -> bool:
    return any(member(choice, "delta", dict).values()) or any(
        map(choice.get, ("finish_reason", "text", "message"))
    )
