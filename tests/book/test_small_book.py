"""Both editions of a one-lesson book, in which each kind of answer has a word of its own."""

import json

import pytest

from tests.book.reading import all_text, bad_addresses, search, served, watched
from tests.book.samples import SECRETS, needs_the_extra, run_book, write_checkout
from tests.helpers import edit, write_files

pytestmark = needs_the_extra


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    root = write_checkout(tmp_path_factory.mktemp("small"))
    assert run_book(root / "book", "--root", root, "--strict").code == 0
    return root / "book"


def test_a_class_edition_keeps_no_answer_of_the_book_that_it_replaces(book, tmp_path):
    assert [word for word in SECRETS if word not in all_text(book)] == ["tardigrade", "wombat"]
    files = (path for path in book.rglob("*") if path.is_file())
    out = write_files(tmp_path / "out", {p.relative_to(book): p.read_bytes() for p in files})
    done = run_book(out, "--for-class", "--strict", "--root", book.parent)
    assert done.code == 0 and "no answers" in done.out
    text = all_text(out)
    assert [word for word in SECRETS if word in text] == []
    assert "raise NotImplementedError" in text and "Who makes waves?" in text
    assert "sliders: height (m)" in text
    assert bad_addresses(out) == []


def test_links_of_the_checkout_lead_to_pages(book):
    assert bad_addresses(book) == [] and (book / ".nojekyll").exists()
    about = (book / "about.html").read_text("utf-8").partition("<article")[2]
    for address in ("docs/guide.html#first-steps", "notes/01_waves.html", "lessons/01_waves.html"):
        assert f'href="{address}"' in about.partition("</article>")[0]
    assert ", the code and " in about and "[words](docs/guide.md)" in about
    lesson = (book / "lessons/01_waves.html").read_text("utf-8")
    assert 'href="https://example.org/waves"' in lesson and "//my_work.py" not in lesson


def test_the_link_checker_finds_each_kind_of_fault(tmp_path):
    bad = ["gone.html", "#gone", "/a.html", "https://example.org/x.js"]
    links = "".join(f'<a href="{one}">' for one in [*bad[:3], "#here", "https://example.org"])
    write_files(tmp_path, {"a.html": f'<p id="here">{links}<script src="{bad[3]}"></script>'})
    assert bad_addresses(tmp_path) == [f"a.html: {one}" for one in bad]


def test_a_broken_link_is_a_note_or_with_strict_an_error(monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    write_checkout(tmp_path)
    edit(tmp_path / "README.md", "#first-steps", "#last-steps")
    edit(tmp_path / "solutions/01_waves.py", "meet a wave", "greet a wave")
    done = run_book("out", "--strict")
    assert done.code == 1 and "last-steps" in done.err and not (tmp_path / "out").exists()
    done = run_book("out")
    assert done.code == 0 and "last-steps" in done.err and (tmp_path / "out/index.html").exists()
    assert "lacks the latest edits to these lessons: 01" in done.err


def test_reading_a_lesson(book, page):
    with served(book) as address, watched(page, address):
        page.goto(address)
        page.locator("article").get_by_role("link", name="01. Waves").click()
        page.wait_for_url("**/lessons/*.html")  # or the text is read from half a page
        article = page.locator("article")
        text = article.inner_text()
        assert "raise NotImplementedError" in text and "import" not in text and "\\frac" not in text
        for prompt, hidden in {
            "Draw a <wave> & {more}": "draw_the_wave()",
            "Show the answer": "quokka",
            "Answer": "capybara",
        }.items():
            assert hidden not in article.inner_text()
            article.get_by_text(prompt, exact=True).first.click()
            assert hidden in article.inner_text()
        assert "@title" not in article.inner_text() and "SOLUTION" not in article.inner_text()
        top, bottom = (part.bounding_box() for part in page.locator("mfrac > *").all())
        assert top["y"] + top["height"] < bottom["y"]
        assert page.get_by_alt_text("A wave that rises").evaluate("one => one.naturalWidth") == 60
        with page.expect_download() as download:
            page.get_by_role("link", name="Download the notebook").click()
        notebook = json.dumps(json.loads(download.value.path().read_text("utf-8")))
        assert "data:image/png" in notebook and "zebrafish" not in notebook
        assert search(page, "crest") == ["Glossary"]


@pytest.mark.parametrize("words", ["tides", "quiz", "double"])
def test_search_quotes_no_folded_answer(book, page, words):
    with served(book) as address, watched(page, address):
        page.goto(address)
        search(page, words)
        page.locator("li:has(> a[href^='lessons/']) > .context").first.wait_for()
        page.wait_for_load_state("networkidle")
        results = page.locator("ul.search").inner_text()
        assert [secret for secret in ("capybara", "narwhal", "zebra") if secret in results] == []


def test_a_tap_enlarges_a_diagram_on_a_phone(book, page):
    page.set_viewport_size({"width": 360, "height": 700})
    page.goto((book / "lessons/01_waves.html").as_uri())
    diagram = page.get_by_alt_text("A wave that rises")
    page.locator(".picture", has=diagram).click()
    assert diagram.bounding_box()["width"] > 720
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    page.keyboard.press("Enter")
    assert diagram.bounding_box()["width"] < 360


def test_a_resize_keeps_the_slide(book, page):
    page.goto((book / "slides/01_waves.html").as_uri())
    settle = "new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))"
    page.evaluate("document.getElementById('6').scrollIntoView()")  # as by touch
    for width, height in [(1920, 1080), (360, 700), (700, 360), (1280, 720)]:
        page.evaluate(settle)
        page.set_viewport_size({"width": width, "height": height})
        page.evaluate(settle)
        assert page.evaluate("document.elementFromPoint(99, 99).closest('section').id") == "6"


def test_slides_work_alone_by_keyboard_and_print_one_to_a_page(book, page, tmp_path):
    assert 'href="../slides/01_waves.html"' in (book / "notes/01_waves.html").read_text("utf-8")
    deck = write_files(tmp_path, {"deck.html": (book / "slides/01_waves.html").read_bytes()})
    with watched(page, address := (deck / "deck.html").as_uri()):
        page.goto(address)
        headings = ["01. Waves", "Goals", "01. Waves", "Amplitude", "Amplitude", "Tides", "Summary"]
        assert page.locator("h1, h2").all_inner_texts() == [*headings, "Discussion"]
        on_screen = "document.elementFromPoint(600, 450).closest('section').innerText"
        for key, words in [
            ("ArrowRight", "double it"),
            ("End", "Why do waves break?"),
            ("a", "pangolin"),
            ("ArrowLeft", "Waves have an amplitude"),
            ("PageUp", "The moon pulls the sea."),
            ("PageUp", "is the height."),
        ]:
            assert words not in page.evaluate(on_screen)
            page.keyboard.press(key)
            assert words in page.evaluate(on_screen)
        assert page.get_by_alt_text("A wave that rises").evaluate("one => one.naturalWidth") == 60
        assert page.locator("mfrac").count() == 1 and "Surfers" not in page.content()
        assert "narwhal" not in page.content() and "capybara" not in page.content()
        assert page.pdf(prefer_css_page_size=True).count(b"/Type /Page\n") == 8
