"""The standings as tables: a gradebook that Canvas imports, and the ranking."""

from collections.abc import Sequence

from fingerflex_lib.grading.records import Person
from fingerflex_lib.grading.rules import CHECKPOINTS, Rules
from fingerflex_lib.grading.sheets import sheet_bytes
from fingerflex_lib.grading.standings import LESSON_ITEMS, Standing

CANVAS_COLUMNS = ("Student", "ID", "SIS User ID", "SIS Login ID", "Section")


def title(item: str) -> str:
    """Turn "hand_in" into "Hand-in", and "checkpoint_1" into "Checkpoint 1"."""
    return item.replace("hand_in", "hand-in").replace("_", " ").capitalize()


def points_possible(standings: Sequence[Standing], rules: Rules) -> dict[str, float]:
    """List the gradebook's items. A lesson is one only if somebody handed it in."""
    lessons = {item: rules.points.exercise * len(names) for item, names in LESSON_ITEMS.items()}
    marked = {item for s in standings for one in (s, *s.own_work.values()) for item in one.points}
    return {
        "registration": rules.points.registration,
        **{item: rules.checkpoint_points(item, 1.0) for item in CHECKPOINTS},
        "hand_in": rules.points.hand_in,
        "report": sum(rules.rubric.values()),
        **{item: most for item, most in lessons.items() if item in marked},
    }


def gradebook_csv(standings: Sequence[Standing], rules: Rules) -> bytes:
    """One row a student. Canvas makes an assignment of any other column, so there is no total."""
    possible = points_possible(standings, rules)
    rows: list[list[object]] = [
        [
            person.name,
            person.canvas_id,
            "",
            person.login or person.email,
            "",
            *map(standing.points_of(person).get, possible),
        ]
        for standing in standings
        for person in standing.people or [Person(standing.team)]
    ]
    rows.sort(key=lambda row: str(row[0]).casefold())
    head: list[list[object]] = [
        [*CANVAS_COLUMNS, *map(title, possible)],
        ["Points Possible", *[""] * 4, *possible.values()],
    ]
    return sheet_bytes(head + rows)


def ranking_csv(standings: Sequence[Standing], source: str) -> bytes:
    """One row a team, with the reason for any disqualification."""
    columns = [
        "rank",
        "best possible rank",
        "worst possible rank",
        "team",
        "hidden r",
        "95% low",
        "95% high",
    ]
    columns += [
        "leaderboard r",
        "status",
        "causal",
        "prize",
        "awards",
        "points",
        "for review",
        "data",
    ]
    rows: list[list[object]] = [list(columns)]
    for s in standings:
        final = s.final
        interval = (final.details.get("interval") if final else None) or (None, None)
        verdict = (final.status, final.causal) if final else ("no program", None)
        rows.append(
            [
                *(
                    s.rank,
                    *(s.could_be or (None, None)),
                    s.team,
                    final.score if final else None,
                    *interval,
                ),
                *(
                    s.leaderboard,
                    *verdict,
                    s.prize,
                    "; ".join(s.awards),
                    s.total,
                    " ".join(s.flags),
                    source,
                ),
            ]
        )
    return sheet_bytes(rows)
