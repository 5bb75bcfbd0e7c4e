"""The site on loopback: through a real browser, the client, and a server that is killed."""

import os
import re
import socket
import sys
import threading

import pytest
from playwright.sync_api import expect

import fingerflex_lib as ff
from fingerflex_lib.leaderboard import client
from tests.helpers import free_port, predictions_scoring, program, serving, zipped


@pytest.fixture(autouse=True)
def no_proxy(monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")


@pytest.fixture
def address(site):
    from fingerflex_lib.leaderboard.site.serving import make_server

    server = make_server(site.app, "127.0.0.1", 0)
    threading.Thread(target=server.run, daemon=True).start()
    yield f"http://127.0.0.1:{server.effective_port}"
    server.task_dispatcher.shutdown()


def test_a_course_from_registration_to_the_published_ranking(
    site, address, page, cli, sandboxed, tmp_path
):
    requested = []
    page.on("request", lambda request: requested.append(request.url))

    def look(name):
        for width in (375, 1280):
            page.set_viewport_size({"width": width, "height": 800})
            assert page.evaluate("document.documentElement.scrollWidth") <= width
            page.screenshot(path=tmp_path / f"{name}-{width}.png", full_page=True)

    def upload(item, name, content):
        page.goto(f"{address}/team")
        page.set_input_files(
            f"#{item}", {"name": name, "mimeType": "text/plain", "buffer": content}
        )
        page.locator(f"form:has(#{item}) button").click()
        return page.get_by_role("status")

    page.goto(address)
    page.get_by_role("link", name="Register").click()
    page.get_by_label("Team name").fill("Gamma Rays")
    for index, name in enumerate(("Ada", "李雷")):
        page.locator("[name=name]").nth(index).fill(name)
        page.locator("[name=email]").nth(index).fill(f"student{index}@x.edu")
    look("register")
    page.get_by_role("button", name="Register").click()
    expect(page.locator(".secret")).to_have_count(2)
    rival = site.team("Les Doigts Magiques", "cd")

    expect(upload("predictions", "a.mat", b"<html>")).to_contain_text("web page")
    expect(upload("predictions", "a.mat", site.scoring(0.35))).to_contain_text("left today: 7")
    expect(page.locator("main")).not_to_contain_text("0.350")
    for moment, ours, theirs in (("08 10:00", 0.42, 0.2), ("18 20:00", 0.47, 0.41)):
        site.at(moment)
        upload("predictions", "a.mat", site.scoring(ours))
        rival.send(site.scoring(theirs))
    site.at("25 20:00")
    upload("hand_in", "final.zip", zipped({"x/make_predictions.py": program()}))
    upload("report", "report.pdf", b"%PDF-1.7")
    rival.upload("hand_in", "make_predictions.py", program("1 / 0").encode())
    expect(page.locator(".figures")).to_contain_text(re.compile("20 of 20.*15 of 15", re.DOTALL))
    look("team")
    page.goto(address)
    expect(page.locator("tr.own")).to_contain_text(
        re.compile(r"1\s*Gamma Rays\s*0.470\s*passed\s*passed")
    )
    look("board")

    site.at("28 09:00")
    assert "1 ok, 1 error" in cli("course", "grade", site.course.folder).out
    page.get_by_role("link", name="For the instructor").click()
    page.get_by_label("Secret").fill(site.secret)
    page.get_by_role("button", name="Sign in").click()
    page.get_by_role("link", name="Gamma Rays").click()
    page.get_by_label("Award").fill("Most creative")
    page.get_by_role("button", name="Give award").click()
    look("manage")
    assert site.visitor().client.get("/final").status_code == 404
    page.goto(f"{address}/instructor")
    look("instructor")
    page.get_by_role("button", name="Publish").click()
    expect(page.locator("main")).to_contain_text(
        re.compile("An A in the class.*not ranked.*Most creative", re.DOTALL)
    )
    expect(page.locator("svg circle")).to_have_count(1)
    look("final")
    assert "ZeroDivisionError" in rival.text("/team") and "ZeroDivisionError" not in rival.text(
        "/final"
    )
    assert all(url.startswith((address, "data:")) for url in requested)


def test_the_buttons_beside_a_teams_rows(site, address, page):
    site.team().send(site.scoring(0.35))
    staff = site.instructor()
    staff.post("/instructor/teams/1/extend", item="report", until="day 30")
    staff.post("/instructor/teams/1/award", text="Persistence")
    page.goto(f"{address}/instructor")
    page.get_by_label("Secret").fill(site.secret)
    page.get_by_role("button", name="Sign in").click()
    for action, said in {
        "void": "submission 1 was voided",
        "withdraw_award": "Persistence was withdrawn",
        "extend": "extension of the report was removed",
        "remove_member": "Person a was removed",
        "reset_secret": "b@x.edu",
    }.items():
        page.goto(f"{address}/instructor/teams/1")
        page.locator(f"form.inline[action$='/{action}'] button").first.click()
        expect(page.locator("main")).to_contain_text(said)
    expect(page.locator(".secret")).to_have_count(1)

    page.goto(f"{address}/instructor/teams/1")
    staff.post("/instructor/teams/1/mark", **{"mark-method": "8"})  # while the page is open
    page.get_by_label("Figure").fill("4")
    page.get_by_role("button", name="Save marks").click()
    expect(page.get_by_label("Method")).to_have_value("8")
    expect(page.get_by_label("Figure")).to_have_value("4")


def test_the_client_from_a_notebook_and_a_terminal(site, address, cli, short_subjects, monkeypatch):
    secret, predictions = site.team().secrets[1], predictions_scoring(0.4, short_subjects)
    assert ff.submit(predictions, address, secret)["quota_left"] == 7
    monkeypatch.setenv("FINGERFLEX_SECRET", secret)
    assert (
        "count once"
        in cli("submit", ff.save_submission("a.mat", predictions), "--server", address).out
    )
    with pytest.raises(ff.InputError, match="one row a window"):
        ff.submit([one[::50] for one in predictions], address)
    with pytest.raises(ff.InputError, match="secret is not right"):
        ff.submit(predictions, address, "wrong")


def test_a_killed_server_keeps_what_it_acknowledged_and_nothing_else(
    site, short_subjects, monkeypatch
):
    secret, port = site.team().secrets[0], free_port()
    command = [
        sys.executable,
        "-m",
        "fingerflex_lib",
        "course",
        "serve",
        site.course.folder,
        "--port",
        port,
    ]
    address, second = f"http://127.0.0.1:{port}", predictions_scoring(0.5, short_subjects)
    with serving(command, port, env=os.environ) as server:
        ff.submit(predictions_scoring(0.4, short_subjects), address, secret)
        with socket.create_connection(("127.0.0.1", port)) as connection:
            body = site.scoring(0.5)
            head = (
                f"POST /api/v1/submissions HTTP/1.1\r\nAuthorization: Bearer {secret}\r\n"
                f"Content-Length: {len(body)}\r\n\r\n"
            )
            connection.sendall(head.encode() + body[: len(body) // 2])
            server.kill()
            server.wait()
    monkeypatch.setattr(client, "PAUSE_SECONDS", 0)
    with pytest.raises(ff.InputError, match="did not answer"):
        ff.submit(second, address, secret)
    (draft := site.course.private / "incoming/left").touch()
    with serving(command, port):
        assert not ff.submit(second, address, secret)["repeated"]
    assert [round(one.score, 6) for one in site.course.records().work.values()] == [0.4, 0.5]
    assert not draft.exists()
