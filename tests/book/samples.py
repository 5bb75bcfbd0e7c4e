"""A checkout of one short lesson, and a book that needs no Sphinx."""

import base64
import io
import subprocess
import sys
import tempfile
from pathlib import Path
from types import SimpleNamespace

import pytest
from PIL import Image

from fingerflex_lib.book.editions import Edition, install
from fingerflex_lib.book.making import NEEDED
from fingerflex_lib.teaching.authoring import sources
from tests.helpers import write_files

LESSON = r"""# %% [markdown]
# # 01. Waves
#
# **In this lesson** (20 minutes) you will
#
# - meet a wave;
# - double it.

# %% tags=["author"]
wombat = 1

# %% tags=["hide-input"]
# @title Draw a <wave> & {more}
draw_the_wave()

# %% [markdown]
# ## Amplitude
#
# ![A wave that
# rises](diagrams/wave.png)
#
# See [the glossary](../docs/glossary.md#terms), my_work.py and https://example.org/waves.
# The amplitude is $a$:
#
# $$a = \frac{h}{2}$$
#
# where $h$ is the height. Surfers care.
#
# ### Exercise: double it


# %%
def double(wave):
    # BEGIN SOLUTION
    return wave + wave + 0 * zebrafish
    # END SOLUTION


print(double(1))

# %%
print(open("my_work.py").read())

# %%
experiment_table()

# %%
explore()

# %% [markdown]
# ## Tides
#
# The moon pulls
# the sea.
#
# So does the sun.

# %% [markdown] question="why_tides"
# How many tides has a day?
# BEGIN SOLUTION
# Two, says the capybara.
#
# $$n = 2$$
# END SOLUTION

# %% [markdown]
# ## Nothing yet

# %% [markdown]
# ## Summary
#
# - Waves have an amplitude.
#
# ## Quiz
#
# **1.** Who makes waves?
#
# <details><summary>Answer</summary>
#
# A narwhal, at $$v = 3$$.
#
# </details>
"""
NOTES = """# Teaching lesson 01: Waves

## Common mistakes

Students forget the okapi.

## Discussion

### Why do waves break?

The pangolin trips them.
"""
README = """# Kit

Read [the guide](docs/guide.md#first-steps), [the notes](solutions/notes/01_waves.md),
[the lesson](notebooks/01_waves.ipynb), [the code](code/ridge.py) and [the licence](LICENSE).
Write a link as `[words](docs/guide.md)`.

![A picture](docs/picture.png)
"""
# One word for each way in which an answer could get out.
SECRETS = ("zebrafish", "quokka", "axolotl", "narwhal", "okapi", "pangolin", "tardigrade", "wombat")
SECRETS += ("capybara",)
needs_the_extra = pytest.mark.needs(*NEEDED)


def write_checkout(root, lesson=LESSON):
    from nbformat.v4 import new_output

    Image.new("RGB", (60, 30), "teal").save(png := io.BytesIO(), "png")
    files = {
        "README.md": README,
        "LICENSE": "Free to use.",
        "code/ridge.py": "tardigrade = 1",
        "docs/guide.md": "# Guide\n\n## First steps\n\nBack to [the start](../README.md).\n",
        "docs/glossary.md": "# Glossary\n\n## Terms\n\nA **crest** is the top of a wave.\n",
        "docs/picture.png": png.getvalue(),
        "solutions/diagrams/wave.png": png.getvalue(),
        "solutions/01_waves.py": lesson,
        "solutions/notes/01_waves.md": NOTES,
        "solutions/settings.toml": 'install_source = ""',
        "notebooks/01_waves.ipynb": "somebody solved this one: zebrafish",
    }
    script = write_files(root, files) / "solutions/01_waves.py"
    figure = {"image/png": base64.b64encode(png.getvalue()).decode()}
    shown = {
        "draw_the_wave": figure,
        "def double": {"text/plain": "quokka"},
        "open(": {"text/plain": "def double(wave):\n    return wave + wave + 0 * zebrafish"},
        "experiment_table": {"text/markdown": "| Design |\n| --- |\n| axolotl |"},
        "explore": figure | {"text/plain": "<run this cell for sliders: height (m)>"},
    }
    notebook = sources.read_lesson(script)
    for cell in (cell for cell in notebook.cells if cell.cell_type == "code"):
        data = [data for words, data in shown.items() if words in cell.source]
        cell.update(execution_count=1, outputs=[new_output("display_data", one) for one in data])
    script.with_suffix(".ipynb").write_text(sources.as_pair(notebook)[".ipynb"], "utf-8")
    return root


def run_book(*words, whole_library=False):
    """Run the command apart. Sphinx rewrites the signatures of the classes that it describes."""
    code = "from fingerflex_lib.cli import main; main()"
    if not whole_library:  # whose reference takes most of a small book's time
        short = "reference.PACKAGES = {'fingerflex_lib.plain': 'Saving'}"
        code = f"from fingerflex_lib.book import reference; {short}; {code}"
    command = [sys.executable, "-c", code, "lessons", "book", *map(str, words)]
    done = subprocess.run(command, capture_output=True, text=True)
    return SimpleNamespace(code=done.returncode, out=done.stdout, err=done.stderr)


def write_book(folder, files=None, *, answers=False):
    files = files or {"index.html": "A book"}
    with tempfile.TemporaryDirectory() as built:
        edition = Edition(has_answers=answers, files=list(files))
        install(write_files(Path(built), files), folder, edition)
    return folder
