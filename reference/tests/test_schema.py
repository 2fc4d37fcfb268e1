"""Validation: ECMA-262's patterns, the keywords that replace jsonschema's, and what would have hung."""

import json
import shutil
import subprocess
from random import Random

import pytest
from jsonschema import Draft202012Validator

from partial_stream import OptionError, Parser, parse
from partial_stream.schema import load_schema, validation
from partial_stream.schema.patterns import compile_pattern

EVIL = r"^(\w+\s?)*$"
SENTENCE = "An ordinary sentence that goes on for quite a while and then ends!"


def failure(schema, entity):
    return load_schema(schema).failure(entity)


def nested(wrap, value, depth):
    for _ in range(depth):
        value = wrap(value)
    return value


@pytest.mark.parametrize("engine", ["", "(?=)"], ids=["linear", "backtracking"])
@pytest.mark.parametrize(
    ("pattern", "matching", "other"),
    [
        ("^a$", "a", "a\n"),
        (r"^\d\w$", "1_", "٣é"),
        (r"^\s\S$", "\ufeff\x85", "\x85\ufeff"),
        ("^.$", "🚀", "\r"),
        ("^.$", "\ud83d", "\u2028"),
        (r"^\u00e9\ud83d\ude80\u{1F680}\x41\cJ\0$", "é🚀🚀A\n\0", "é"),
        (r"^[^\ud800-\udfff]$", "a", "\ud83d"),
        ("^[^][]?$", "\n", "ab"),
        (r"a\b", "aé", "ab"),
        (r"\B", "ab", "aéb"),
        (r"^[\w-.]+$", "a-.", "/"),
        (r"^[[:alpha:][\b]$", ":\b", "b\b"),
        (r"^[^\W\d]$", "a", "1"),
        (r"^\p{Letter}\P{L}\p{Script=Greek}$", "é1α", "é1a"),
        (r"^(?<x>a)?b\k<x>\1$", "b", "aba"),
        (r"(?<!a)b(?!c)", "b", "ab bc"),
        (r"^{id}\/a{2}$", "{id}/aa", "i/aa"),
        ("^a{1,2000}$", "a" * 2000, "a" * 2001),
    ],
)
def test_a_pattern_means_what_ecma_262_says(engine, pattern, matching, other):
    schema = {"pattern": engine + pattern}
    assert failure(schema, matching) is None
    assert "does not match" in failure(schema, other)


def test_a_pattern_from_a_python_model_still_runs():
    assert failure({"pattern": r"(?is)\A(?P<x>a).\Z"}, "A\n") is None


@pytest.mark.skipif(not shutil.which("node"), reason="Node is not installed")
def test_generated_patterns_match_as_in_javascript():
    random = Random(1)
    parts = [*"ab.^$|*+?é🚀-", "(a|)", "(?:", "(?=", "(?<!", ")", ")", "{2}", "[a-c]", r"[^\s]", r"[\D-]"]
    parts += [r"\b", r"\B", r"\d", r"\W", r"\S", r"\1", r"\.", r"\n", r"\u00e9", "[^]", "[]", r"\p{L}"]
    patterns = ["".join(random.choices(parts, k=random.randint(1, 5))) for _ in range(1000)]
    texts = ["".join(random.choices("aab1 \n\r-.é\u2003", k=random.randint(0, 4))) for _ in range(30)]
    script = """const [patterns, texts] = JSON.parse(require("fs").readFileSync(0));
        console.log(JSON.stringify(patterns.map(pattern => {
            try { return texts.map(text => new RegExp(pattern, "u").test(text)) } catch { return null }
        })))"""
    done = subprocess.run(["node", "-e", script], input=json.dumps([patterns, texts]).encode(), stdout=-1)
    valid = {each: due for each, due in zip(patterns, json.loads(done.stdout), strict=True) if due}
    assert len(valid) > 300
    for pattern, due in valid.items():
        search = compile_pattern(pattern)
        assert [bool(search(text, 10)) for text in texts] == due, pattern


@pytest.mark.parametrize(
    ("pattern", "words"),
    [
        ("(a", "missing )"),
        ("[a", "a [ begins nothing"),
        ("[z-a]", "range"),
        (r"\e", r"\e is no escape"),
        ("(?R)", "a ( begins nothing"),
        (r"\u{110000}", "not in range"),
        ("((a{1000}){1000}){1000}", "limit of 100,000"),
    ],
)
def test_a_pattern_that_cannot_be_run_is_refused(pattern, words):
    with pytest.raises(OptionError, match=r"pattern .* cannot be run") as refusal:
        Parser(schema={"items": {"patternProperties": {pattern: {}}}})
    assert words in str(refusal.value)


@pytest.mark.parametrize(
    ("schema", "entity"),
    [
        ({"pattern": EVIL}, SENTENCE),
        ({"additionalProperties": False, "patternProperties": {EVIL: {}}}, {SENTENCE: 1}),
        ({"unevaluatedProperties": False, "allOf": [{"patternProperties": {EVIL: {}}}]}, {SENTENCE: 1}),
        ({"propertyNames": {"pattern": EVIL}}, {SENTENCE: 1}),
        (
            {"$schema": "http://json-schema.org/draft-07/schema#", "items": {"$ref": "#"}, "pattern": EVIL},
            [SENTENCE],
        ),
    ],
)
def test_a_pattern_that_would_backtrack_for_ever_gets_its_answer(schema, entity):
    [envelope] = parse([json.dumps([entity])], schema=schema)
    assert envelope["error"]["code"] == "INVALID_SCHEMA"
    assert "cannot be checked" not in envelope["error"]["message"]


def test_backtracking_is_stopped_and_never_taken_for_a_mismatch():
    assert "past its limit" in failure({"not": {"pattern": "^(?=a)(a|aa)+$"}}, "a" * 100 + "!")


def test_a_recursive_union_does_not_double_at_each_level():
    kinds = [{"properties": {"child": {"$ref": "#"}, "kind": {"const": kind}}} for kind in "ab"]
    schema = {"oneOf": kinds, "unevaluatedProperties": False}
    good, bad = (nested(lambda child: {"child": child, "kind": "b"}, {"kind": k}, 60) for k in "bx")
    assert failure(schema, good) is None
    assert "not valid under any" in failure(schema, bad)


def test_what_still_doubles_is_stopped():
    again = {"$dynamicRef": "#node"}
    schema = {"$dynamicAnchor": "node", "items": again, "contains": again}
    assert "steps" in failure(schema, nested(lambda inner: [inner], 1, 60))


def test_the_search_for_a_zero_value_does_not_double_at_each_level():
    inner = {"properties": {"a": {"$ref": "#"}}}
    schema = {"type": "object", "$ref": "#/$defs/inner", "$defs": {"inner": inner}, **inner}
    assert load_schema(schema).zero(["a"] * 200) == {}


def test_unique_items_are_not_compared_in_pairs(monkeypatch):
    spelled = []
    monkeypatch.setattr(validation, "spelling", lambda value: spelled.append(value) or repr(value))
    assert failure({"uniqueItems": True}, [{"id": number} for number in range(500)]) is None
    assert len(spelled) == 500


@pytest.mark.parametrize(
    ("number", "factor", "holds"), [(19.99, 0.01, True), (19.995, 0.01, False), (10**400, 0.5, True)]
)
def test_a_multiple_is_exact(number, factor, holds):
    assert (failure({"multipleOf": factor}, number) is None) == holds


def test_a_message_keeps_its_cause_however_large_the_entity():
    assert failure({"maxItems": 1}, [0] * 1000).endswith("is too long")


def random_value(random, depth):
    if not depth or random.random() < 0.2:
        return random.choice([0, 1, 1.0, True, False, None, "a", "1"])
    values = [random_value(random, depth - 1) for _ in range(random.randrange(4))]
    return values if random.random() < 0.5 else dict(zip(random.sample("abc", 3), values, strict=False))


def random_schema(random, depth, references):
    if not depth or random.random() < 0.15:
        return random.choice([True, False, {"type": "number"}, {"required": ["a"]}, {"uniqueItems": True}])

    def inner():
        return random_schema(random, depth - 1, references)

    makers = {
        **dict.fromkeys(["additionalProperties", "unevaluatedProperties", "unevaluatedItems"], inner),
        **dict.fromkeys(["items", "contains", "not", "if", "then", "else"], inner),
        **dict.fromkeys(["allOf", "anyOf", "oneOf", "prefixItems"], lambda: [inner(), inner()]),
        **dict.fromkeys(["properties", "patternProperties"], lambda: {random.choice("ab"): inner()}),
        "dependentSchemas": lambda: {"c": inner()},
        "enum": lambda: [random_value(random, 1) for _ in range(6)],
        **dict.fromkeys(references, lambda: "#/$defs/shared"),
    }
    return {name: makers[name]() for name in random.sample(list(makers), 3)}


def test_the_keywords_judge_as_those_that_they_replace():
    random, verdicts = Random(1), []
    for _ in range(150):
        last = random.choice(["unevaluatedProperties", "unevaluatedItems"])
        parts = [random_schema(random, 2, ["$ref", "$dynamicRef"])]
        schema = {"allOf": parts, "$defs": {"shared": random_schema(random, 1, [])}, last: False}
        for entity in [random_value(random, 2) for _ in range(20)]:
            verdicts.append(Draft202012Validator(schema).is_valid(entity))
            assert (failure(schema, entity) is None) == verdicts[-1], (schema, entity)
    assert 0.2 < sum(verdicts) / len(verdicts) < 0.8
