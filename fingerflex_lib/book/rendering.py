"""The book's own HTML: templates, and equations as MathML, which needs no script or download."""

import re
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined, select_autoescape

from fingerflex_lib.errors import InputError

HERE = Path(__file__).parent
STATIC = HERE / "static"
_ENVIRONMENT = Environment(
    loader=FileSystemLoader([HERE / "templates", STATIC]),
    autoescape=select_autoescape(["html"]),
    undefined=StrictUndefined,
    trim_blocks=True,
)
# Where the converter's MathML is drawn badly by Chromium. Its classes are in equations.css.
REPAIRS = {
    # A plain bar would grow to the height of the whole line, and be spaced like a plus sign.
    r'<mo(?: fence="false")?(?: stretchy="false")?>(&#x0007C;|&#x02016;)</mo>': r"<mi>\1</mi>",
    # An overline would keep the width of one letter.
    r'<mo accent="true">&#x02015;</mo>': r'<mspace class="overline"></mspace>',
    # A name such as sin would touch its neighbours, and one such as mean would stand far off.
    r"<m[io]>([A-Za-z]{2,})</m[io]>": r'<mi class="name">\1</mi>',
}


def render(template: str, **values: object) -> str:
    """Return a template's text, with these values in it."""
    return _ENVIRONMENT.get_template(template).render(**values)


def mathml(latex: str, *, display: bool) -> str:
    """Translate an equation, to stand on its own line or within a sentence."""
    from latex2mathml.converter import convert

    try:
        markup: str = convert(latex.strip(), display="block" if display else "inline")
    except Exception as error:  # the converter's errors have no common class
        raise InputError(f"Cannot read the equation {latex} ({type(error).__name__}).") from None
    if unknown := re.search(r">(\\[A-Za-z]+)<", markup):
        raise InputError(f"The book cannot draw {unknown[1]}, in the equation {latex}")
    for fault, repair in REPAIRS.items():
        markup = re.sub(fault, repair, markup)
    return re.sub(r"(?<=<mtext>).*?(?=</mtext>)", lambda text: text[0].replace("<", "&lt;"), markup)
