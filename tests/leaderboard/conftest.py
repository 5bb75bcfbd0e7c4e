import email
import email.policy
import threading
from types import SimpleNamespace

import pytest

from tests.helpers import edit, free_port


@pytest.fixture
def address(site, monkeypatch):
    """The site, served on loopback."""
    from fingerflex_lib.leaderboard.site import make_server

    monkeypatch.setenv("no_proxy", "127.0.0.1")
    server = make_server(site.app, "127.0.0.1", 0)
    threading.Thread(target=server.run, daemon=True).start()
    yield f"http://127.0.0.1:{server.effective_port}"
    server.task_dispatcher.shutdown()


@pytest.fixture
def post_office(site):
    """A mail server on loopback, which has no mailbox for d."""
    from aiosmtpd.controller import Controller

    letters = {}

    async def take_address(server, session, envelope, address, options):
        envelope.rcpt_tos.append(address)
        return "550 no such user" if address == "d@x.edu" else "250 OK"

    async def take_letter(server, session, envelope):
        letter = email.message_from_bytes(envelope.content, policy=email.policy.default)
        letters[envelope.rcpt_tos[-1]] = letter.get_content()
        return "250 OK"

    def delivered():
        site.app.extensions["site"].postman.submit(int).result()
        return letters

    handler, port = SimpleNamespace(handle_RCPT=take_address, handle_DATA=take_letter), free_port()
    server = Controller(handler, hostname="127.0.0.1", port=port)
    settings = (
        f'server = "127.0.0.1"\nport = {port}\nsender = "c@x.edu"\nsite = "https://b.example/"'
    )
    edit(site.course.folder / "course.toml", "# [mail]", f"[mail]\n{settings}")
    server.start()
    yield delivered
    server.stop()
