import io
import os
import sys
import tarfile
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from types import SimpleNamespace

import pytest

from risk_management.errors import InputError
from risk_management.server.odoo_source import ARCHIVE_VARIABLE, PATH_VARIABLE, find_odoo
from risk_management.server.reporting import ServerError
from tests.server.checkout import run_to_end, started


@pytest.fixture(scope="module")
def real_odoo():
    return find_odoo()


@pytest.fixture(scope="module")
def archive(real_odoo):
    """The real Odoo, laid out as its source archive is, less what these tests do not load."""
    buffer = io.BytesIO()

    def needed(member):
        return None if Path(member.name).name in ("i18n", "static", "__pycache__") else member

    with tarfile.open(fileobj=buffer, mode="w:gz", compresslevel=1) as tar:
        for path in (real_odoo.root / "odoo").iterdir():
            if path.name != "addons":
                tar.add(path, f"odoo-19.0/odoo/{path.name}", filter=needed)
        for folder in real_odoo.addons_folders():
            for name in ("base", "rpc", "web"):
                if (folder / name).is_dir():
                    tar.add(folder / name, f"odoo-19.0/odoo/addons/{name}", filter=needed)
    return buffer.getvalue()


@pytest.fixture
def site(archive, tmp_path, monkeypatch):
    """A local download site, and an empty cache. `sent` cuts a download short."""
    state = SimpleNamespace(body=archive, status=200, sent=None, requests=0)
    state.hang_up, state.sending = threading.Event(), threading.Event()
    state.hang_up.set()

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            state.requests += 1
            self.send_response(state.status)
            self.send_header("Content-Length", str(len(state.body)))
            self.end_headers()
            self.wfile.write(state.body[: state.sent])
            state.sending.set()
            state.hang_up.wait()

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=[0.02]).start()
        monkeypatch.setenv(ARCHIVE_VARIABLE, f"http://127.0.0.1:{server.server_port}/odoo.tar.gz")
        monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
        monkeypatch.delenv(PATH_VARIABLE, raising=False)
        state.cached = tmp_path / "cache" / "risk-management" / "odoo-19"
        yield state
        state.hang_up.set()
        server.shutdown()


def tar_of(name, content=b"text"):
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode="w:gz") as tar:
        member = tarfile.TarInfo(name)
        member.size = len(content)
        tar.addfile(member, io.BytesIO(content))
    return buffer.getvalue()


def test_the_archive_is_fetched_once_even_after_a_kill_in_mid_download(data, site, checkout):
    # Not through ./run, which would make a new Python environment in the empty cache.
    shell = (sys.executable, "-m", "risk_management", "shell", "--data-dir", data)
    site.sent = len(site.body) // 2
    site.hang_up.clear()
    with started(*shell, cwd=checkout.folder) as killed:
        killed.read_until("Downloading")
        assert site.sending.wait(60)
        killed.kill()
    assert not site.cached.exists()

    site.sent = None
    site.hang_up.set()
    script = "print(odoo.release.__file__, env.ref('maintenance_risk.marker').name)"
    done = run_to_end(*shell, script=script, cwd=checkout.folder)
    assert done.stdout == f"{site.cached}/odoo/release.py First edition\n", done.stderr
    assert find_odoo().root == site.cached
    assert site.requests == 2


@pytest.mark.parametrize(
    ("fault", "cause"),
    [
        ({"sent": 100_000}, "IncompleteRead"),
        ({"status": 404, "body": b""}, "404"),
        ({"body": b"<html>Please log in</html>"}, "could not be fetched"),
        ({"body": tar_of("other/README")}, "is not Odoo 19"),
        ({"body": tar_of("../../../stray")}, "outside the archive's folder"),
    ],
    ids=["cut off", "missing", "no archive", "no Odoo", "escaping"],
)
def test_a_bad_download_leaves_nothing_in_the_cache(site, fault, cause):
    vars(site).update(fault)
    with pytest.raises(ServerError, match=cause):
        find_odoo()
    assert os.listdir(site.cached.parent) == ["odoo-19.lock"]


def test_an_odoo_at_hand_is_preferred_to_a_download(real_odoo, site, monkeypatch):
    assert find_odoo(real_odoo.root) == find_odoo(real_odoo.root / "odoo") == real_odoo
    with monkeypatch.context() as patch:
        patch.setenv(PATH_VARIABLE, str(real_odoo.root))
        assert find_odoo() == real_odoo
    monkeypatch.setattr(sys, "path", [*sys.path, str(real_odoo.root)])
    assert find_odoo() == real_odoo
    assert site.requests == 0


@pytest.mark.parametrize(
    ("release", "cause"),
    [
        ("version_info = (18, 0, 0, FINAL, 0, '')", "holds Odoo 18.0"),
        ("version_info = ('saas~19', 1, 0, FINAL, 0, '')", "holds Odoo saas~19.1"),
        ("version_info = (19, 0, 0, FINAL, 0, '')", "lacks its standard add-ons"),
    ],
)
def test_another_odoo_is_refused(tmp_path, release, cause):
    (tmp_path / "odoo").mkdir()
    (tmp_path / "odoo" / "release.py").write_text(release)
    with pytest.raises(InputError, match=cause):
        find_odoo(tmp_path)


def test_a_wrong_path_is_named(checkout, tmp_path):
    done = checkout.run("shell", "--data-dir=data", "--odoo=nowhere", cwd=tmp_path)
    assert done.returncode == 2
    assert f"There is no Odoo in {tmp_path / 'nowhere'}" in done.stderr
