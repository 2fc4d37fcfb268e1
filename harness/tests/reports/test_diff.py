"""`streamcert diff`. harness/peers has it on real releases."""

import json

import pytest

import report_samples as samples
from certifying import certified, changed
from in_process import invoke, saved
from report_samples import sample
from streamcert.reports.changes import changes
from zoo.envelope_parsers import Plain


@pytest.fixture
def diff(tmp_path):
    def run(old, new, *flags):
        files = [saved(tmp_path, json.dumps(result), name) for name, result in (("old", old), ("new", new))]
        return invoke("diff", *files, *flags)

    return run


def outcome(ran):
    return ran.exit_code, ran.output.splitlines()[-1]


def late():
    return sample("late")


def corrupt():
    return sample("corrupt")


def unlocked(result):
    """As the releases before lock files wrote it. Such a report is compared by its fingerprints."""
    return {name: value for name, value in result.items() if name != "lock"}


def recut():
    """With a divergence that only re-cutting shows."""
    result = sample("late", flags="")
    result["divergences"][0].update(cut="in two", runs=1)
    return unlocked(result)


def renamed(result):
    for finding in result["findings"]:
        finding["id"] += "x"
    for each in result["divergences"]:
        each["finding"] += "x"
    return result


def merged(faults="corrupt late", flags="--quick"):
    """As if the corruption were a further symptom of the lateness."""
    result = sample(faults, flags)
    worse, known = result["findings"]
    known["fingerprints"] += worse["fingerprints"]
    known["guarantees"][:0] = worse["guarantees"]
    result["findings"] = [known]
    for each in result["divergences"]:
        each["finding"] = known["id"]
    return result


def with_symptom(kind, guarantee, runs):
    """The corruption on every cut, and then with another symptom on some."""
    result = sample("corrupt", flags="")
    result["findings"][0].update(fingerprints=[f"{kind} value:"], guarantees=[guarantee])
    for each in result["divergences"]:
        each.update(kind=kind, runs=min(each["runs"], runs))
    return unlocked(result)


def numbers(faults=""):
    return sample(faults, "--quick -k numbers/")


def format_1(result):
    """Its findings are of one kind and clause each, as they were."""
    del result["selection"], result["verdict"]["guarantees"], result["verdict"]["requires"]
    for finding in result["findings"]:
        del finding["id"], finding["title"], finding["guarantees"], finding["fingerprints"]
    for each in result["divergences"]:
        del each["finding"]
    return {**unlocked(result), "format": 1}


@pytest.mark.parametrize(
    ("old", "new", "status", "last_line"),
    [
        (sample, sample, 0, "NOTHING NEW 0 unchanged."),
        (sample, corrupt, 1, "REGRESSED 1 lost, 1 new, 0 unchanged."),
        (corrupt, sample, 0, "NOTHING NEW 1 fixed, 0 unchanged."),
        (lambda: sample("corrupt late"), late, 0, "NOTHING NEW 1 fixed, 1 unchanged."),
        (late, samples.baselined, 0, "NOTHING NEW 1 unchanged."),
        (sample, samples.baselined, 1, "REGRESSED 1 lost, 1 new, 0 unchanged."),
        (late, lambda: renamed(late()), 0, "NOTHING NEW 1 unchanged."),
        (late, merged, 1, "REGRESSED 1 lost, 1 changed, 0 unchanged."),
        (merged, late, 0, "NOTHING NEW 1 partly fixed, 0 unchanged."),
        (late, lambda: sample("corrupt hostile crash"), 1, "REGRESSED 2 lost, 2 new, 1 hidden, 0 unchanged."),
        (recut, lambda: sample(flags=""), 0, "NOTHING NEW 1 fixed, 0 unchanged."),
        (
            lambda: with_symptom("rejected", "survives", 99),
            lambda: with_symptom("rejected", "survives", 1),
            0,
            "NOTHING NEW 1 partly fixed, 0 unchanged.",
        ),
        (
            lambda: with_symptom("rejected", "survives", 99),
            lambda: with_symptom("retracted", "steady", 1),
            0,
            "NOTHING NEW 1 partly fixed, 1 milder, 0 unchanged.",
        ),
        (
            lambda: with_symptom("rejected", "survives", 99),
            lambda: with_symptom("retracted", "steady", 99),
            1,
            "REGRESSED 1 lost, 1 changed, 0 unchanged.",
        ),
        (
            lambda: with_symptom("retracted", "steady", 99),
            lambda: with_symptom("rejected", "survives", 1),
            1,
            "REGRESSED 1 lost, 1 changed, 0 unchanged.",
        ),
        # A case was added.
        (numbers, corrupt, 1, "NEWLY SEEN 1 newly seen, 0 unchanged."),
        (lambda: numbers("late"), merged, 1, "NEWLY SEEN 1 newly seen, 0 unchanged."),
        (lambda: numbers("late"), late, 0, "NOTHING NEW 1 unchanged."),
        (corrupt, numbers, 0, "NOTHING NEW 1 not run again, 0 unchanged."),
        (
            late,
            lambda: sample(flags="--quick --mode REALTIME"),
            0,
            "NOTHING NEW 1 not run again, 0 unchanged.",
        ),
        (recut, sample, 0, "NOTHING NEW 1 not run again, 0 unchanged."),
        (recut, lambda: {**sample(flags=""), "seed": 1}, 0, "NOTHING NEW 1 not run again, 0 unchanged."),
        (late, samples.empty, 2, "INCOMPLETE 1 not run again, 0 unchanged."),
        (sample, samples.unfinished, 2, "INCOMPLETE 0 unchanged."),
        (samples.unfinished, sample, 2, "INCOMPLETE 0 unchanged."),
    ],
)
@pytest.mark.parametrize("stored", [dict, unlocked])
def test_each_finding_has_its_fate(diff, stored, old, new, status, last_line):
    assert outcome(diff(stored(old()), new())) == (status, last_line)


@pytest.mark.parametrize("formats", [(format_1, format_1), (format_1, dict), (dict, format_1)])
@pytest.mark.parametrize(
    ("old", "new", "status", "words"),
    [
        ("late", "late", 0, "NOTHING NEW 1 unchanged."),
        ("corrupt late", "late", 0, "NOTHING NEW 1 fixed, 1 unchanged."),
        ("late", "corrupt late", 1, "1 new, 1 unchanged."),
        ("late", "crash", 1, "REGRESSED"),
    ],
)
def test_format_1_compares_with_either(diff, formats, old, new, status, words):
    code, last_line = outcome(diff(formats[0](sample(old)), formats[1](sample(new))))
    assert (code, words in last_line) == (status, True)


def cover(result):
    return result["covers"]["suites"]["envelopes"]


def lose_a_mode(result):
    cover(result)["modes"].remove("REALTIME")
    result["checks"] = [check for check in result["checks"] if check["mode"] != "REALTIME"]


@pytest.mark.parametrize(
    ("edit", "words"),
    [
        (lose_a_mode, "It no longer has the mode REALTIME in envelopes."),
        (lambda r: r["covers"].update(features=[]), "It no longer has the feature path."),
        (lambda r: r["covers"].update(without=["quirks"]), "It no longer has the extra quirks."),
        (lambda r: r["covers"].update(timing=False), "Its timing can no longer be checked."),
        (lambda r: cover(r)["choices"].update(numbers="hold"), "was `prefix`, and is now `hold`."),
        (lambda r: cover(r).update(readings=["label"]), "It now needs the reading `label`"),
    ],
)
def test_what_is_lost_is_a_regression(diff, edit, words):
    old, new = sample(), sample()
    old["covers"]["features"] = new["covers"]["features"] = ["path"]
    edit(new)
    ran = diff(old, new)
    assert (outcome(ran), words in ran.output) == ((1, "REGRESSED 1 lost, 0 unchanged."), True)


def test_it_names_findings_and_what_else_changed(diff):
    new = late()
    new["implementation"]["version"] = "2.0\x1b[2J"
    [finding], lines = new["findings"], diff(sample(), new).output.splitlines()
    assert "implementation: toy 1.0 → toy 2.0⟨U+001B⟩[2J" in lines
    assert {"level: conformant → sound", "guarantee prompt: holds → broken"} <= set(lines)
    assert f"{finding['title']} [{finding['id']}]" in " ".join(" ".join(lines).split())
    assert "   In 1 case: numbers/one (ONE-BY-ONE)" in lines


def test_it_names_every_case_on_request(diff):
    old, new = sample(), samples.huge(findings=1, cases=12)
    assert "big/11" not in diff(old, new).output
    assert "big/11" in diff(old, new, "--all").output


def test_its_example_is_a_run_that_changed():
    """The shortest run of the symptom is the same in both reports, so it shows nothing about the change."""

    def spoiling(*lengths):
        def feed(self, chunk):
            envelopes = Plain.feed(self, chunk)
            return [each | {"index": 9} for each in envelopes] if len(chunk) in lengths else envelopes

        return certified(
            changed("envelopes", Plain, feed=feed), "literals/null-member-is-kept", modes=("REALTIME",)
        )

    old, new = spoiling(*range(3, 99)), spoiling(*range(99))
    for change in changes(old, new):
        assert (change.kind, len(change.evidence) > 0) == ("changed", True)
        assert all(min(map(len, each["chunks"])) < 3 for each in change.examples)
