"""What the server refuses, and what it leaves behind."""

import os
import signal
import socket
import stat
import subprocess
import sys

import psutil
import pytest
from serving import serving
from support import fgdc, many, run

TABLE = b"HOUSE_NO,STREET,ZIP\n12,Elm St,50010\n"


def patched(statement):
    return [sys.executable, "-c", f"import sys; {statement}; from crosswalk.cli import main; main()"]


def test_it_listens_on_the_loopback_address_only(server):
    sockets = psutil.Process(server.process.pid).net_connections()
    assert [tuple(it.laddr) for it in sockets if it.status == "LISTEN"] == [("127.0.0.1", server.port)]
    assert len(server.key) >= 32


@pytest.mark.parametrize(("method", "path"), [("GET", "/"), ("GET", "/static/desk.js"), ("POST", "/desks")])
def test_a_request_needs_the_key_the_host_and_the_origin(server, method, path):
    assert server.ask(method, path, headers={"Origin": f"http://{server.host}"}).status == 200
    wrong = [{"key": it} for it in ("", server.key[:-1], "ñ")]
    wrong += [{"headers": {"Host": it}} for it in (f"rebound.example:{server.port}", "127.0.0.1", "")]
    wrong += [{"headers": {"Origin": it}} for it in ("http://other.example", "null", "http://127.0.0.1:1")]
    responses = [server.ask(method, path, **it) for it in wrong]
    assert [it.status for it in responses] == [403] * len(wrong)
    assert not any(server.key in it.text for it in responses)


def test_the_policy_allows_nothing_inline_and_nothing_from_elsewhere(server):
    policy = server.ask("GET", "/").getheader("Content-Security-Policy")
    assert policy.startswith("default-src 'none'")
    assert {word for part in policy.split(";") for word in part.split()[1:]} == {"'none'", "'self'", "data:"}


@pytest.mark.parametrize(
    "name", ["../out.csv", "/out.csv", "..\\out.csv", "C:out.csv", ("..", "a.csv"), "", "a\0", "NUL"]
)
def test_a_file_name_that_is_a_path_is_refused(server, name):
    before = server.files()
    assert server.desk().upload(name, TABLE).status == 400
    assert server.files() == before


def test_no_other_request_can_name_a_path(server, tmp_path):
    (secret := tmp_path / "secret.csv").write_text("FULLNAME,FROM,TO\nHidden Way,1,9\n")
    desk = server.desk({"in.csv": TABLE})
    assert server.ask("GET", "/static/..%2fapp.py").status == 404
    assert desk.choose("value", "crs", f"+init={secret}:1").status == 400
    assert desk.choose("value", "target", "../cldxf.xml").status == 400
    assert desk.choose("value", "mappings", str(secret)).status == 400
    assert "manifest" in desk.upload("all.yaml", f"files: [{{path: {secret}}}]".encode()).text
    for layer in (str(secret), f"in.csv#{secret}", os.path.relpath(secret, server.temporary)):
        desk.choose("value", "roads", layer)
        assert "but not here" in desk.ask("POST", "run").text
    desk.ask("DELETE", "files", {"name": str(secret)})
    assert secret.exists()


def test_an_upload_is_never_run_as_a_module(server):
    desk = server.desk({"pickle.py": b"raise SystemExit", "in.xml": fgdc().encode()})
    desk.choose("use", "pickle.py", "map")
    assert '"done"' in desk.run()


def test_a_download_is_never_shown_in_the_page(server):
    desk = server.desk({"in.xml": fgdc().encode()})
    desk.run()
    assert desk.ask("GET", "download/report").getheader("Content-Disposition").startswith("attachment")
    assert desk.ask("GET", "download/columns.yaml").status == 404


def test_an_announced_upload_over_the_limit_is_refused_unread(server):
    assert "4 GiB" in server.ask("GET", "/").text
    response = server.desk().ask("PUT", "files", {"name": "big.csv"}, headers={"Content-Length": str(4 * 2**30 + 1)})
    assert (response.status, "4 GiB" in response.text) == (413, True)


def test_an_upload_that_grows_past_the_limit_is_removed(tmp_path):
    with serving(tmp_path, patched("from crosswalk.web import uploads; uploads.LIMIT = 100")) as server:
        desk = server.desk({"first.csv": b"1" * 60})
        chunks, chunked = (b"1e\r\n" + b"2" * 30 + b"\r\n") * 2 + b"0\r\n\r\n", {"Transfer-Encoding": "chunked"}
        assert desk.ask("PUT", "files", {"name": "second.csv"}, chunks, chunked).status == 413
        assert len(server.files()) == 1


@pytest.mark.skipif(os.name == "nt", reason="POSIX signals and modes")
@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM", "SIGHUP"])
def test_stopping_ends_the_run_and_removes_the_private_folder(tmp_path, name):
    with serving(tmp_path, patched(f"import signal; signal.signal(signal.{name}, signal.SIG_DFL)")) as server:
        desk = server.desk({"in.xml": many(20_000).encode()})
        desk.ask("POST", "run")
        assert '"running"' in desk.ask("GET", "status").text
        (folder,) = tmp_path.iterdir()
        assert stat.S_IMODE(folder.stat().st_mode) == 0o700
        children = psutil.Process(server.process.pid).children(recursive=True)
        server.process.send_signal(getattr(signal, name))
        assert server.process.wait(30) == 0
        assert (list(tmp_path.iterdir()), psutil.wait_procs(children, 10)[1]) == ([], [])


def test_starting_again_removes_the_files(server):
    before = server.files()
    desk = server.desk({"in.csv": TABLE})
    desk.run()
    assert desk.ask("DELETE", "").status == 200
    assert (server.files(), desk.ask("GET", "status").status) == (before, 404)


def test_a_port_in_use_is_one_line():
    with socket.create_server(("127.0.0.1", 0)) as other:
        done = run("serve", "--no-browser", "--port", other.getsockname()[1])
    assert (done.returncode, "--port 0" in done.stderr) == (2, True)


def test_without_the_extra_the_message_names_it():
    done = subprocess.run([*patched("sys.modules['uvicorn'] = None"), "serve"], capture_output=True, text=True)
    assert (done.returncode, "[web]" in done.stderr) == (2, True)


def test_the_browser_is_opened_at_the_printed_address():
    command = patched("import webbrowser; webbrowser.open = lambda it: print('opened', it, flush=True)")
    with subprocess.Popen([*command, "serve"], stdout=subprocess.PIPE, text=True) as process:
        printed, opened = (process.stdout.readline().split()[-1] for _ in range(2))
        process.terminate()
    assert printed == opened
