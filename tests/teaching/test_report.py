"""The report's PDF has the text as it now stands, or there is no PDF."""

import base64
import io
import shutil
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import nbformat
import pytest
from matplotlib.figure import Figure

import fingerflex_lib as ff
from fingerflex_lib.leaderboard.submissions import checked_name
from fingerflex_lib.teaching import make_report
from fingerflex_lib.teaching.own_work import report

PAGE = "A sentence of the report that runs on for a while. " * 70 + "\n\n"
RICH = """## Zoë Dvořák's decoder

Under 5 µV, r ≥ 0.45 & a < b: [[score]], but `x[[rows]]` stays. So does $r^2 = \\frac{a}{b}$.

1. **bold** and *slanted*
   - nested, from [a paper](https://example.org/a)

| Design | r |
|---|---|
| a\\|b | 0.5 |

[[figure]]

![A pasted picture](attachment:image.png)
"""


def notebook(text, name="report.ipynb"):
    Figure(figsize=(1, 1)).savefig(png := io.BytesIO(), format="png")
    texts = ["Not this.", report.START, text, f"{report.END}\n\nNor this."]
    cells = [nbformat.v4.new_markdown_cell(one) for one in texts]
    cells[2].attachments = {"image.png": {"image/png": base64.b64encode(png.getvalue()).decode()}}
    made = nbformat.v4.new_notebook(cells=cells)
    if name:
        nbformat.write(made, name)
    return made


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs pdftotext, from Poppler")
def test_the_text_can_be_selected_and_the_appendix_has_only_the_decoder():
    notebook(RICH)
    code = "LAG = 3\ndef train_decoder(e, g, fs): return LAG\ndef predict_decoder(m, e, fs): pass\n"
    Path("my_work.py").write_text(f"{code}def model_path(script, name): pass\n")
    path = make_report({"score": "r = 0.5", "figure": Figure(figsize=(3, 1))})
    text = " ".join(subprocess.check_output(["pdftotext", path, "-"], text=True).split())
    wanted = ["Zoë Dvořák's", "5 µV, r ≥ 0.45 & a < b: r = 0.5, but x[[rows]] stays", "a|b"]
    wanted += ["a paper (https://example.org/a)", "A pasted picture", "LAG = 3", "joblib.load"]
    assert [one for one in wanted if one not in text] == []
    assert "this." not in text.partition("Appendix")[0] and "model_path" not in text


@pytest.mark.parametrize(("parts", "pages"), [(2, 2), (4, 4), (6, 6)])
def test_the_length_is_told_and_the_site_takes_the_file(capsys, parts, pages):
    notebook(PAGE * parts)
    with make_report({}).open("rb") as file:
        assert checked_name("report", "report.pdf", file) == "report.pdf"
    shown = capsys.readouterr().out
    assert f"has {pages} pages before" in shown and ("3 to 5" in shown) == (pages != 4)


def test_a_prompt_makes_it_a_draft_and_what_cannot_be_set_is_named(capsys):
    notebook(
        "## Done ![](attachment:image.png)\n\n"
        "李 <u>a</u> $\\nonsense$\n\n## Method\n\n**To write:** all of it."
    )
    assert make_report({}).name == "report_draft.pdf" and not Path("output/report.pdf").exists()
    shown = capsys.readouterr().out
    assert all(
        one in shown for one in ("prompt: Method.", "lacks 李", "left out", "<u>", "\\nonsense")
    )


@pytest.mark.parametrize(
    ("text", "said"),
    [("[[scroe]]", "asks for"), ("![](gone.png)", "gone.png"), (report.END, "needs one line")],
)
def test_no_pdf_is_made_with_a_part_missing(text, said):
    notebook(text)
    with pytest.raises(ff.InputError, match=said):
        make_report({"score": "0.5"})
    assert not Path("output").exists()


def test_colab_is_asked_for_its_text_and_an_uploaded_copy_is_never_a_silent_substitute(
    monkeypatch, capsys
):
    notebook("An old upload.")
    answer = {"ipynb": notebook(PAGE * 3, name=None)}
    browser = SimpleNamespace(blocking_request=lambda kind, timeout_sec: answer)
    monkeypatch.setitem(sys.modules, "google.colab", SimpleNamespace(_message=browser))
    make_report({})
    assert "has 3 pages" in capsys.readouterr().out
    answer = None
    with pytest.raises(ff.InputError, match="Colab did not hand over"):
        make_report({})
    make_report({}, notebook="report.ipynb")
    assert "report.ipynb, as saved on" in capsys.readouterr().out


def test_a_file_that_is_not_saved_again_is_not_trusted(cell, monkeypatch):
    notebook("As it was an hour ago.")
    monkeypatch.setattr(report, "SAVE_SECONDS", 0.1)
    cell.shell.kernel = SimpleNamespace(_allow_stdin=True)
    monkeypatch.setattr("IPython.get_ipython", lambda: cell.shell)
    with pytest.raises(ff.InputError, match="no PDF was made"):
        make_report({})
