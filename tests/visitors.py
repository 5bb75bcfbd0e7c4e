"""The site as its visitors use it, with a clock that the test sets."""

import io
import re
from datetime import datetime
from types import SimpleNamespace

from fingerflex_lib.leaderboard.rehearsing import Worker
from tests.helpers import mat_bytes, predictions_scoring


def link_in(text):
    return re.search(r"/join/[\w-]{23}", text)[0]


def pdf(words):
    return f"%PDF {words} %%EOF".encode()


def rehearse(site):
    """Empty the queue. A new worker knows only what the ledger does, as after a kill."""
    worker = Worker(site.course)
    while worker.step():
        pass


class Visitor:
    """A browser with cookies of its own."""

    def __init__(self, app):
        self.client, self.secrets = app.test_client(), []

    def text(self, path):
        return self.client.get(path, follow_redirects=True).text

    def token(self):
        return re.search(r'name="token" value="(.*?)"', self.text("/sign-in"))[1]

    def post(self, path, **form):
        return self.client.post(path, data={"token": self.token(), **form}, follow_redirects=True)

    def enter(self, path, **form):
        """Send a form that may give a secret, and keep that."""
        response = self.post(path, **form)
        self.secrets = re.findall(r'class="secret">(.*?)<', response.text) or self.secrets
        return response

    def invitation(self):
        return link_in(self.post("/team/invite").text)

    def upload(self, item, name, content):
        return self.post(f"/team/upload/{item}", file=(io.BytesIO(content), name)).text

    def upload_lessons(self, files):
        contents = (one if isinstance(one, bytes) else one.encode() for one in files.values())
        chosen = list(zip(map(io.BytesIO, contents), files, strict=True))
        return self.post("/lessons/upload", file=chosen).text

    def send(self, content):
        headers = {"Authorization": f"Bearer {self.secrets[0]}"}
        return self.client.post("/api/v1/submissions", data=content, headers=headers)


def site_for(course, short_subjects, **options):
    from fingerflex_lib.leaderboard.site import create_app, instructor_secret

    state = SimpleNamespace(course=course)

    def at(moment):
        state.now = (
            datetime.fromisoformat(f"{course.rules().start:%Y-%m}-{moment}")
            .replace(tzinfo=course.rules().zone)
            .timestamp()
        )

    def student(letter):
        """Someone on the roster, who has come in by their link."""
        page = instructor().post("/instructor/class/issue_secrets").text
        (visitor := Visitor(state.app)).enter(link_in(re.search(f"{letter}@x.edu.*", page)[0]))
        return visitor

    def team(name="Ada & <Co>", letters="ab"):
        """Return the first member, with everyone's secrets."""
        has_roster = state.app.extensions["site"].records().has_roster
        first, *others = (student(one) if has_roster else Visitor(state.app) for one in letters)
        forms = [{"name": f"Person {one}", "email": f"{one}@x.edu"} for one in letters]
        assert first.enter("/register", team=name, **forms[0]).status_code == 200
        for other, form in zip(others, forms[1:], strict=True):
            if "My team" not in other.text("/"):
                assert other.enter(first.invitation(), **form).status_code == 200
            first.secrets += other.secrets
        return first

    def instructor():
        (visitor := Visitor(state.app)).post("/sign-in?instructor=1", secret=state.secret)
        return visitor

    at("02 09:00")
    state.app = create_app(course, lambda: state.now, **options)
    state.store = state.app.extensions["site"].store
    state.secret = instructor_secret(state.store, state.now, reset=False)
    state.at, state.team, state.instructor, state.visitor = (
        at,
        team,
        instructor,
        lambda: Visitor(state.app),
    )
    state.student = student
    state.scoring = lambda r, seed=0: mat_bytes(predictions_scoring(r, short_subjects, seed))
    return state
