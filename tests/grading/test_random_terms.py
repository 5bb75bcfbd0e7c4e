"""Random terms, played against a plain model of the rules, by each route, and cut short."""

import json
import os
import random
import shutil
import signal
import subprocess
import sys
import time
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime
from itertools import product
from pathlib import Path

import pytest
import yaml
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, precondition, rule
from hypothesis.stateful import run_state_machine_as_test as play

from fingerflex_lib.errors import collected_notes
from fingerflex_lib.grading.course import Course
from fingerflex_lib.grading.judgement import Judgement
from fingerflex_lib.grading.ledger import decisions, events
from fingerflex_lib.grading.ledger.events import Stamp
from fingerflex_lib.grading.ledger.inputs import take_inputs
from fingerflex_lib.grading.ledger.opening import current_records, open_ledger
from fingerflex_lib.grading.ledger.records import Decision
from fingerflex_lib.grading.ledger.replaying import replay
from fingerflex_lib.grading.marks import overrides
from fingerflex_lib.grading.marks.points import Marker, compute_marks
from fingerflex_lib.leaderboard.releases import labels_of, shown_to
from fingerflex_lib.leaderboard.report_marking import report_row, report_rows
from tests.grading.terms import Term
from tests.grading.test_autograder import Assignment
from tests.helpers import column, edit, mat_bytes, predictions_scoring, program, write_files
from tests.visitors import site_for

PEOPLE = ["Ada", "Bo", "Cy", "Di", "Ed"]
DUE = {"checkpoint_1": 12, "checkpoint_2": 19, "hand_in": 24, "report": 26}
MOST = {"checkpoint_1": 20, "checkpoint_2": 15, "hand_in": 15, "report": 20, "lesson_00": 2}
KIND = {"hand_in": "program", "report": "report"}  # the items for which one hand-in counts
SCORES = [0.1, 0.33, 0.41, 0.5]
students, items, teams = st.sampled_from(PEOPLE), st.sampled_from(list(MOST)), st.integers(0, 2)


@dataclass(eq=False)
class Sent:
    people: set
    day: int
    kind: str
    value: float
    time: float = 0
    team: int = 0
    teams: dict = field(default_factory=dict)  # everyone's, when it was sent
    number: int = 0
    void: bool = False
    cleared: bool = False
    marks: dict = field(default_factory=dict)  # by the team whose report it was taken for

    @property
    def ran(self):
        return self.value > 0.2


@dataclass
class Model:
    """The rules as the manual gives them, in whole days, and with no names in it."""

    sent: list = field(default_factory=list)
    extended: dict = field(default_factory=dict)
    overridden: dict = field(default_factory=dict)
    share: float = 0
    must_run: bool = False

    def days_late(self, one, student, item):
        return one.day - self.extended.get((student, item), DUE.get(item, 99))

    def own(self, student, item):
        own = (one for one in self.sent if student in one.people and not one.void)
        own = (one for one in own if one.kind == KIND.get(item, one.kind))
        return sorted(own, key=lambda one: one.time)

    def counted(self, student, item):
        own = self.own(student, item)
        if on_time := [one for one in own if self.days_late(one, student, item) <= 0]:
            return on_time[-1:]
        return own[-1:] if item == "report" else ([one for one in own if one.ran] or own)[:1]

    def worth(self, one, student, item):
        if item == "lesson_00":
            return one.value * (one.kind == "lesson")
        if item == "report":
            return one.marks.get(one.team, 0)
        if item == "hand_in":
            own = self.own(student, item)
            any_ran = any(w.ran and self.days_late(w, student, item) <= 0 for w in own)
            return 15 * (one.ran or (one.cleared and (any_ran or not self.must_run)))
        r = one.value * (one.kind == "score")
        return 20 * (r >= 0.33) if item == "checkpoint_1" else 5 * (r >= 0.4) + 10 * (r >= 0.45)

    def points(self, student, item):
        offers = [0]
        for one in self.counted(student, item) if item in KIND else self.own(student, item):
            late, worth = self.days_late(one, student, item), self.worth(one, student, item)
            lowest = min(worth, MOST[item] / 5) if self.share else 0
            kept = max(lowest, worth - self.share * late * MOST[item]) if self.share else 0
            offers.append(worth if late <= 0 else kept)
        return self.overridden.get((student, item), round(max(offers), 2))


class RandomTerm(RuleBasedStateMachine):
    """Work is graded some days after it is sent, in any order, while the class changes."""

    folder = Path()

    def __init__(self):
        super().__init__()
        self.term, self.model, self.day, self.hour = Term(listed=False), Model(), 1, 0
        self.team_of = dict(zip(PEOPLE, [0, 0, 1, 1, 2], strict=True))
        self.names = [["Owls"], ["Bats"], ["Elks"]]  # each team's, with the present one last
        self.listed = {name: self.names[team][-1] for name, team in self.team_of.items()}
        self.pending, self.graded, self.before, self.staff_acted = [], [], {}, False
        self.save_roster()

    def tick(self):
        self.hour += 1
        self.term.at(f"day {self.day} {self.hour // 60}:{self.hour % 60:02}")
        return self.term.change.now

    def save_roster(self):
        rows = "".join(f"{name},{name}@x.edu,{team}\n" for name, team in self.listed.items())
        (path := self.folder / "roster.csv").write_text(f"name,email,team\n{rows}")
        os.utime(path, (self.tick(),) * 2)
        take_inputs(Course(self.folder), self.term.change)

    def id_of(self, student):
        return f"p{PEOPLE.index(student) + 1}"

    @initialize(day=st.sampled_from([1, 10, 22, 25]))
    def term_is_under_way(self, day):
        self.day = day

    @rule(days=st.integers(1, 4))
    def time_passes(self, days):
        self.day, self.hour = self.day + days, 0
        self.tick()

    @rule(
        student=students,
        kind=st.sampled_from(["score", "program", "report", "report", "lesson"]),
        value=st.sampled_from(SCORES),
        as_team=st.integers(0, 9),
    )
    def someone_hands_in(self, student, kind, value, as_team):
        team = self.team_of[student]
        mates = {one for one in PEOPLE if self.team_of[one] == team}
        name = self.names[team][as_team % len(self.names[team])] if as_team > 4 else student
        people = {student} if kind == "lesson" and name == student else mates
        one = Sent(people, self.day, kind, value, self.tick(), team, dict(self.team_of))
        self.pending.append((name, one.time, one))

    def enter(self, name, when, one):
        arrival = {"time": when, "digest": f"{one.kind} {one.value}"}
        if one.kind == "score":
            return self.term.score(name, one.value, **arrival)
        if one.kind == "report":
            return self.term.send(name, time=when, digest=str(when), box="report")
        if one.kind == "lesson":
            return self.term.lesson(name, one.value, 0, **arrival)
        return self.term.program(name, one.value if one.value > 0.2 else None, **arrival)

    @precondition(lambda self: self.pending)
    @rule(data=st.data())
    def staff_grade(self, data):
        self.tick()
        for name, when, one in data.draw(st.permutations(self.pending)):
            self.model.sent.append(one)
            one.number = self.enter(name, when, one)
            self.graded.append((one.number, name, when, one))
        self.pending = []

    @precondition(lambda self: self.graded)
    @rule(data=st.data())
    def staff_grade_something_again(self, data):
        number, *same = data.draw(st.sampled_from(self.graded))
        assert self.enter(*same) == number

    @rule(student=students, team=teams, by_roster=st.booleans())
    def someone_moves(self, student, team, by_roster):
        is_last = list(self.team_of.values()).count(self.team_of[student]) == 1
        if is_last or self.team_of[student] == team:
            return
        self.team_of[student] = team
        if by_roster and self.listed[student] not in self.names[team]:
            self.listed[student] = self.names[team][-1]
            self.save_roster()
        else:
            self.tick()
            decisions.move(self.term.change, self.id_of(student), f"t{team + 1}")

    @rule(team=teams, by_roster=st.booleans())
    def a_team_is_renamed(self, team, by_roster):
        cells = [name for name, cell in self.listed.items() if cell in self.names[team]]
        self.names[team].append(new := f"{self.names[team][0]} {len(self.names[team])}")
        if by_roster and cells:
            self.listed |= dict.fromkeys(cells, new)
            self.save_roster()
        else:
            decisions.rename(self.term.change, f"t{team + 1}", new)

    @rule(student=students, is_dropped=st.booleans())
    def a_row_is_deleted_and_put_back(self, student, is_dropped):
        cell = self.listed.pop(student)
        self.save_roster()
        assert any(f"no longer lists {student}." in text for text in self.term.attention())
        if is_dropped:
            decisions.drop(self.term.change, self.id_of(student), "")
        assert (self.id_of(student) in compute_marks(self.term.records)) != is_dropped
        self.listed[student] = cell
        self.save_roster()

    @rule(student=students, method=st.integers(0, 15))
    def staff_mark_a_report(self, student, method):
        for one in self.model.counted(student, "report"):
            one.marks[one.team], self.staff_acted = 5 + method, True
            texts = {"summary": "5", "method": str(method)}
            decisions.mark(self.term.change, self.id_of(student), texts)

    @rule(student=students, team=teams)
    def staff_give_a_report_to_a_team(self, student, team):
        for one in self.model.counted(student, "report"):
            one.team, one.people = team, {name for name in PEOPLE if one.teams[name] == team}
            work = self.term.records.work[one.number]
            decisions.assign(self.term.change, work, [f"t{team + 1}"], "")

    @rule(student=students)
    def staff_clear_a_program(self, student):
        for one in self.model.counted(student, "hand_in"):
            one.cleared = True
            self.term.add(events.Cleared(one.number))

    @rule()
    def the_roster_is_saved_again(self):
        self.save_roster()

    @rule(item=items)
    def staff_close(self, item):
        self.term.add(events.Closed(item))

    @precondition(lambda self: self.graded)
    @rule(data=st.data())
    def staff_void_or_restore(self, data):
        number, *_, one = data.draw(st.sampled_from(self.graded))
        one.void, self.staff_acted = not one.void, True
        self.term.add(events.Voided(number, one.void))

    @rule(student=students, item=st.sampled_from(list(DUE)), days=st.integers(1, 9))
    def staff_extend(self, student, item, days):
        self.model.extended[student, item], self.staff_acted = DUE[item] + days, True
        until = self.term.records.rules.moment(f"day {DUE[item] + days}")
        decisions.extend(self.term.change, self.id_of(student), item, until)

    @rule(student=students, item=items, points=st.integers(0, 2))
    def staff_override(self, student, item, points):
        self.model.overridden[student, item], self.staff_acted = points, True
        overrides.override(self.term.change, self.id_of(student), item, str(points), "why")

    @rule(share=st.sampled_from([0, 0.1, 0.3]), must_run=st.booleans())
    def the_rules_change(self, share, must_run):
        self.model.share, self.model.must_run, self.staff_acted = share, must_run, True
        self.term.rules(late={"share": share, "floor": 0.2}, points={"hand_in_must_run": must_run})

    @invariant()
    def marks_are_the_models_and_fall_only_by_a_decision(self):
        marks = compute_marks(records := self.term.records)
        now = {
            (name, item): getattr(marks[self.id_of(name)].get(item), "points", 0) or 0
            for name in PEOPLE
            for item in MOST
        }
        assert now == {key: self.model.points(*key) for key in now}
        assert self.staff_acted or all(now[key] >= old for key, old in self.before.items())
        again = replace(replay(self.term.change.before, records.rules), now=records.now)
        assert compute_marks(again) == marks
        self.before = {key: points for key, points in now.items() if key[1] not in KIND}
        self.staff_acted = False

    @invariant()
    def every_view_names_the_same_hand_in(self):
        closed = {"hand_in": Decision(Stamp(0, 0, "ta", ""), "")}
        records = replace(self.term.records, released=set(KIND), closed=closed)
        marker, standings = Marker(self.term.records), self.term.standings().values()
        to_mark = [row.work.number for row in report_rows(marker) if row.work]
        assert len(set(to_mark)) == len(to_mark)
        for name, item in product(PEOPLE, KIND):
            student, team = self.id_of(name), f"t{self.team_of[name] + 1}"
            assert records.students[student].team == team
            for one in self.model.counted(name, item):
                assert marker.by_rule(student, item).work.number == one.number
                if self.model.days_late(one, name, item) <= 0:
                    label = labels_of(marker, team)[one.number]
                    assert label == "counts" or name in label
                if item == "report":
                    assert one.number in to_mark
                    assert report_row(marker, student).work.number == one.number
                    continue
                shown = shown_to(student, records, self.term.time("day 400"))
                assert [s.program.number for s in shown if s.program] == [one.number]
                mates = [other for other in PEOPLE if self.team_of[other] == one.team]
                is_everyones = all(self.model.counted(mate, item) == [one] for mate in mates)
                theirs = (other for other in self.model.sent if other.team == one.team)
                was_there = all(other.people == set(mates) for other in theirs)
                if is_everyones and was_there:
                    (ranked,) = (s for s in standings if s.id == f"t{one.team + 1}")
                    assert ranked.entry.number == one.number


def test_random_terms_against_a_plain_model(tmp_path, monkeypatch):
    monkeypatch.setattr(RandomTerm, "folder", tmp_path)
    with collected_notes():
        play(RandomTerm, settings=settings(max_examples=100, stateful_step_count=60))


ROSTER = "name,email,id,team\n" + "".join(
    f"{name},{name[0].lower()}@x.edu,{101 + n},{'alpha' if n < 2 else 'beta'}\n"
    for n, name in enumerate(PEOPLE[:4])
)


@dataclass
class Upload:
    student: int
    day: int
    r: float | None  # None for a program
    content: bytes

    @property
    def name(self):
        return "make_predictions.py" if self.r is None else "a.mat"


def random_work(seed, subjects):
    rng, found = random.Random(seed), []
    for day in sorted(rng.sample(range(8, 24), 6)):
        r = rng.choice([0.2, 0.35, 0.42, 0.47])
        found.append(
            Upload(rng.randrange(4), day, r, mat_bytes(predictions_scoring(r, subjects, day)))
        )
    for student, day in ((rng.randrange(2), rng.choice([24, 25])), (2 + rng.randrange(2), 27)):
        found.append(Upload(student, day, None, program().encode()))
    return found


def by_site(course, work, subjects):
    site = site_for(course, subjects)
    visitors = site.team("alpha", "ab"), site.team("beta", "cd")
    for one in work:
        site.at(f"{one.day + 1:02} 12:00")
        box = "hand_in" if one.r is None else "predictions"
        visitors[one.student // 2].upload(box, one.name, one.content)
    yield ()


def by_folder(course, work, _):
    for number, one in enumerate(work):
        team = ("alpha", "beta")[one.student // 2]
        files = {
            f"{team}/{one.name}": one.content,
            "times.csv": f"name,time\n{team},day {one.day} 12:00",
        }
        yield (write_files(course.folder.with_name(f"{course.folder.name} {number}"), files),)


def by_canvas(course, work, _):
    for number, one in enumerate(work):
        who, name = (
            PEOPLE[one.student].lower(),
            one.name.replace(".", f"-{number}." if number else "."),
        )
        files = {f"{who}_{101 + one.student}_{900 + number}_{name}": one.content}
        files["times.csv"] = f"name;time\n{who};{one.day + 1}.03.2030 12:00"
        yield (write_files(course.folder.with_name(f"{course.folder.name} {number}"), files),)


def by_gradescope(course, work, _):
    """One assignment for the checkpoints, with a crash after each run, and one for programs."""
    rules = course.rules()
    for is_final in (False, True):
        files, metadata = {}, {}
        for team, emails in enumerate((("a@x.edu", "b@x.edu"), ("c@x.edu", "d@x.edu"))):
            own = [one for one in work if one.student // 2 == team and (one.r is None) == is_final]
            assignment, tries = Assignment(rules, emails), []
            for one in own:
                when = rules.moment(f"day {one.day} 12:00").timestamp()
                if not is_final:
                    assignment.submit(when - 60, None)
                    assignment.submit(when, Judgement("", score=one.r, form="predictions"))
                ran = assignment.runs[-1] if assignment.runs else {"score": 0, "results": None}
                created = datetime.fromtimestamp(when, UTC)
                tries.append(
                    {":created_at": created, ":score": ran["score"], ":results": ran["results"]}
                )
            if own:
                files[f"submission_{team}/{own[-1].name}"] = own[-1].content
                people = [{":name": "", ":email": email} for email in emails]
                metadata[f"submission_{team}"] = tries[-1] | {":submitters": people}
        files["submission_metadata.yml"] = yaml.safe_dump(metadata)
        yield (write_files(course.folder.with_name(f"{course.folder.name} {is_final}"), files),)


@pytest.mark.parametrize("seed", [0, 1, 2])
@pytest.mark.first
def test_every_route_and_order_gives_the_same_marks(course, cli, short_subjects, seed, sandboxed):
    work, model = random_work(seed, short_subjects), Model(share=(0, 0.1, 0.3)[seed])
    for one in work:
        mates = set(PEOPLE[one.student // 2 * 2 :][:2])
        model.sent.append(Sent(mates, one.day, "program" if one.r is None else "score", one.r or 1))
    due = ("checkpoint_1", "checkpoint_2", "hand_in")
    wanted = [" ".join(f"{model.points(name, item):g}" for name in PEOPLE[:4]) for item in due]
    write_files(course.folder, {"roster.csv": ROSTER})
    edit(course.folder / "course.toml", "share = 0.0", f"share = {model.share}")
    edit(course.folder / "course.toml", "floor = 0.0", "floor = 0.2")
    for route in (by_site, by_folder, by_canvas, by_gradescope):
        own = Course.open(shutil.copytree(course.folder, route.__name__))
        downloads = list(route(own, work, short_subjects))
        random.Random(seed).shuffle(downloads)
        for download in [*downloads, *downloads[::-2]]:
            assert cli("course", "grade", own.folder, *download).code == 0
        cli("course", "close", own.folder, *due)
        cli("course", "export", own.folder)
        book = own.results / "gradebook.csv"
        found = [column(book, item) for item in ("Checkpoint 1", "Checkpoint 2", "Hand-in")]
        assert found == wanted, route.__name__


WRITER = """
import sys
from fingerflex_lib.cli import main
for number in range(int(sys.argv[2]), 10**6, 2):
    try:
        main(["course", "close", sys.argv[1], "report", "hand_in"] + ["--undo"] * (number % 4 > 1))
    except SystemExit as stop:
        assert stop.code == 0
    print("acknowledged", flush=True)
"""


@pytest.mark.slow
def test_writers_that_are_killed_lose_nothing_acknowledged_and_leave_no_half(course):
    write_files(course.folder, {"roster.csv": ROSTER})
    rng, said = random.Random(0), 0
    for round_ in range(1, 7):
        command = [sys.executable, "-c", WRITER, course.folder]
        pair = [subprocess.Popen([*command, n], stdout=subprocess.PIPE, text=True) for n in "01"]
        for writer in pair:
            said += bool(next(line for line in writer.stdout if line == "acknowledged\n"))
        time.sleep(rng.uniform(0, 0.3))
        for writer in pair:
            writer.send_signal(signal.SIGKILL if hasattr(signal, "SIGKILL") else signal.SIGTERM)
            said += writer.stdout.read().count("acknowledged")
            writer.wait()
            writer.stdout.close()
        closed = [e.item for _, e in open_ledger(course).history() if isinstance(e, events.Closed)]
        assert closed == ["report", "hand_in"] * (len(closed) // 2)
        assert said <= len(closed) // 2 <= said + 2 * round_
    assert len(current_records(course).students) == 4


KILLED_AT = """
import os, sys
from fingerflex_lib.cli import main
left = int(sys.argv.pop(1))
def count(event, arguments):
    global left
    if event in ("os.rename", "os.remove", "sqlite3.connect") and "the course" in str(arguments[0]):
        if not (left := left - 1):
            os._exit(9)
sys.addaudithook(count)
main(sys.argv[1:])
"""


def test_grading_that_is_killed_at_any_step_ends_the_same(course, cli, short_subjects, sandboxed):
    write_files(course.folder, {"roster.csv": ROSTER})
    files = {"alpha.mat": mat_bytes(predictions_scoring(0.41, short_subjects)), "Cy.py": program()}
    folder, clean = (
        write_files(Path("in"), files).resolve(),
        shutil.copytree(course.folder, "clean"),
    )
    wanted = json.loads(cli("course", "grade", clean, folder, "--json").out)["results"]
    for step in range(1, 999, 3):  # each run goes on from the wreck of the last
        arguments = [str(step), "course", "grade", course.folder, folder]
        if subprocess.run([sys.executable, "-c", KILLED_AT, *arguments]).returncode != 9:
            break
    assert step > 15 and len(current_records(course).work) == len(wanted)
    assert (course.results / "gradebook.csv").read_bytes() == Path(
        clean, "results/gradebook.csv"
    ).read_bytes()
