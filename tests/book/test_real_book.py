"""The checkout's own book. Each edition is built once, with warnings as errors."""

import ast
import json
import re
import threading

import pytest

import fingerflex_lib as ff
from fingerflex_lib.grading.execution.tools import READY_MADE
from tests.book.reading import all_text, bad_addresses, search, served, watched
from tests.book.samples import needs_the_extra, run_book
from tests.browsing import WIDTHS, faults_of, violations
from tests.helpers import ROOT
from tests.visitors import site_for

pytestmark = [needs_the_extra, pytest.mark.first]
LESSONS = sorted(ROOT.glob("solutions/[0-9][0-9]_*.ipynb"))
TALL_SLIDES = """() => [...document.querySelectorAll('section')]
    .filter(one => one.offsetHeight > innerHeight + 1).map(one => one.innerText.slice(0, 80))"""


def built(tmp_path_factory, answers):
    book = tmp_path_factory.mktemp("book")
    edition = [] if answers else ["--for-class"]
    done = run_book(book, "--root", ROOT, "--strict", *edition, whole_library=True)
    assert done.code == 0, done.err
    return book


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    return built(tmp_path_factory, answers=True)


@pytest.fixture(scope="module")
def class_book(tmp_path_factory):
    return built(tmp_path_factory, answers=False)


def cells(path):
    return ["".join(cell["source"]) for cell in json.loads(path.read_text("utf-8"))["cells"]]


def long_lines(texts):
    lines = {" ".join(line.split()) for text in texts for line in text.splitlines()}
    return {line for line in lines if len(line) > 30}


def test_every_link_leads_somewhere_and_nothing_is_left_out(book, class_book):
    for edition in (book, class_book):
        assert bad_addresses(edition) == []
        for path in ROOT.glob("docs/*.md"):
            assert (edition / "docs" / f"{path.stem}.html").exists()
    for path in LESSONS:
        assert cells(book / "notebooks" / path.name) == cells(ROOT / "notebooks" / path.name)
        assert "<details" not in (class_book / "notebooks" / path.name).read_text("utf-8")
    library = "".join(path.read_text("utf-8") for path in book.glob("library/*.html"))
    names = [name for name in [*ff.__all__, *ff.SAVABLE] if callable(getattr(ff, name))]
    assert [name for name in names if f'id="fingerflex_lib.{name}"' not in library] == []
    assert 'id="fingerflex_lib.KubanekDecoder.fit"' in library and "metadata_routing" not in library


def test_a_class_edition_has_nothing_that_students_are_not_given(book, class_book):
    solved = "\n".join(cell for path in LESSONS for cell in cells(path))
    given = "\n".join(cell for path in LESSONS for cell in cells(ROOT / "notebooks" / path.name))
    quiz = re.compile("<details>(.*?)</details>", re.DOTALL)
    # A line is no secret if a lesson or the manual has it in plain view as well.
    manual = [path.read_text("utf-8") for path in ROOT.glob("docs/*.md")]
    public = " ".join(" ".join([quiz.sub("", given), *manual]).split())
    notes = (path.read_text("utf-8") for path in ROOT.glob("solutions/notes/*.md"))
    with_answers, without = all_text(book), all_text(class_book)
    for texts in (
        re.findall("(?s)BEGIN SOLUTION[^\n]*(.*?)END SOLUTION", solved),
        quiz.findall(solved),
        notes,
    ):
        secrets = [line for line in long_lines(texts) if line not in public]
        assert sum(line in with_answers for line in secrets) > 20, "the search cannot find them"
        assert [line for line in secrets if line in without] == []
    decoders = [
        (ROOT / f"fingerflex_lib/decoders/{name}.py").read_text("utf-8") for name in READY_MADE
    ]
    steps = (node for code in decoders for node in ast.walk(ast.parse(code)))
    source = long_lines(ast.unparse(node) for node in steps if isinstance(node, ast.Return))
    assert source and [line for line in source if line in without] == []
    assert "RelevanceRidge.fit" in with_answers and "fingerflex_lib.RelevanceRidge" not in without
    for folder in ("notes", "slides", "_sources", "_modules"):
        assert list(class_book.glob(f"{folder}/*")) == []


def test_every_page_fits_a_phone_and_has_its_pictures_and_equations(book, page):
    with served(book) as address, watched(page, address):
        page.set_viewport_size({"width": WIDTHS[0], "height": 800})
        for path in sorted(set(book.rglob("*.html")) - set(book.glob("slides/*"))):
            page.goto(address + path.relative_to(book).as_posix())
            assert page.evaluate("document.documentElement.scrollWidth") <= WIDTHS[0], path.name
            assert page.evaluate("[...document.images].every(one => one.naturalWidth)"), path.name
            assert "$$" not in page.locator("article").inner_text(), path.name


def test_a_lesson_and_its_side_bars_fit_a_laptop(book, page):
    page.goto((book / "lessons" / f"{LESSONS[3].stem}.html").as_uri())
    for width in (*WIDTHS, 1180, 1320, 1366, 1440, 1920):
        page.set_viewport_size({"width": width, "height": 800})
        assert page.evaluate("document.documentElement.scrollWidth") <= width


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_a_lesson_can_be_read_in_light_and_dark(book, page, scheme):
    page.emulate_media(color_scheme=scheme, reduced_motion="reduce")
    with served(book) as address, watched(page, address):
        page.goto(f"{address}lessons/{LESSONS[3].stem}.html")
        page.evaluate("document.querySelectorAll('details').forEach(one => one.open = true)")
        page.wait_for_function("document.getAnimations().length == 0")
        paper = page.evaluate("getComputedStyle(document.body).backgroundColor")
        assert (paper == "rgb(255, 255, 255)") == (scheme == "light")
        found = violations(page, context="article")
        serious = (one for one in found if one["impact"] in ("serious", "critical"))
        assert [f"{one['id']}: {one['nodes'][0]['html']}" for one in serious] == []


def test_every_slide_fits_its_screen(book, page, tmp_path):
    page.set_viewport_size({"width": 1280, "height": 720})
    with served(book) as address, watched(page, address):
        for path in LESSONS:
            page.goto(f"{address}slides/{path.stem}.html")
            page.evaluate("document.querySelectorAll('details').forEach(one => one.open = true)")
            assert page.evaluate(TALL_SLIDES) == [], path.stem
            assert page.locator(".body:not(:has(*))").count() == 0, path.stem
            if path.stem < "15":  # the project's two notebooks teach nothing new
                headings = set(page.locator("h2").all_inner_texts())
                assert {"Goals", "Summary", "Discussion"} < headings
                assert page.locator(".diagram").count(), path.stem
        page.goto(f"{address}slides/{LESSONS[0].stem}.html")
        assert faults_of(page, tmp_path / "slides") == []


def test_the_class_site_serves_it_within_its_policy(
    class_book, course, short_subjects, page, tmp_path
):
    from fingerflex_lib.leaderboard.site import make_server

    server = make_server(site_for(course, short_subjects, book=class_book).app, "127.0.0.1", 0)
    threading.Thread(target=server.run, daemon=True).start()
    with watched(page, address := f"http://127.0.0.1:{server.effective_port}/"):
        page.goto(address)
        assert faults_of(page, tmp_path / "front") == []
        page.get_by_role("link", name="Book", exact=True).click()
        page.wait_for_function("() => document.body.dataset.theme == 'auto'")  # the theme's script
        assert "03. Windows and features" in search(page, "taper")
        page.locator("ul.search").get_by_role("link", name="03. Windows and features").first.click()
        page.wait_for_url("**/lessons/03_*")
        assert page.locator("math[display=block]").first.bounding_box()["height"] > 10
        assert "Show the answer" not in page.content()
    server.task_dispatcher.shutdown()
