"""A term in memory, with made-up judgements, so that the rules can be tested quickly.

It starts on 1 March 2030, in UTC. Ada and Bo are team t1, Cy and Di are t2, and Ed has no team.
"""

import sqlite3
from datetime import date

from fingerflex_lib.grading.course.rules import Rules
from fingerflex_lib.grading.course.yardsticks import Yardsticks
from fingerflex_lib.grading.judgement import Judgement
from fingerflex_lib.grading.ledger import events, store
from fingerflex_lib.grading.ledger.receiving import receive
from fingerflex_lib.grading.marks.attention import needs_attention
from fingerflex_lib.grading.marks.points import Marker
from fingerflex_lib.grading.marks.ranking import ranked_standings

SCHEMA = (store.MIGRATIONS / "001_first.sql").read_text()
ADA, BO, CY, DI, ED = (f"p{number}" for number in range(1, 6))
NAMES = ["Ada", "Bo", "Cy", "Di", "Ed"]
BASE = {"start": date(2030, 3, 1), "time_zone": "UTC", "rubric": {"summary": 5, "method": 15}}


class Term:
    def __init__(self, listed=True, **rules):
        (connection := sqlite3.connect(":memory:")).executescript(SCHEMA)
        self.change = store.Transaction(connection, [], Rules(**BASE | rules), "ta", "command", 0)
        self.records, self.arrays, self.yardsticks = self.change.records, {"": {}}, Yardsticks()
        self.at("day 1 09:00")
        for number, name in enumerate(NAMES if listed else (), start=1):
            details = name, f"{name.lower()}@x.edu", str(100 + number)
            self.add(events.Enrolled(f"p{number}", "listed", *details))
        for team, name, members in (("t1", "Alpha", (ADA, BO)), ("t2", "Beta", (CY, DI)))[
            : 2 * listed
        ]:
            self.add(events.TeamFormed(team, name), *(events.Joined(m, team, 0) for m in members))

    def time(self, text):
        return self.records.rules.moment(text).timestamp()

    def at(self, text):
        self.change.now = self.time(text)
        self.records.now = max(self.records.now, self.change.now)

    def add(self, *happenings):
        for event in happenings:
            self.change.add(event)

    def rules(self, **changes):
        self.records.rules = self.change.rules = Rules(**BASE | changes)

    def send(self, name, judgement=None, time=None, arrays=None, **arrival):
        """Hand something in, and return its number."""
        time = self.time(time) if isinstance(time, str) else time
        arrival = {"digest": str(len(self.records.work)), "time": time} | arrival
        (work,) = receive(self.change, [events.HandedIn(0, name, [], **arrival)])
        if judgement is not None:
            key = str(work.number) if arrays else ""
            self.arrays[key] = arrays or {}
            self.add(events.Judged(work.number, vars(Judgement(name, key=key, **judgement))))
        return work.number

    def score(self, name, r, time=None, **more):
        judgement = {"form": "predictions", "score": r, "details": {"mean": r}}
        return self.send(name, judgement, time, **more)

    def program(self, name, r=0.3, time=None, status="error", kits_own=(), **more):
        judgement = {"form": "python", "score": r, "status": status if r is None else "ok"}
        return self.send(name, judgement | {"kits_own": list(kits_own)}, time, **more)

    def lesson(self, name, *credits, kits_own=(), **more):
        names = ("to_samples", "channel_ranges", "choose_channels")
        exercises = [{"name": n, "credit": c} for n, c in zip(names, credits, strict=False)]
        judgement = {"form": "lessons", "score": 0.5, "exercises": exercises}
        return self.send(name, judgement | {"kits_own": list(kits_own)}, **more)

    def mark(self, owner, item):
        return Marker(self.records).marks(owner)[item]

    def cells(self, item):
        """The item's column of the gradebook, with a dash for a blank."""
        marker = Marker(self.records)
        return " ".join(marker.marks(one.id)[item].cell or "-" for one in marker.rows())

    def standings(self):
        found = ranked_standings(self.records, self.arrays.__getitem__, self.yardsticks)
        return {standing.team: standing for standing in found}

    def attention(self):
        return needs_attention(Marker(self.records))
