"""What a person should look at. Staff can clear a flag."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice

import numpy as np

from fingerflex_lib.arrays import Array
from fingerflex_lib.errors import listed
from fingerflex_lib.grading.course.rules import Rules
from fingerflex_lib.grading.course.yardsticks import Yardsticks, outline
from fingerflex_lib.grading.judgement import PROGRAMS
from fingerflex_lib.grading.ledger.counting import Counting
from fingerflex_lib.grading.ledger.records import Records, Work
from fingerflex_lib.grading.ledger.timing import deadlines_of, is_for
from fingerflex_lib.grading.marks.standings import ArraysOf, Standing

# The r with a decoder's own predictions above which they are that decoder's. Those that draw no
# random numbers must match almost exactly, since an honest version of them comes very close.
SAME_AS = {"baseline": 0.99999, "ridge": 0.99999}
SAME_AS |= dict.fromkeys(("causal", "reference", "convnet", "causal_net", "best"), 0.95)
LIKE_THE_BASELINE = 0.9
TELLING_SIZE = 60  # in nodes of the syntax tree: about five lines


@dataclass
class Evidence:
    """Compares hand-ins' predictions with the kit's own."""

    arrays: ArraysOf
    yardsticks: Yardsticks
    _outlines: dict[str, Array] = field(default_factory=dict)

    def outline(self, work: Work) -> Array | None:
        key = work.judgement.key if work.judgement else ""
        if key and key not in self._outlines:
            predictions = [one for name, one in self.arrays(key).items() if name != "redraws"]
            self._outlines[key] = outline(predictions)
        return self._outlines.get(key)

    def likeness(self, work: Work, decoder: str) -> float:
        segment = "hidden" if work.form in PROGRAMS else "test"
        ours, theirs = self.yardsticks.outlines.get(f"{decoder}/{segment}"), self.outline(work)
        return 0.0 if ours is None or theirs is None else float(np.mean(ours * theirs))

    def kits_own(self, work: Work) -> list[str]:
        """Say what of the kit's is in a hand-in's files, or else in its predictions."""
        if work.judgement and work.judgement.kits_own:
            return work.judgement.kits_own
        alike = [(r, n) for n, least in SAME_AS.items() if (r := self.likeness(work, n)) > least]
        # The baseline is specified in full, so a program of one's own may well match it exactly.
        alike = [(r, name) for r, name in alike if name != "baseline" or work.form not in PROGRAMS]
        return [f"the predictions of the ready-made {max(alike)[1]} decoder"] if alike else []


def add_flags(
    everyone: list[Standing], counting: Counting, arrays: ArraysOf, yardsticks: Yardsticks
) -> None:
    """Fill in each standing's flags, and bar from prizes a program that is the kit's own."""
    evidence, records = Evidence(arrays, yardsticks), counting.records
    for standing in everyone:
        shared = [work for one in standing.people for work in counting.portfolios[one.id].work]
        earning = [mark.work for mark in standing.marks.values() if mark.points]
        personal = [work for work in shared if work.is_personal]
        for work in _uncleared(standing.entry, standing.best, *earning, *personal):
            _flag_origin(standing, work, evidence)
        standing.flags += _doubts(standing, records.rules, yardsticks)
        standing.flags += _late_but_accepted(shared, counting)
        for work in _uncleared(standing.entry):
            if work.team and {*work.students} != {one.id for one in standing.people}:
                standing.flags.append(
                    f"The team has changed since hand-in {work.number}, whose rank and any prize "
                    f"are those of {records.names_of(work.students)}."
                )
    _flag_copies(everyone, records)
    _flag_lookalikes([(s, s.entry) for s in everyone if s.entry], records.rules, evidence)
    _flag_lookalikes([(s, s.best) for s in everyone if s.best], records.rules, evidence)


def _flag_origin(standing: Standing, work: Work, evidence: Evidence) -> None:
    for text in work.judgement.doubts if work.judgement else ():
        standing.flags.append(f"Hand-in {work.number} may have been misjudged. {text}")
    if found := evidence.kits_own(work):
        sender = f" ({work.arrival.name})" if work.is_personal else ""
        flag = f"Hand-in {work.number}{sender} is the kit's own work: it has {'; '.join(found)}."
        if work is standing.entry:
            standing.is_barred = True
            flag += " It takes no prize until staff clear it."
        standing.flags.append(flag)


def _uncleared(*work: Work | None) -> list[Work]:
    return list({one.number: one for one in work if one and not one.cleared}.values())


def _doubts(standing: Standing, rules: Rules, yardsticks: Yardsticks) -> Iterator[str]:
    bar = yardsticks.bar(rules)
    for work in _uncleared(standing.entry, standing.best):
        if (work.score or 0) > bar:
            yield (
                f"Hand-in {work.number} scores {work.score:.3f}. "
                f"A score above {bar:g} is beyond what is known to be possible."
            )
    for work in _uncleared(standing.entry):
        board, hidden = standing.leaderboard, work.score
        is_compared = board is not None and hidden is not None
        if is_compared and (board or 0) * yardsticks.kept_share - (hidden or 0) > rules.review.drop:
            yield (
                f"The score fell from {board:.3f} on the leaderboard to {hidden:.3f} in hand-in "
                f"{work.number}. The kit's decoders keep {yardsticks.kept_share:.0%} or more."
            )
        if others := ", ".join(str(one.number) for one in standing.rivals):
            yield (
                f"Hand-in {work.number} is ranked, but it is not known to be later than {others}. "
                "Give their times, or void one."
            )


def _late_but_accepted(shared: list[Work], counting: Counting) -> Iterator[str]:
    """Canvas's mark gives no time, so it cannot show that an extension was met."""
    for work in _uncleared(*shared):
        if not work.arrival.marked_late or work.time is not None or work.accepted:
            continue
        items = [one for one in counting.rules.checkpoints if is_for(work, one)]
        items += deadlines_of(work, counting.rules) if work.form == "lessons" else []
        if work.arrival.box == "report" or work.form in PROGRAMS:
            items.append(work.arrival.box or "hand_in")
        timings = (counting.calendar.timing(work, i, one) for i in items for one in work.students)
        if any(one.is_on_time for one in timings):
            yield f"Canvas marks hand-in {work.number} late, and it was accepted. Check its time."


def _flag_copies(everyone: list[Standing], records: Records) -> None:
    """Flag lesson answers that differ from another student's only in names and comments."""
    sharing = defaultdict[tuple[str, ...], list[Work]](list)
    for work in (one for one in records.work.values() if not one.void):
        for answers in _telling_answers(work):
            sharing[answers].append(work)
    copied = defaultdict[int, dict[str, list[Work]]](dict)
    for answers, group in sharing.items():
        for work in _uncleared(*group):
            own = set(work.credited)
            if others := list(islice((w for w in group if own.isdisjoint(w.credited)), 4)):
                copied[work.number] |= {answer.split()[0]: others for answer in answers}
    standing_of = {one.id: s for s in everyone for one in s.people}
    for number, same in copied.items():
        named = {f"{w.number} ({w.arrival.name})" for group in same.values() for w in group}
        work = records.work[number]
        for standing in [standing_of[one] for one in work.credited if one in standing_of][:1]:
            standing.flags.append(
                f"Hand-in {number} ({work.arrival.name}) has the same code as hand-in "
                f"{', '.join(sorted(named)[:3])}{' and more' * (len(named) > 3)}, "
                f"for {listed(list(same), 5)}."
            )


def _telling_answers(work: Work) -> Iterator[tuple[str, ...]]:
    """Yield each answer that is long enough to tell, and each lesson's answers together."""
    if not work.judgement:
        return
    sizes, by_lesson = work.judgement.answers, defaultdict[int, list[str]](list)
    tried = {e["name"]: e for e in work.judgement.exercises if e.get("outcome") != "not attempted"}
    for answer in (one for one in sorted(sizes) if one.split()[0] in tried):
        by_lesson[tried[answer.split()[0]]["lesson"]].append(answer)
    for answers in by_lesson.values():
        for group in dict.fromkeys([*((one,) for one in answers), tuple(answers)]):
            if sum(sizes[one] for one in group) >= TELLING_SIZE:
                yield group


def _flag_lookalikes(pairs: list[tuple[Standing, Work]], rules: Rules, evidence: Evidence) -> None:
    def is_honest_baseline(work: Work) -> bool:
        is_like = evidence.likeness(work, "baseline") > LIKE_THE_BASELINE
        return is_like and not evidence.kits_own(work)

    # Everyone is taught the same baseline, so those look alike for an innocent reason.
    pairs = [(s, w) for s, w in pairs if evidence.outline(w) is not None]
    pairs = [(s, w) for s, w in pairs if not is_honest_baseline(w)]
    if not pairs:
        return
    outlines, alike = np.array([evidence.outline(w) for _, w in pairs]), defaultdict(list)
    r = outlines @ outlines.T / outlines.shape[1]
    for first, second in np.argwhere(r > rules.review.similar):
        if first != second and not pairs[first][1].cleared:
            alike[first].append(pairs[second][0].team)
    for index, others in alike.items():
        standing, work = pairs[index]
        same = f"nearly the same as those of {listed(others, 3)}"
        standing.flags.append(f"Hand-in {work.number}'s predictions are {same}.")
