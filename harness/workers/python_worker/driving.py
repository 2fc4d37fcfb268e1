"""Makes the calls of one run, and notes what the implementation gives at each step.

A call is a few expressions, set out in `streamcert.targets.code.call`.
"""

from __future__ import annotations

import json
from collections.abc import AsyncIterator, Coroutine, Iterator
from functools import lru_cache
from typing import Any, Callable

from .plain import as_json
from .throws import origin, said, thrown

_STALLED = 0.5  # seconds
_TURNS = 10  # of the event loop, in which other tasks pass on what they have


class _NeedsLoop(BaseException):
    """asyncio is slow to load, so there is no event loop until the code is seen to want one."""


class _Done:
    """What a callback returns, in case it is awaited."""

    def __await__(self) -> Iterator[None]:
        return iter(())


class CallRunner:
    def __init__(self, names: dict[str, Any]) -> None:
        self.loop: Any = None
        self._names = names
        names["json"] = json
        self.compiled = lru_cache(maxsize=512)(self._compile)

    def run(self, message: dict[str, Any]) -> dict[str, Any]:
        reply: dict[str, Any] = self._finish(lambda: _Run(self, message).reply())
        return reply

    def make(self, expression: str) -> Any:
        return self._finish(lambda: _Run(self, {"call": {"make": expression}, "chunks": []}).make())

    def _compile(self, expression: str) -> Any:
        function = f"lambda parser, show, chunk=None, prefix=None, source=None, result=None: {expression}"
        return eval(compile(function, "<call>", "eval"), self._names)

    def _finish(self, start: Callable[[], Coroutine[Any, Any, Any]]) -> Any:
        if not self.loop:
            try:
                start().send(None)
            except StopIteration as finished:
                return finished.value
            except _NeedsLoop:
                import asyncio

                self.loop = asyncio.new_event_loop()
                asyncio.set_event_loop(self.loop)
        return self.loop.run_until_complete(self._watched(start()))

    async def _watched(self, work: Coroutine[Any, Any, Any]) -> Any:
        """If a task that it started dies, and leaves the rest waiting, that is a throw and not a hang."""
        import asyncio

        main = asyncio.ensure_future(work)
        started: list[asyncio.Task[Any]] = []

        def start(loop: Any, coroutine: Any, **options: Any) -> Any:
            started.append(asyncio.Task(coroutine, loop=loop, **options))
            return started[-1]

        self.loop.set_task_factory(start)
        try:
            while not (await asyncio.wait([main], timeout=_STALLED))[0]:
                for task in started:
                    if task.done() and not task.cancelled():
                        task.result()
            return main.result()
        finally:
            self.loop.set_task_factory(None)
            for task in (main, *started):
                task.cancel()


class _Run:
    def __init__(self, driver: CallRunner, message: dict[str, Any]) -> None:
        self._driver, self._message = driver, message
        self._call: dict[str, Any] = message["call"]
        self._chunks = _chunks(message["chunks"], self._call)
        self._of_values, self._is_quiet = self._call.get("values"), message.get("quiet")
        self._steps: list[list[Any]] = [[] for _ in range(len(self._chunks) + 1)]
        self._step = 0
        self._parser: Any = None
        self._has_begun = self._has_shown = False
        self._given: list[tuple[int, Any, Any]] = []  # each envelope's step, the thing itself, and its copy
        self._forms: dict[str, str] = {}  # how each expression's result had to be taken
        self._reported: BaseException | None = None  # to a callback

    async def reply(self) -> dict[str, Any]:
        reply: dict[str, Any] = {"id": self._message["id"]}
        try:
            await self.make()
            await {"prefix": self._prefixes, "push": self._push, "pull": self._pull}[self._call["style"]]()
            if self._reported:
                raise self._reported
        except Exception as error:
            self._check_loop(error)
            return {**reply, **thrown(error), "steps": self._steps, "has_begun": self._has_begun}
        reply["steps"] = self._steps
        changes = [[step, copy, now] for step, item, copy in self._given if (now := as_json(item)) != copy]
        if changes:  # ENV-6. Only the first is shown, so the others need only their step.
            reply["mutated"] = changes[0][0]
            reply["changes"] = changes[:1] + [[step, None, None] for step, _, _ in changes[1:]]
        return {**reply, "forms": self._forms} if self._message.get("probe") else reply

    async def make(self) -> Any:
        if self._call.get("make"):
            try:
                self._parser = await self._evaluate("make")
            except RuntimeError as error:
                self._check_loop(error)
                raise
        for statement in self._call.get("listen", ()):
            self._driver.compiled(statement)(self._parser, self._called_back)
        return self._parser

    async def _prefixes(self) -> None:
        prefix = self._chunks[0][:0] if self._chunks else ""
        parse = self._driver.compiled(self._call["feed"])
        for self._step, chunk in enumerate(self._chunks):  # noqa: B020
            prefix += chunk
            try:
                result = parse(self._parser, None, None, prefix)
                self._answer(await self._waited("feed", result) if hasattr(result, "__await__") else result)
            except Exception as error:
                self._refuse(error)

    async def _push(self) -> None:
        self._has_begun = True
        if self._call.get("drain"):  # its items are read while it is fed
            self._need_loop()
            self._driver.loop.create_task(self._take("drain", self._parser))
        for self._step, chunk in enumerate([*self._chunks, None]):  # noqa: B020
            try:
                for name in ("end" if chunk is None else "feed", "read"):
                    if self._call.get(name):
                        await self._take(name, await self._evaluate(name, chunk=chunk))
                    if self._driver.loop:
                        await self._settle()
            except Exception as error:
                if not self._of_values:
                    raise
                self._refuse(error)

    async def _pull(self) -> None:
        is_async = self._call["source"] == "async"
        if is_async:
            self._need_loop()
        source: Any = self._async_source() if is_async else self._source()
        if self._call["source"] == "text":
            source = (b"" if self._call.get("bytes") else "").join(self._chunks)
        try:
            result = await self._evaluate("feed", source=source)
            await self._take("feed", result)
        except Exception as error:
            if not (self._of_values and self._has_begun):
                raise
            self._refuse(error)

    def _source(self) -> Iterator[Any]:
        """An item belongs to the last chunk that was asked for."""
        self._has_begun = True
        for self._step, chunk in enumerate(self._chunks):  # noqa: B020
            yield chunk
        self._step = len(self._chunks)

    async def _async_source(self) -> AsyncIterator[Any]:
        for chunk in self._source():
            yield chunk
            await self._settle()

    async def _settle(self) -> None:
        """A task that reads ahead does not make the others late."""
        import asyncio

        if len(asyncio.all_tasks()) > 2:  # besides this one, and the one that watches it
            for _ in range(_TURNS):
                await asyncio.sleep(0)

    async def _evaluate(self, name: str, chunk: Any = None, source: Any = None) -> Any:
        result = self._driver.compiled(self._call[name])(self._parser, self._called_back, chunk, None, source)
        return await self._waited(name, result) if hasattr(result, "__await__") else result

    async def _waited(self, name: str, result: Any) -> Any:
        if not self._driver.loop and hasattr(result, "close"):
            result.close()  # or it warns that it was never awaited
        self._need_loop()
        self._forms[f"await {name}"] = "yes"
        return await result

    async def _take(self, name: str, result: Any) -> None:
        returns_items = name in self._call["returning"]
        if result is self._parser and name not in ("read", "drain"):  # for chaining
            return
        if hasattr(result, "__aiter__"):
            self._need_loop()
            self._forms[name] = "async iterator"
            async for item in result:
                self._show(item)
        elif hasattr(result, "__next__") or (hasattr(result, "__iter__") and _is_lazy(result)):
            self._forms[name] = "iterator"
            for item in result:
                self._show(item)
        elif returns_items and not (result is None and name == "end"):
            if isinstance(result, list):
                self._forms[name] = "list"
            self._show(result)

    def _called_back(self, *given: Any) -> _Done:
        if given:
            self._show(given[0])
        return _Done()

    def _show(self, item: Any) -> None:
        if self._of_values:
            if isinstance(item, Exception):
                self._refuse(item)
            elif item is not None or not self._has_shown or self._call["style"] == "pull":
                self._answer(item)  # otherwise None says that nothing is new
        elif isinstance(item, Exception):
            self._reported = self._reported or item
        elif type(item) in (list, tuple) or type(item).__name__ == "deque":
            for each in item:
                self._show(each)
        elif item is not None and not self._is_quiet:
            copy = as_json(item)
            self._steps[self._step].append(copy)
            self._given.append((self._step, item, copy))

    def _answer(self, result: Any) -> None:
        """Of several for one step, the last is what a reader is left with."""
        if self._call.get("refusal") and (refusal := self._of(result, "refusal")):
            self._steps[self._step] = [{"error": str(refusal)[:300]}]
            return
        value = self._of(result, "value") if result is not None and self._call.get("value") else result
        self._has_shown = self._has_shown or value is not None
        if type(value) is object:  # a mark for nothing
            self._steps[self._step] = [{"error": "no value"}]
        elif not self._is_quiet:
            self._steps[self._step] = [{"value": as_json(value)}]

    def _of(self, result: Any, name: str) -> Any:
        return result is not None and self._driver.compiled(self._call[name])(None, None, result=result)

    def _refuse(self, error: Exception) -> None:
        self._check_loop(error)
        self._steps[self._step] = [{"error": said(error)[:300], "origin": origin(error)}]

    def _check_loop(self, error: Exception) -> None:
        if isinstance(error, RuntimeError) and "no running event loop" in str(error):
            self._need_loop()

    def _need_loop(self) -> None:
        if not self._driver.loop:
            raise _NeedsLoop


def _is_lazy(result: Any) -> bool:
    """An object of the user's whose `__iter__` does the work, and not one that holds data."""
    return not hasattr(result, "__len__") and not hasattr(result, "model_dump")


def _chunks(wire: list[Any], call: dict[str, Any]) -> list[Any]:
    chunks = wire if set(map(type, wire)) <= {str} else [_chunk(chunk) for chunk in wire]
    if call.get("bytes") or (chunks is not wire and call["style"] == "prefix"):
        return [chunk.encode("utf-8", "surrogatepass") if type(chunk) is str else chunk for chunk in chunks]
    return chunks


def _chunk(chunk: Any) -> Any:
    return chunk if isinstance(chunk, str) else bytes.fromhex(chunk["hex"])
