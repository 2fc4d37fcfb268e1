"""A few lines that repeat one run without streamcert, for a bug report."""

import re
from collections.abc import Iterable

from streamcert.cases.case import Run
from streamcert.cases.chunks import as_bytes, has_bytes, join
from streamcert.suites.hello import Hello
from streamcert.targets.code.call import CodeHello
from streamcert.targets.code.languages import JAVASCRIPT
from streamcert.targets.target import Target

Lines = list[str]
_EARLIER, _LATER = "an earlier run:", "the run that goes wrong:"
_AGAIN = "the same items, as they are now:"


def reproduction(
    target: Target, hello: Hello, run: Run, earlier: Run | None = None, shows_changes: bool = False
) -> str | None:
    """A program in the implementation's language that prints what it gives, if it is plain code.

    `earlier` is a run to make first. With `shows_changes`, every item is printed again at the end.
    """
    if not isinstance(hello, CodeHello):
        return None
    program = _JavaScript if hello.call.language is JAVASCRIPT else _Python
    return "\n".join(
        program(hello, run, shows_changes).lines(program(hello, earlier).body() if earlier else None)
    )


class _Program:
    def __init__(self, hello: CodeHello, run: Run, shows_changes: bool = False) -> None:
        self.shows_changes = shows_changes
        self.about, self.call, self.forms = hello.about, hello.call, hello.forms
        self.code = hello.expressions(run.options)
        self.literal = hello.call.language.literal
        self.are_bytes = self.call.takes_bytes or (self.call.style == "prefix" and has_bytes(run.chunks))
        self.chunks = [self.literal(as_bytes(chunk) if self.are_bytes else chunk) for chunk in run.chunks]
        self.text = self.literal(join(run.chunks))
        self.listed = f"[{', '.join(self.chunks)}]"

    def imports(self, body: Lines) -> Lines:
        used = set(re.findall(r"[\w$]+", "\n".join(body)))
        lines = [
            line for name, text in self.about["imports"].items() if name in used for line in text.split("\n")
        ]
        return [*self.about["prelude"], *dict.fromkeys(lines)]

    def awaited(self, name: str) -> str:
        return ("await " if f"await {name}" in self.forms else "") + str(self.code[name])


class _Python(_Program):
    def body(self) -> Lines:
        body = [f"parser = {self.awaited('make')}"] if self.call.make else []
        return [*body, *self.code.get("listen", []), *getattr(self, f"_{self.call.style}")()]

    def lines(self, earlier: Lines | None) -> Lines:
        body = self.body()
        if earlier:
            guarded = [
                "try:",
                *_indented(earlier),
                "except Exception as error:",
                '    print("raises", repr(error))',
            ]
            body = [f'print("{_EARLIER}")', *guarded, "", f'print("{_LATER}")', *body]
        if self.shows_changes:
            body += [f'print("{_AGAIN}")', "for item in given:", "    print(repr(item))"]
        head = self.imports(body)
        is_async = self.call.source == "async" or any("async" in form for form in self.forms.values())
        is_async |= any(name.startswith("await") for name in self.forms)
        if self.shows_changes:
            head += ["", "given = []", "", "def show(item=None, *_):", "    print(repr(item))"]
            head += ["    given.extend(item if isinstance(item, list) else [item])"]
        elif self.call.callbacks:
            head += ["", "def show(*given):", "    if given:", "        print(repr(given[0]))"]
        if self.call.callbacks and is_async:
            head += ["    return asyncio.gather()  # in case it is awaited"]
        if is_async:
            return [
                "import asyncio",
                *head,
                "",
                "async def main():",
                *_indented(body),
                "",
                "asyncio.run(main())",
            ]
        return [*head, "", *body]

    def _prefix(self) -> Lines:
        if len(self.chunks) == 1:
            return [f"prefix = {self.chunks[0]}", *self._taking("feed")]
        step = [
            "prefix += chunk",
            'print("text so far:", repr(prefix))',
            *self._guarded(self._taking("feed")),
        ]
        return [
            f"prefix = {b'' if self.are_bytes else ''!r}",
            f"for chunk in {self.listed}:",
            *_indented(step),
        ]

    def _push(self) -> Lines:
        step = ['print("chunk:", repr(chunk))', *self._guarded(self._taking("feed") + self._taking("read"))]
        end = ['print("end")', *self._taking("end"), *self._taking("read")] if self.call.end else []
        if not self.call.drain:
            return [f"for chunk in {self.listed}:", *_indented(step), *end]
        reader = ["async def read():", "    async for item in parser:", f"        {self._shown('item')}"]
        pause = "await asyncio.sleep(0.001)"
        reader += ["reader = asyncio.create_task(read())", f"for chunk in {self.listed}:"]
        return [*reader, *_indented([*step, pause]), *end, pause]

    def _pull(self) -> Lines:
        if not self.call.keeps_cuts:
            return [f"source = {self.text}", *self._taking("feed")]
        is_async = self.call.source == "async"
        step = [
            'print("chunk:", repr(chunk))',
            "yield chunk",
            *(["await asyncio.sleep(0.001)"] if is_async else []),
        ]
        source = [f"for chunk in {self.listed}:", *_indented(step), 'print("end")']
        start = ("async " if is_async else "") + "def chunks():"
        return [start, *_indented(source), "", "source = chunks()", *self._taking("feed")]

    def _taking(self, name: str) -> Lines:
        if name not in self.code:
            return []
        result, form = self.awaited(name), self.forms.get(name, "")
        if form.endswith("iterator"):
            return [f"{form.removesuffix('iterator')}for item in {result}:", f"    {self._shown('item')}"]
        return [self._shown(result) if name in self.call.returning else result]

    def _shown(self, expression: str) -> str:
        return f"show({expression})" if self.shows_changes else f"print(repr({expression}))"

    def _guarded(self, lines: Lines) -> Lines:
        """Catches errors, because a parser of values may refuse one prefix and accept the next."""
        handler = ["except Exception as error:", '    print("raises", repr(error))']
        return ["try:", *_indented(lines), *handler] if self.call.of_values else lines


class _JavaScript(_Program):
    def body(self) -> Lines:
        body = [f"const parser = {self.awaited('make')};"] if self.call.make else []
        body += [f"{statement};" for statement in self.code.get("listen", [])]
        return [*body, *getattr(self, f"_{self.call.style}")()]

    def lines(self, earlier: Lines | None) -> Lines:
        body, printing = self.body(), "console.dir(item, { depth: null })"
        if earlier:
            handler = ["} catch (error) {", '  console.log("throws", String(error));', "}"]
            guarded = ["try {", *_indented(earlier, 2), *handler]
            body = [f'console.log("{_EARLIER}");', *guarded, f'console.log("{_LATER}");', *body]
        show = [f"const show = (item) => {printing};"]
        if self.shows_changes:
            show = [
                "const given = [];",
                f"const show = (item) => (given.push(...[item].flat()), {printing});",
            ]
            again = [f'console.log("{_AGAIN}");', f"for (const item of given) {printing};"]
            body += ['process.once("beforeExit", () => {', *_indented(again, 2), "});"]
        return [*self.imports(body), "", *show, *body]

    def _prefix(self) -> Lines:
        if len(self.chunks) == 1:
            return [f"const prefix = {self.chunks[0]};", *self._taking("feed")]
        longer = "prefix = Uint8Array.of(...prefix, ...chunk);" if self.are_bytes else "prefix += chunk;"
        step = [longer, 'console.log("text so far:", prefix);', *self._guarded(self._taking("feed"))]
        return ['let prefix = "";', *self._for_each_chunk(step)]

    def _push(self) -> Lines:
        drain = (
            ["(async () => { for await (const item of parser) show(item); })();"] if self.call.drain else []
        )
        settle = ["await new Promise(setImmediate);"] if self.call.callbacks or drain else []
        taking = self._guarded(self._taking("feed") + self._taking("read"))
        step = [self._arrival, *taking, *settle]
        end = ['console.log("end");', *self._taking("end"), *self._taking("read")] if self.call.end else []
        return [*drain, *self._for_each_chunk(step), *end]

    def _pull(self) -> Lines:
        if not self.call.keeps_cuts:
            return [f"const source = {self.text};", *self._taking("feed")]
        is_async = self.call.source != "sync"
        step = [self._arrival, "yield chunk;"]
        step += ["await new Promise(setImmediate);"] if is_async else []
        source = [*self._for_each_chunk(step), 'console.log("end");']
        made = "ReadableStream.from(chunks())" if self.call.source == "stream" else "chunks()"
        start = ("async " if is_async else "") + "function* chunks() {"
        return [start, *_indented(source, 2), "}", f"const source = {made};", *self._taking("feed")]

    @property
    def _arrival(self) -> str:
        text = "String(Buffer.from(chunk))" if self.are_bytes else "chunk"
        return f'console.log("chunk:", JSON.stringify({text}));'

    def _for_each_chunk(self, step: Lines) -> Lines:
        return [f"for (const chunk of {self.listed}) {{", *_indented(step, 2), "}"]

    def _taking(self, name: str) -> Lines:
        if name not in self.code:
            return []
        result, form = self.awaited(name), self.forms.get(name, "")
        if form.endswith("iterator"):
            return [f"for {'await ' if form.startswith('async') else ''}(const item of {result}) show(item);"]
        return [f"show({result});" if name in self.call.returning else f"{result};"]

    def _guarded(self, lines: Lines) -> Lines:
        handler = ["} catch (error) {", '  console.log("throws", String(error));', "}"]
        return ["try {", *_indented(lines, 2), *handler] if self.call.of_values else lines


def _indented(lines: Iterable[str], width: int = 4) -> Lines:
    return [" " * width + line if line else line for line in lines]
