"""From how a run ended to a cause that a student can act on."""

import re

from fingerflex_lib.grading.execution.sandbox import Execution
from fingerflex_lib.grading.execution.stage import Workplace
from fingerflex_lib.grading.judgement import HandInError

LIMIT_ADVICE = {
    "out of time": "It was stopped after {seconds:g} s. Load a trained model; do not train here.",
    "out of memory": (
        "It needed more than {memory_mb:,} MB. Work on one subject, or one stretch, at a time."
    ),
    "too many processes": "It started over {processes} processes and threads. Use n_jobs=1.",
    "out of disk": "It wrote more than {disk_mb:,} MB, or too many files. Keep results in memory.",
    "too much output": "It printed more than {output_mb:g} MB. Take the prints out of its loops.",
}
# These only add a hint to the message. The status never depends on an error's words.
ADVICE = {
    r"which this Fingerflex does not have|There is no decoder|fingerflex_lib\.decoders\.\w+'": (
        "The ready-made decoders are not in the students' library, which is all that a hand-in "
        "sees. Hand in a decoder of your own (lesson 12)."
    ),
    "SemLock": (
        "multiprocessing cannot start under this grader's isolation. Use a plain loop. "
        "(Staff can run it as it is under bubblewrap.)"
    ),
    r"(FileNotFound|Permission)Error.*'(/|[A-Za-z]:)|Read-only file": (
        "That is an absolute path, outside the hand-in. Put the file in the hand-in, and find it "
        'with Path(__file__).with_name("model.npz"), or in a notebook by its bare name (lesson 12).'
    ),
    "FileNotFoundError": "Put that file in the hand-in. Capital letters in names matter here.",
    r"InconsistentVersion|(pickle|joblib)\.load": (
        "A pickled model opens only with the package versions that made it. Save its weights as "
        "plain arrays, or train with the grader's version of scikit-learn (lesson 12)."
    ),
    r"\b(trapz|simps)\b": (
        "That function has been removed. Use np.trapezoid or scipy.integrate.simpson."
    ),
    "Network is unreachable|name resolution|URLError|ConnectionError|socket": (
        "A hand-in has no network."
    ),
    r"\b147_?500\b": (
        "The length must come from the input. This recording is not 147,500 samples long."
    ),
    "SystemExit": "Do not call exit(): return the predictions.",
}


def tidy(text: str, place: Workplace) -> str:
    """Shorten a program's words, and take out our folder names and control characters."""
    text = re.sub(re.escape(str(place.home)) + r"[/\\]work[/\\]?", "", text)
    text = re.sub(r'File "[^"]*[/\\](site-packages|kit)[/\\]', 'File "', text)
    text = re.sub(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff]", "", text).strip()
    return text if len(text) <= 4000 else f"{text[:1500]}\n...\n{text[-2500:]}"


def require_success(run: Execution, place: Workplace) -> None:
    """Raise the cause, if the run broke a limit, raised an error or crashed."""
    report = place.report("error.json")
    report = report if isinstance(report, dict) else {}
    if not (run.stopped or report or run.code):
        return
    text = tidy(str(report.get("traceback", run.output)), place)
    if (status := run.stopped or str(report.get("limit"))) in LIMIT_ADVICE:
        raise HandInError(status, LIMIT_ADVICE[status].format(**dict(place.limits)))
    if report.get("missing"):
        advice = (
            "The grader does not have it, and a hand-in cannot install anything. "
            "If it is your own file, hand it in too. If it is a package, ask your instructor."
        )
        raise HandInError("missing package", f"{text}\n{advice}")
    if not report:
        text = f"The program stopped with code {run.code}.\n{text}".strip()
    advice = next((advice for sign, advice in ADVICE.items() if re.search(sign, text)), "")
    raise HandInError("error", f"{text}\n{advice}".strip())
