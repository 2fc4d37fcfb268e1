"""The judges of `envelopes` and `values`, on generated documents and on replies written for them."""

import json
from dataclasses import replace
from itertools import pairwise, product
from random import Random

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from partial_stream.options import CHOICES, DEFERRED_MODES, MODES, VIEW_MODES
from streamcert.cases.case import FEATURES, Case, Mode
from streamcert.cases.chunks import as_bytes, from_wire, has_bytes, to_wire
from streamcert.cases.random_cuts import random_cuts
from streamcert.judging.faults import worst
from streamcert.judging.reply import Reply
from streamcert.judging.steps import drive
from streamcert.running.plan import Profile, profile
from streamcert.running.session import Session
from streamcert.suites import suite_named
from streamcert.suites.hello import Detected
from streamcert.suites.shared.partial_json.generator import json_cases
from streamcert.suites.shared.partial_json.limits import needs_limits
from streamcert.suites.shared.partial_json.timeline import Timeline
from streamcert.targets.adapter import REFERENCE, Adapter
from streamcert.targets.protocol import read_hello
from streamcert.targets.transports.direct import Direct
from test_parser_properties import texts as crowded_texts
from zoo import CORRECT, FAULTY
from zoo.envelope_parsers import FIXED_CHOICES, Plain
from zoo.value_parsers import Incremental

TIMINGS = ("steps", "order", "unknown cuts")
MIXES = [dict(zip(CHOICES, values, strict=True)) for values in product(*CHOICES.values())]
SPECIMENS = {each.name: each for each in CORRECT + FAULTY}
OURS = [each for each in CORRECT if each.suite in ("envelopes", "values")]


class Untimed(Direct):
    """As over HTTP without ids, or as a filter that reads its input in pieces of its own."""

    def __init__(self, answer, timing):
        super().__init__(answer)
        self.timing, self.keeps_cuts = timing, timing == "order"

    def send(self, request):
        message = request.message
        if not self.keeps_cuts:
            data = b"".join(map(as_bytes, from_wire(message["chunks"])))
            random = Random(json.dumps([message["options"], message["chunks"]]))
            places = sorted(random.choices(range(len(data) + 1), k=random.choice([0, 2, 50])))
            message = message | {"chunks": to_wire(data[a:b] for a, b in pairwise([0, *places, len(data)]))}
        super().send(request._replace(message=message))

    def receive(self, timeout):
        reply = super().receive(timeout)
        return replace(reply, steps=[reply.items], timing=self.timing)


def connect(adapter, timing="steps"):
    return Session(lambda: Direct(adapter) if timing == "steps" else Untimed(adapter, timing))


def with_choices(suite, mix):
    parser = type("Mixed", (Plain if suite == "envelopes" else Incremental,), {"own": mix})
    hello = {"name": "mixed", "suites": [suite], "features": FIXED_CHOICES}
    return Adapter(hello, lambda _, options: parser(options))


def examples(count):
    return settings(max_examples=count * max(settings().max_examples // 500, 1))  # more, if thorough


@st.composite
def crowded_cases(draw):
    """Duplicate keys and lone surrogates are common in these."""
    return Case("crowded", "envelopes", draw(random_cuts(draw(crowded_texts()), with_bytes=True)))


cases = json_cases("envelopes", frozenset(FEATURES)) | crowded_cases()


def runs(found, case):
    for mode in found.detected.modes:
        if found.suite.applies(case) and found.lacks(case, mode) in (None, "feature strict"):
            yield found.run(case, mode)


@pytest.fixture(scope="module")
def correct_ones():
    adapters = [(each.suite, each.adapter) for each in OURS]
    adapters += [(suite, with_choices(suite, mix)) for suite in ("envelopes", "values") for mix in MIXES]
    sessions = [
        (suite, connect(adapter, timing))
        for suite, adapter in adapters
        for timing in TIMINGS[: 3 if suite == "envelopes" else 2]
    ]
    return [(session, profile(session, suite_named(suite))) for suite, session in sessions]


def test_no_correct_implementation_is_accused(correct_ones):
    specimens = [each for each in correct_ones if each[0].hello.name != "mixed"]

    @examples(200)
    @given(cases, st.integers())
    def check(case, seed):
        random = Random(seed)
        for session, found in random.sample(specimens, 8) + random.sample(correct_ones, 6):
            for run in runs(found, case):
                assert not session.judge(run).faults, (session.hello.name, found.detected.choices, run.mode)

    check()


def test_every_mix_of_choices_is_detected(correct_ones):
    found = [each for session, each in correct_ones if session.hello.name == "mixed"]
    assert [each.detected.choices for each in found if each.suite.name == "envelopes"] == [
        mix for mix in MIXES for _ in TIMINGS
    ]
    # Without a schema, `zero` is `omit`; and a plain parser may show an empty view whatever its choice.
    for each, mix in zip([each for each in found if each.suite.name == "values"][::2], MIXES, strict=True):
        pending = mix["pending"].replace("zero", "omit")
        assert (each.detected.modes, each.detected.choices) == (
            VIEW_MODES,
            mix | {"pending": pending, "empty": "emit"},
        )


@pytest.mark.parametrize(
    ("name", "modes", "choices"),
    [
        ("values/Function", ("REALTIME",), {"numbers": "prefix"}),
        ("values/ReturnsEmptyObject", ("PROGRESSIVE",), {"containers": "hold"}),
        ("values/ShowsLiteralsAsStrings", ("REALTIME",), {"literals": "hold", "numbers": "prefix"}),
        ("envelopes/SendsAViewForEachCharacter", MODES, {"containers": "open", "literals": "first-letter"}),
        ("envelopes/LagsByAChunk", MODES, {"containers": "open", "numbers": "prefix"}),
    ],
)
def test_detection_is_not_misled(name, modes, choices):
    specimen = SPECIMENS[name]
    found = profile(connect(specimen.adapter), suite_named(specimen.suite))
    assert found.detected.modes == modes
    assert choices.items() <= found.detected.choices.items()


def right_run(suite, case, mode, mix=MIXES[0]):
    """A run, and the reference's reply to it."""
    found = Profile(suite_named(suite), read_hello(REFERENCE.hello), Detected((Mode(mode),), mix))
    run = found.run(case, mode)
    return run, drive(found.suite.start({**run.options, "choices": run.choices}), run.chunks)


def fault_in(run, steps, timing="steps"):
    suite = suite_named(run.suite)
    if timing == "steps":
        return worst(suite.faults(run, suite.expect(run), steps))
    return worst(suite.faults_untimed(run, suite.expect(run), Reply([Reply(steps).items], timing)))


def changes(envelope):
    """What may stand in an envelope's place, and is wrong at any step and under any cuts."""
    yield [envelope, envelope]
    yield [envelope | {"index": envelope["index"] + 1}]
    yield [envelope | {"entity": "another"}]
    yield [envelope | {"data": {"never": [envelope.get("data")]}}]
    if envelope["status"] != "PARTIAL":
        yield []
        yield [envelope | {"status": "PARTIAL"}]
    if envelope["status"] == "ERROR":
        other = {"INVALID_JSON": "INVALID_SCHEMA", "INVALID_SCHEMA": "INVALID_JSON"}[
            envelope["error"]["code"]
        ]
        yield [envelope | {"error": {"code": other, "message": "x"}}]


def spliced(steps, step, number, envelopes):
    return [
        *steps[:step],
        [*steps[step][:number], *envelopes, *steps[step][number + 1 :]],
        *steps[step + 1 :],
    ]


@examples(200)
@given(cases, st.sampled_from(VIEW_MODES + MODES), st.sampled_from(MIXES), st.integers())
def test_a_changed_envelope_is_a_fault(case, mode, mix, seed):
    run, steps = right_run("envelopes", case, mode, mix)
    places = [(step, number) for step, envelopes in enumerate(steps) for number in range(len(envelopes))]
    assume(places)
    step, number = Random(seed).choice(places)
    envelope = steps[step][number]
    for envelopes in changes(envelope):
        # Without steps, a view may be that of the next entity.
        is_moved_view = envelope["status"] == "PARTIAL" and envelopes[0]["index"] != envelope["index"]
        # And a view that comes twice may be a finer number (JSON-3).
        may_be_finer = (
            envelope["status"] == "PARTIAL" and envelopes[1:] and Timeline(run.chunks).refining_steps
        )
        for timing in TIMINGS[: 1 if is_moved_view or may_be_finer else 3]:
            assert fault_in(run, spliced(steps, step, number, envelopes), timing), (envelopes, timing)

    without = spliced(steps, step, number, [])
    if not has_leeway(run, envelope):
        assert fault_in(run, without)
        for other in {max(step - 1, 0), min(step + 1, len(steps) - 1)} - {step}:
            assert fault_in(run, spliced(without, other, len(without[other]), [envelope])), other


def has_leeway(run, envelope):
    """Might the spec let it come at another step (ERR-5, ERR-10, LIM-2; IN-4, VIEW-3)?"""
    if envelope["status"] == "ERROR":
        return run.mode in DEFERRED_MODES or has_bytes(run.chunks) or needs_limits(run.case)
    may_be_zero = any(as_bytes(chunk).endswith(b"-") for chunk in run.chunks)
    return envelope["status"] == "PARTIAL" and (may_be_zero or run.options.get("input") == "text")


@examples(200)
@given(cases, st.sampled_from(VIEW_MODES), st.sampled_from(MIXES), st.integers())
def test_a_changed_value_is_a_fault(case, mode, mix, seed):
    assume(suite_named("values").applies(case))
    run, steps = right_run("values", case, mode, mix)
    values = {step: items[0]["value"] for step, items in enumerate(steps) if items and items[0].get("value")}
    for step, value in Random(seed).sample(list(values.items()), min(len(values), 3)):
        assert not fault_in(run, spliced(steps, step, 0, [{"value": {"never": value}}])).is_sound
        if type(value) not in (int, float):  # VAL-3
            refused = fault_in(run, spliced(steps, step, 0, [{"error": "no"}]))
            assert refused.kind == "rejected" if refused else "proto" in Timeline(run.chunks).text  # VAL-5
            assert fault_in(run, spliced(steps, step, 0, [{"value": None}]))


@examples(200)
@given(cases, st.sampled_from(VIEW_MODES + MODES), st.sampled_from(MIXES), st.integers())
def test_late_and_repeated_envelopes_are_sound(case, mode, mix, seed):
    random = Random(seed)
    run, steps = right_run("envelopes", replace(case, options=without_deltas(case)), mode, mix)
    slow, waiting = [], []
    for envelopes in steps:
        waiting += [each for each in envelopes for _ in range(copies(each, random))]
        count = random.choice([0, 1, len(waiting)])
        slow.append(waiting[:count])
        waiting = waiting[count:]
    slow[-1] += waiting
    for timing in TIMINGS:
        fault = fault_in(run, slow, timing)
        assert not fault or fault.is_sound, (slow, timing)


def without_deltas(case):
    return {name: value for name, value in case.options.items() if name != "delta"}


def copies(envelope, random):
    return random.choice({"PARTIAL": [0, 1, 1, 2], "COMPLETED": [1, 1, 2], "ERROR": [1]}[envelope["status"]])


@examples(200)
@given(cases, st.sampled_from(VIEW_MODES), st.sampled_from(MIXES), st.integers())
def test_late_values_are_sound(case, mode, mix, seed):
    assume(suite_named("values").applies(case))
    run, steps = right_run("values", case, mode, mix)
    random, answers, reached, slow = Random(seed), [[]], 0, []
    for step in steps:
        answers.append(step or answers[-1])
        reached = random.randint(reached, len(answers) - 1)
        slow.append(answers[reached])
    fault = fault_in(run, [*slow[:-1], answers[-1]])
    assert not fault or fault.is_sound, slow


scalars = st.sampled_from([None, True, 0, 1, -1, 0.5, 1e400, 10**400, "", "a", "\ud800", "/a", "/0", "/-"])
anything = st.recursive(
    scalars,
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.sampled_from(["a", "b", ""]), inner),
)
operations = st.fixed_dictionaries(
    {"op": st.sampled_from(["add", "append", "move", "copy", "remove", "test"]) | anything},
    optional={"path": scalars, "from": scalars, "value": anything},
)
plausible = st.fixed_dictionaries(
    {"index": st.integers(0, 2), "status": st.sampled_from(["PARTIAL", "COMPLETED"]), "data": anything}
) | st.fixed_dictionaries(
    {
        "index": st.integers(0, 2),
        "status": st.just("ERROR"),
        "data": st.none(),
        "error": st.sampled_from(
            [{"code": code, "message": "x"} for code in ("INVALID_JSON", "INVALID_SCHEMA")]
        ),
    }
)
fields = st.dictionaries(
    st.sampled_from(["index", "status", "data", "entity", "delta", "error", "value"]),
    anything | st.lists(operations, max_size=2),
    max_size=2,
)
items = plausible | st.builds(dict.__or__, plausible, fields) | st.builds(dict, value=anything) | anything


@examples(200)
@given(cases, st.lists(items, min_size=1, max_size=4), st.integers())
def test_a_judge_never_raises(case, strays, seed):
    random = Random(seed)
    for name in ("envelopes", "values"):
        suite = suite_named(name)
        for mode in suite.modes if suite.applies(case) else ():
            run, steps = right_run(name, case, mode)
            for stray in random.sample(strays, random.randint(1, len(strays))):
                steps = spliced(steps, random.randrange(len(steps)), random.randrange(2), [stray])
            for timing in TIMINGS:
                fault = fault_in(run, steps, timing)
                assert not fault or (fault.message and 0 <= fault.step < len(steps))


def shown(view):
    return [{"index": 0, "status": "PARTIAL", "data": view}]


def completed(data):
    return [{"index": 0, "status": "COMPLETED", "data": data}]


def invalid(index=0, **more):
    error = {"code": "INVALID_JSON", "message": "x"}
    return [{"index": index, "status": "ERROR", "data": None, "error": error, **more}]


def verdict(suite, text, steps, options=(), mode="REALTIME"):
    found = Profile(suite_named(suite), read_hello(REFERENCE.hello), Detected((Mode(mode),)))
    fault = fault_in(
        found.run(
            Case("x", suite, tuple(text.split("|") if isinstance(text, str) else [text]), dict(options)), mode
        ),
        steps,
    )
    return fault and f"{fault.kind} {fault.clause}"


@pytest.mark.parametrize(
    ("text", "steps", "expected"),
    [
        ('{"a":1e999|9}', [invalid(), [], []], None),
        ('{"a":1e9|99}', [invalid(), [], []], "rejected JSON-1"),
        ('{"a":1,"b":1e99|9|}', [shown({"a": 1, "b": 1e99}), shown({"a": 1}), invalid(), []], None),
        ("[[1e99|9|]]", [shown([1e99]), shown([None]), invalid(), []], "accepted LIM-2"),
        ("\ufeff|1", [invalid(), [], []], "rejected IN-3"),
        ("[1,2]", [completed([1, 2]), []], "corrupted ENT-1"),
        ("[1]", [[], []], "lost ENT-1"),
        ('{"a":1}', [[], []], "lost ENV-3"),
        ('{"a":"x|\\"|"}', [shown({"a": "x"}), [], [], []], "lost ENV-3"),
        ('{"a":"x|\\"|y"}', [shown({"a": "x"}), shown({"a": 'x"'}), [], []], "lost ENV-3"),
        ('{"a":1}|x', [[], invalid(1), []], "lost ENV-3"),
        ('{"a":1}x', [invalid(1), []], "lost ERR-4"),
        ('{"a":1,|"b":2}', [shown({"a": 1, "b": 2}), completed({"a": 1, "b": 2}), []], "mutated ENV-6"),
        ('{"a":1,"b":|0}', [shown({"a": 1, "b": 0}), completed({"a": 1, "b": 0}), []], "invented VIEW-5"),
        (
            '{"a":1,|"a":|2}',
            [shown({"a": 1}), shown({"a": None}), completed({"a": 2}), []],
            "retracted JSON-5",
        ),
        ('{"a":" x|"}', [shown({"a": "x"}), completed({"a": " x"}), []], "corrupted JSON-2"),
    ],
)
def test_what_is_wrong_with_envelopes(text, steps, expected):
    assert verdict("envelopes", text, steps) == expected


@pytest.mark.parametrize(("empty", "expected"), [("emit", None), ("skip", "choice VIEW-8")])
def test_raw_text_has_an_empty_view_before_it_begins(empty, expected):
    options = {"input": "text", "choices": {"empty": empty}}
    assert verdict("envelopes", "|a", [shown(""), shown("a"), completed("a")], options) == expected


@pytest.mark.parametrize("timing", TIMINGS)
@pytest.mark.parametrize(("digit", "expected"), [("2", None), ("0", "MODE-3")])
def test_exact_decimals_make_a_new_view_that_a_double_cannot_tell(timing, digit, expected):
    run, steps = right_run(
        "envelopes", Case("x", "envelopes", ("[0.3333333333333332", "0", digit, "]")), "REALTIME"
    )
    assert fault_in(run, steps, timing) is None
    third = json.loads(f"0.33333333333333320{digit}")
    fault = fault_in(run, [shown(third), [], shown(third), completed(third), []], timing)
    assert (fault and fault.clause) == expected


@pytest.mark.parametrize(
    ("text", "mode", "steps", "expected"),
    [
        ('{"A":1,"a":2}', "REALTIME", [completed(1), []], "corrupted ENT-2"),
        ('{"A":[1],"a":[2]}', "BATCH", [[], completed([1])], "corrupted ENT-2"),
        ('{"A":1,"a":2}', "REALTIME", [completed(3), []], "corrupted JSON-3"),
        (
            '{"a":2}',
            "REALTIME",
            [[], invalid(error={"code": "INVALID_SCHEMA", "message": "x"})],
            "rejected ENT-2",
        ),
    ],
)
def test_a_path_that_leads_astray_is_named(text, mode, steps, expected):
    assert verdict("envelopes", text, steps, {"path": "/a"}, mode) == expected


@pytest.mark.parametrize(
    ("text", "options", "applies"),
    [
        ('{"a":{},"a":{"b":1}}', {"path": "/a/b"}, False),
        ('{"a":{"b":1},"a":{"b":2}}', {"path": "/a/b"}, True),
        ('{"a":{},"a":{}}', {"path": "/a/b"}, True),
        ("a", {"input": "text", "path": "/a"}, False),
        ("\ufeffa", {"input": "text"}, False),
    ],
)
def test_fuzzing_and_shrinking_keep_clear_of_what_is_left_open(text, options, applies):
    assert suite_named("envelopes").applies(Case("x", "envelopes", (text,), options)) == applies


def test_a_duplicate_key_takes_nothing_back_when_steps_are_unknown():
    case = Case("x", "envelopes", tuple('{"a":["",1],"a":[]}'))
    run, _ = right_run("envelopes", case, "REALTIME")
    sent = [*shown({"a": [""]}), *shown({"a": []}), *completed({"a": []})]
    assert fault_in(run, [sent], "order").is_sound


def test_a_placeholder_is_not_taken_for_the_value_of_a_later_duplicate():
    case = Case("x", "envelopes", ('{"a":5,"a":null}',), {"choices": {"pending": "null"}})
    run, _ = right_run("envelopes", case, "REALTIME")
    sent = [*shown({"a": None}), *shown({"a": 5}), *completed({"a": None})]
    assert fault_in(run, [sent], "unknown cuts") is None


@pytest.mark.parametrize(("index", "expected"), [(0, None), (1, None), (2, "index ENV-2")])
def test_a_batch_s_schema_error_has_the_entity_s_index_or_its_own(index, expected):
    error = {
        "index": index,
        "status": "ERROR",
        "data": None,
        "error": {"code": "INVALID_SCHEMA", "message": "no"},
    }
    options = {"schema": {"type": "string"}}
    assert verdict("envelopes", '["a",1,2]', [[], [error]], options, mode="BATCH") == expected


@pytest.mark.parametrize(
    ("batch", "expected"),
    [([{}, {"a": 1}], "invented MODE-6"), ([], "lost MODE-6"), ([[{"a": 1}]], "corrupted ENT-1")],
)
def test_what_is_wrong_with_a_batch(batch, expected):
    assert verdict("envelopes", '[{"a":1}]', [[], completed(batch)], mode="BATCH") == expected


def test_an_error_carries_no_delta():
    steps = [invalid(delta=[{"op": "add", "path": "", "value": None}]), []]
    assert verdict("envelopes", "x", steps, {"delta": "patch"}) == "malformed DELTA-1"


@pytest.mark.parametrize(
    ("text", "answers", "expected"),
    [
        ("n", ['""'], "late VAL-1"),
        ("[1]", ["null"], "lost VAL-1"),
        ("3|.", ["3", "null"], "retracted VIEW-10"),
        ('{"a":1,"b":2,"a', ['{"a":null,"b":2}'], "invented VIEW-1"),
        ('{"a":"x",|"a', ['{"a":"x"}', '{"a":null}'], "invented VIEW-1"),
        ('{"a":1,"a":|2}', ['{"a":"?"}', '{"a":2}'], "invented VIEW-5"),
        ('{"a":-|1}', ['{"a":"?"}', '{"a":-1}'], "invented VIEW-5"),
        ('{"a', ['["a"]'], "corrupted VIEW-6"),
        ("[null,t", ["[true]"], "lost JSON-4"),
    ],
)
def test_what_is_wrong_with_values(text, answers, expected):
    assert verdict("values", text, [*([{"value": json.loads(each)}] for each in answers), []]) == expected


def test_an_unfinished_duplicate_is_early_in_progressive():
    steps = [[{"value": {"a": 2}}], [], []]
    assert verdict("values", '{"a":1,"a":2|}', steps, mode="PROGRESSIVE") == "early VIEW-7"


@pytest.mark.parametrize("text", ["null", "true", "false", "3e+2", '"x"'])
def test_a_message_quotes_a_value_as_it_is_written(text):
    run, _ = right_run("values", Case("x", "envelopes", (f"[{text}]",)), "REALTIME")
    assert fault_in(run, [[{"value": [7]}], []]).message == f"shows 7 at /0, where the text has {text}"


def test_an_error_left_standing_is_a_refusal():
    assert verdict("values", " |x", [[{"error": "nothing yet"}], [], []]) is None


def test_a_character_that_is_cut_short_calls_for_no_refusal():
    assert verdict("values", b'["x\xc3', [[{"value": ["x"]}], []]) is None


def test_a_plain_parser_need_never_show_an_empty_view():
    options = {"choices": {"empty": "emit"}}
    assert verdict("values", "{|}", [[{"value": None}], [{"value": {}}], []], options) is None


@pytest.mark.parametrize(
    ("text", "answer", "expected"),
    [
        ('{"a":1,"__proto__":2}', {"error": "no"}, None),
        ('[{"constructor":{"prototype":1', {"error": "no"}, None),
        ('{"a":1,"__proto__', {"error": "no"}, "rejected VAL-2"),
        ('{"constructor":1,"prototype":2}', {"error": "no"}, "rejected JSON-1"),
        ('["__proto__"]', {"error": "no"}, "rejected JSON-1"),
        ('{"a":1,"__proto__":2}', {"value": {"a": 1}}, "lost JSON-4"),
    ],
)
def test_a_guard_of_prototypes_may_refuse_but_not_drop(text, answer, expected):
    assert verdict("values", text, [[answer], []]) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [('{"a":1,"b" ', None), ('{"a":1,"b":', "choice CHOICE-1"), ('{"a":1,"b":"', "late VAL-1")],
)
def test_a_placeholder_may_wait_for_the_colon(text, expected):
    options = {"choices": {"pending": "null"}}
    fault = verdict("values", text, [[{"value": {"a": 1}}], [{"error": "cut short"}]], options)
    assert fault == expected


@pytest.mark.parametrize(("refused_from", "expected"), [(1, None), (3, None), (4, "late VAL-4")])
def test_an_error_may_wait_for_the_end_of_its_token(refused_from, expected):
    steps = [[{"value": [0]}] if step < refused_from else [{"error": "no"}] for step in range(6)]
    assert verdict("values", "[0|0|7|,|1]", steps) == expected


def test_a_first_key_with_no_colon_leaves_nothing_to_show():
    assert verdict("values", '{"a"', [[{"error": "no"}], []], {"choices": {"pending": "null"}}) is None


def test_a_fault_inside_a_duplicate_is_no_retraction():
    run, steps = right_run("values", Case("x", "envelopes", ('{"a":1,"a":[', "t")), "REALTIME")
    faults = suite_named("values").faults(run, steps, [steps[0], [{"value": {"a": ["t"]}}], []])
    assert [fault.kind for fault in faults] == ["invented"]


def test_an_error_that_never_comes_is_not_also_late():
    run, steps = right_run("envelopes", Case("x", "envelopes", ("@", "{}")), "REALTIME")
    faults = suite_named("envelopes").faults(run, steps, [[], completed({}), []])
    assert [fault.kind for fault in faults] == ["accepted"]
