"""Designs are confidential, and other pages are open in the same browser."""

import http.client
import json
import re
import threading
import time
from urllib.parse import urlencode, urlsplit

import pytest
from support.desk import Page, office, said, served
from support.effort import sweep

from compliance.common import files, saving
from compliance.web import jobs
from compliance.web.messages import MOST_UPLOADED

SECRET = "id,lx,ly\nSECRET,2,2\n"
ROUTES = [("GET", "/"), ("GET", "/_page/static/main.js"), ("GET", "/_page/progress"), ("GET", "/nothing")]
ROUTES += [("POST", "/_page/job"), ("POST", "/_page/cancel"), ("OPTIONS", "/_page/job")]


class Client:
    """Of the one server that the test started."""

    def __init__(self, address):
        self.address, self.port, self.query = address, urlsplit(address).port, urlsplit(address).query
        self.cookie = self.ask("GET", f"/?{self.query}").getheader("Set-Cookie")

    def ask(self, method, path, body=None, **headers):
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=120)
        connection.request(method, path, body, {name.replace("_", "-"): value for name, value in headers.items()})
        reply = connection.getresponse()
        reply.content = reply.read()
        connection.close()
        return reply

    def admitted(self, method, path, body=None, **headers):
        return self.ask(method, path, body, Cookie=self.cookie.partition(";")[0], **headers)

    def job(self, **job):
        form = urlencode({"job": json.dumps(job)})
        return json.loads(
            self.admitted("POST", "/_page/job", form, Content_Type="application/x-www-form-urlencoded").content
        )


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    folder = tmp_path_factory.mktemp("served")
    (folder / "numpy.py").write_text("raise SystemExit")
    with served(folder) as (address, _):
        yield Client(address)


def test_the_first_line_is_a_loopback_address_with_a_token(client):
    assert re.fullmatch(r"http://127\.0\.0\.1:\d+/\?token=[\w-]{43}", client.address)
    assert {"HttpOnly", "SameSite=Strict"} <= {*client.cookie.split("; ")}
    assert b"<main" in client.admitted("GET", "/").content


@pytest.mark.parametrize(("method", "path"), ROUTES)
def test_strangers_are_refused(client, method, path):
    name = client.cookie.partition("=")[0]
    replies = [
        client.ask(method, path),
        client.ask(method, f"{path}?token=%E9%94%99"),
        client.ask(method, path, Cookie=f"{name}="),
        client.ask(method, f"{path}?{client.query}", Host=f"rebound.invalid:{client.port}"),
        client.admitted(method, path, Host="127.0.0.1"),
        client.admitted(method, path, Origin="http://other.invalid"),
        client.admitted(method, path, Origin=f"http://127.0.0.1:{client.port + 1}"),
        client.admitted(method, path, Origin="null"),
        client.admitted(method, path, Sec_Fetch_Site="same-site"),
    ]
    assert {(reply.status, reply.getheader("Set-Cookie")) for reply in replies} == {(403, None)}


def test_every_reply_has_a_strict_policy(client):
    for reply in (client.admitted("GET", "/"), client.admitted("GET", "/nothing"), client.ask("GET", "/")):
        policy = reply.getheader("Content-Security-Policy")
        assert "default-src 'none'" in policy and "frame-ancestors 'none'" in policy and "unsafe" not in policy
        assert (reply.getheader("X-Content-Type-Options"), reply.getheader("Cache-Control")) == ("nosniff", "no-store")


def test_only_the_pages_own_files_are_served(client):
    paths = ("/_page/static/..%2Fguard.py", "/_page/static/../guard.py", "/numpy.py")
    assert {client.admitted("GET", path).status for path in paths} == {404}


def test_an_upload_beyond_the_limit_is_refused_unread(client):
    assert client.job()["limits"]["bytes"] == MOST_UPLOADED
    assert client.admitted("POST", "/_page/job", Content_Length=str(2 * MOST_UPLOADED)).status == 413


def test_work_shows_its_progress_and_can_be_cancelled_and_a_killed_server_loses_nothing(tmp_path):
    with served(tmp_path) as (address, _):
        client, answers = Client(address), []
        page = client.job(action="start_example", arguments={"name": "tower"}, stamp=client.job()["stamp"])
        work = threading.Thread(target=lambda: answers.append(client.job(review=page["review"], step=3)))
        work.start()
        while json.loads(client.admitted("GET", "/_page/progress").content)["stage"] != "checking":
            assert work.is_alive()
            time.sleep(0.01)
        client.admitted("POST", "/_page/cancel")
        work.join()
        assert answers == [{"cancelled": True}]
        client.job(action="start_review", arguments={"name": "甲"}, stamp=client.job()["stamp"])
    assert [name for name, _ in Page(tmp_path).do("")["reviews"]] == [page["review"], "甲"]


@pytest.fixture
def page(tmp_path, monkeypatch):
    """Confined to `inside`, beside which lies what it must not reach."""
    (tmp_path / "inside").mkdir()
    (tmp_path / "outside").mkdir()
    (tmp_path / "outside/secret.csv").write_text(SECRET)
    (tmp_path / "outside/project.yaml").write_text("format: 1\nname: SECRET\n")
    (tmp_path / "outside/standard.yaml").write_text("id: SECRET\n")
    before = {file: file.read_bytes() for file in (tmp_path / "outside").iterdir()}
    monkeypatch.setattr(files, "_reach", [])
    jobs.confine(tmp_path / "inside")
    yield Page(tmp_path / "inside")
    assert {file: file.read_bytes() for file in (tmp_path / "outside").iterdir()} == before
    assert sorted(each.name for each in tmp_path.iterdir()) == ["inside", "outside"]


def everything(page):
    return json.dumps([page.show(step) for step in range(1, 6)])


PATHS = ["../a.csv", "..\\a.csv", "a/b.csv", "C:a.csv", "a.csv:b.csv", ".a.csv", "NUL.csv", "a\0.csv", ""]
CODE = ["numpy.py", "a.pth", "a.bat", "a.lnk", "a.py."]


@pytest.mark.parametrize("name", [*PATHS, "a" * 300 + ".csv", *CODE])
def test_an_upload_can_neither_leave_the_folder_nor_be_code(page, tmp_path, name):
    assert page.do("add_files", uploads=[("good.csv", b"a,b"), (name, b"x")])["status"] == 422
    assert page.do("resubmit", uploads=[(name, b"x")])["status"] == 422
    assert [*(tmp_path / "inside").iterdir()] == []


@pytest.mark.parametrize(
    "line",
    [
        "footings: ../outside/secret.csv",
        "footings: '..\\outside\\secret.csv'",
        "footings: {outside}/secret.csv",
        "footings: link.csv",
        "footings: door/secret.csv",
        "ruleset: ../outside/project.yaml",
        "ruleset: mine.yaml",
    ],
)
def test_a_project_cannot_name_a_file_outside(page, tmp_path, line):
    inside, outside = tmp_path / "inside", tmp_path / "outside"
    (inside / "link.csv").symlink_to(outside / "secret.csv")
    (inside / "door").symlink_to(outside)
    (inside / "mine.yaml").write_text("extends: national\nfolders: ../outside\n")
    (inside / "project.yaml").write_text(f"format: 1\n{line.format(outside=outside)}\n")
    assert "outside the folder" in said(page.show(3))
    assert "SECRET" not in everything(page)


def test_the_page_cannot_name_a_folder_or_file_outside(page, tmp_path):
    assert page.do("start_review", name="../outside")["status"] == 422
    assert page.do("start_example", name="../../outside")["status"] == 422
    page.do("place_table", table={"file": "../outside/secret.csv"}, was="", now="footings")
    assert "SECRET" not in everything(page)
    (tmp_path / "inside/door").symlink_to(tmp_path / "outside")
    for page.review in ("../outside", "door", str(tmp_path / "outside")):
        assert "outside the folder" in said(page.show(3))


@pytest.mark.parametrize("name", ["supplied.yaml", "comments.yaml", "project.yaml", "基础.csv"])
@pytest.mark.parametrize("target", sweep(["project.yaml", "absent.yaml"], ["project.yaml"]))
def test_nothing_is_written_through_a_link(page, tmp_path, name, target):
    (tmp_path / "inside" / name).symlink_to(tmp_path / "outside" / target)
    page.show(1)
    page.do("add_files", uploads=[*office().items()])
    page.show(1)
    page.do("fill_in", name="client", text="x")
    assert "SECRET" not in json.dumps(page.show(2))


def test_yaml_in_an_upload_is_only_data(page):
    page.do("add_files", uploads=[("project.yaml", b"format: 1\nname: !!python/name:builtins.print\n")])
    assert "YAML tags are not read" in said(page.show(3))


def test_a_save_that_fails_leaves_the_file_as_it_was(page, tmp_path, monkeypatch):
    page.do("fill_in", name="client", text="first")
    before = {file: file.read_bytes() for file in (tmp_path / "inside").iterdir()}

    def locked(*_):
        raise PermissionError(13, "Permission denied")

    monkeypatch.setattr(saving.Path, "replace", locked)
    assert "cannot be written" in said(page.do("fill_in", name="client", text="second"))
    assert {file: file.read_bytes() for file in (tmp_path / "inside").iterdir()} == before
