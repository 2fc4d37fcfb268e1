"""The HTML pages, opened from a file in headless Chromium."""

import shutil

import pytest

import report_samples as samples
from report_samples import HOSTILE, sample
from streamcert.reports import html, matrix, wording
from streamcert.reports.plot import BOTTOM, LEFT, RIGHT, TOP, plot
from streamcert.reports.timeline import step_table

OFFLINE = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-quic",
    "--disable-sync",
]


@pytest.fixture(scope="module")
def browser():
    api = pytest.importorskip("playwright.sync_api", reason="needs playwright")
    chromium = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None)
    if not chromium:
        pytest.skip("needs chromium on PATH")
    with api.sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=["--disable-gpu", *OFFLINE])


@pytest.fixture
def visit(browser, tmp_path):
    """Opens a page, and fails the test if it logs an error, opens a dialog or asks for anything else."""
    file, pages, surprises = tmp_path / "page.html", [], []

    def open_page(source, **options):
        file.write_text(source, encoding="utf-8")
        pages.append(page := browser.new_page(offline=True, **options))
        for event in ("console", "pageerror", "dialog"):
            page.on(event, lambda what: surprises.append(what))
        page.on("request", lambda request: request.url == file.as_uri() or surprises.append(request))
        page.goto(file.as_uri())
        return page

    open_page.surprises = surprises
    yield open_page
    for page in pages:
        page.close()
    assert not surprises


def two_findings():
    """The first has an example in three chunks, which diverges after the last."""
    result = sample("corrupt late")
    result["findings"][0]["example"] = result["divergences"][0]
    return html.render(result)


def shown_kinds(page):
    return page.locator(".finding:visible .kind").all_inner_texts()


def test_a_timeline_opens_at_the_fault_and_steps(visit):
    page = visit(two_findings())
    first = page.locator(".timeline").first
    status, current = first.locator("output"), first.locator(".step.current")
    assert status.inner_text() == "after chunk 3: diverges"
    assert current.locator("mark").all_inner_texts() == ["c", "X"]
    first.get_by_role("button", name="Back").click()
    assert first.locator(".chunk.current").inner_text() == "b"
    assert '{"q":"ab"}' in current.locator(".actual").inner_text()
    assert first.locator(".step.ahead").count() == 2
    first.locator(".chunk").last.click()
    first.get_by_role("button", name="Next").click()
    assert status.inner_text() == "at the end"
    first.get_by_role("button", name="Go to the fault").click()
    assert status.inner_text() == "after chunk 3: diverges"


def test_the_keyboard_is_enough(visit):
    page = visit(two_findings())
    for key in ("j", "j", "k", "ArrowLeft", "ArrowLeft", "ArrowLeft", "ArrowRight"):
        page.keyboard.press(key)
    assert page.locator(".timeline output").first.inner_text() == "after chunk 2"
    page.keyboard.type("/numbers/one")
    assert shown_kinds(page) == ["late"]


def test_another_case_has_a_timeline_of_its_own(visit):
    page = visit(two_findings())
    page.locator(".cases > summary").first.click()
    case = page.locator(".cases li").first
    case.locator("summary").click()
    case.get_by_role("button", name="Back").wait_for()
    page.keyboard.press("ArrowLeft")
    assert case.locator("output").inner_text() == "after chunk 2"
    assert page.locator(".timeline output").first.inner_text() == "after chunk 3: diverges"


def test_filters_narrow_the_findings_and_a_link_gets_past_them(visit):
    page = visit(two_findings())
    assert shown_kinds(page) == ["corrupted", "late"]
    page.get_by_label("mode", exact=True).select_option("REALTIME")
    assert shown_kinds(page) == ["corrupted"]
    page.get_by_label("kind", exact=True).select_option("late")
    assert page.locator("#filters output").inner_text() == "0 of 2"
    page.locator("#clauses").get_by_role("link", name="late").click()
    assert shown_kinds(page) == ["corrupted", "late"]
    page.get_by_role("button", name="Close all").click()
    assert page.locator(".finding[open]").count() == 0


def test_the_theme_follows_the_system_until_it_is_switched(visit):
    page = visit(two_findings(), color_scheme="dark")
    red = "Number(getComputedStyle(document.body).backgroundColor.match(/\\d+/)[0])"
    assert page.evaluate(red) < 50
    page.get_by_role("button", name="Light").click()
    assert page.evaluate(red) > 200


@pytest.mark.parametrize("render", [html.render, lambda result: matrix.render_html([result, sample()])])
def test_hostile_text_stays_text_and_fits_a_phone(visit, render):
    page = visit(render(samples.hostile()), viewport={"width": 360, "height": 700})
    page.evaluate("document.querySelectorAll('details').forEach((each) => (each.open = true))")
    assert wording.visible(HOSTILE) in page.locator("main").inner_text()
    assert page.locator("img, [onerror], main script, a:not([href^='#'])").count() == 0
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_the_policy_stops_a_script_that_is_not_ours(visit):
    page = visit(two_findings().replace("<main>", "<main><script>document.title = 'ran'</script>"))
    assert page.title().startswith("toy 1.0: DIVERGED")
    assert "Content Security Policy" in visit.surprises.pop().text


def test_it_reads_without_scripts(visit):
    page = visit(two_findings(), java_script_enabled=False)
    assert '{"q":"abX"}' in page.locator(".diverges").first.inner_text()
    assert page.locator("button:visible").count() == 0


@pytest.mark.parametrize(
    ("make", "word", "remark"),
    [
        (sample, "PASSED", "certifies nothing, because it was filtered and quick"),
        (samples.baselined, "PASSED", "known from the baseline"),
        (samples.stale, "DIVERGED", "numbers/one ONE-BY-ONE: late"),
        (samples.unfinished, "UNFINISHED", "it was interrupted"),
        (samples.empty, "NOTHING CHECKED", "Covers nothing"),
    ],
)
def test_the_verdict_comes_with_its_limits(make, word, remark):
    page = html.render(make())
    assert f'<span class="verdict">{word}</span>' in page
    assert remark in page


def test_what_was_not_checked_has_a_line_of_its_own(visit):
    result = sample()
    result["covers"]["timing"] = False
    lines = visit(html.render(result)).locator("#verdict").inner_text().splitlines()
    assert sum(line.startswith("Not checked: timing") for line in lines) == 1


def test_growth_is_plotted_on_log_axes():
    middle = (LEFT + RIGHT) / 2
    assert plot(samples.GROWTH).lines == [
        [(LEFT, BOTTOM), (middle, (TOP + BOTTOM) / 2), (RIGHT, TOP)],
        [(middle, BOTTOM), (RIGHT, BOTTOM)],
    ]
    assert html.render({**sample(), "growth": samples.GROWTH}).count("<polyline") == 2
    assert "quadratic" in html.render({**sample(), "growth": [{**samples.GROWTH[0], "points": []}]})


def test_thousands_of_long_divergences_make_a_page_that_can_be_sent():
    page = html.render(samples.huge(findings=20, cases=150))
    assert len(page.encode()) < 4 << 20
    assert page.count("big/149 ") == 20


def test_a_long_timeline_keeps_the_steps_around_the_fault():
    shown = step_table(samples.huge(findings=1, cases=1)["divergences"][0], 16)
    assert [step.number for step in shown.steps if step.diverges] == [71]
    assert (shown.earlier + len(shown.steps) + shown.later, len(shown.steps)) == (101, 16)


def test_a_plain_parsers_last_answer_stands():
    divergence = sample("corrupt")["divergences"][0]
    divergence.update(suite="values", chunks=["[1,", "2,"], step=1, actual=[[{"value": [1]}], [], []])
    divergence["expected"] = [[{"value": [1]}], [{"value": [1, 2]}], [{"error": "cut short"}]]
    first, second, end = step_table(divergence, 16).steps
    assert (second.expected, second.actual) == (("[1", ",2", "]"), ("[1", "", "]"))
    assert (first.is_repeat, second.is_repeat) == (False, True)
    assert end.expected.before == "(the text is not JSON)"


def test_a_step_that_the_result_left_out_does_not_read_as_data():
    divergence = sample("corrupt")["divergences"][0]
    divergence["actual"][0] = ["…"]
    assert step_table(divergence, 16).steps[0].actual.before == "(too long to keep)"
