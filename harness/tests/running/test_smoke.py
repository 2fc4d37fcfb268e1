import pytest

from command_line import python, streamcert


def test_the_reference_speaks_the_protocol_in_every_suite(tmp_path):
    ran = streamcert("smoke", "--reference", cwd=tmp_path)
    assert (ran.status, "FAIL" in ran.out, "ok    transcode: a plain run" in ran.out) == (0, False, True)


@pytest.mark.parametrize(
    ("words", "advice"),
    [
        (["unflushed"], "flush stdout"),
        (["logs"], "Logs belong on stderr"),
        (["no-end-step"], "one for each chunk, and one for the end"),
        (["exits", "oops"], "Go on to the last chunk after an error"),
        (["exits", "x" * 999], "64 KiB"),
    ],
    ids=lambda value: value[0],
)
def test_a_usual_mistake_is_explained(tmp_path, monkeypatch, words, advice):
    monkeypatch.delenv("PYTHONUNBUFFERED", raising=False)
    ran = streamcert("smoke", "--exec", python("unruly.py", *words), "--timeout", 1, cwd=tmp_path)
    assert (ran.status, ran.out.count("FAIL")) == (1, 1)
    assert advice in ran.out
