import gzip
import io
import multiprocessing
import os
import signal
import subprocess
import sys
import threading
import time
import zipfile
from concurrent.futures import ThreadPoolExecutor

import psutil
import pytest
from support import COMMAND, civic, collection, convert_all, fgdc, many, read, record, run, save, written

import crosswalk

posix = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals and limits")
DECOY = f"{record(number='0')}</addr:AddressCollection>"


def awkward(count):
    """Milepost pairs, with records and end tags in comments, CDATA and processing instructions between and in them."""
    records = []
    for n in range(count):
        link = "<RelatedAddressID>{}-{}</RelatedAddressID>".format
        decoy = [f"<!--{DECOY}-->", f"<?note {DECOY}?>", "", ""][n % 4]
        hidden = f"<LocationDescription><![CDATA[{DECOY}]]></LocationDescription>" if n % 7 == 0 else ""
        records.append(record(number=str(n + 1), id=f"A-{n}", attributes=link("B", n) + hidden) + decoy)
        records.append(record(number={"Prefix": "Km", "": str(n)}, id=f"B-{n}", attributes=link("A", n) + decoy))
    return collection(*records).encode()


@pytest.fixture(scope="module")
def large():
    document = awkward(2500)
    return document, convert_all(document)


def test_no_batch_boundary_parts_a_pair_or_falls_in_a_comment(large):
    _, (summary, output) = large
    assert [(it["HNO"], it["MP"]) for it in written(output)] == [(str(n + 1), f"Km {n}") for n in range(2500)]
    assert summary.read == 2500


def test_lines_are_counted_across_batches():
    last = read(collection(record() * 3000, record(zip="1")))[-1]
    assert {finding.line for finding in last.findings} == {9002, 9003}


def test_output_and_reports_are_the_same_for_any_number_of_jobs(folder, large):
    save("in.xml", large[0])
    results = []
    for jobs in (1, 3):
        run(
            "convert",
            "in.xml",
            "--to",
            "fgdc",
            "-o",
            "out.xml",
            "--report",
            "r.jsonl",
            "--report",
            "r.html",
            "--jobs",
            jobs,
        )
        results.append([(folder / name).read_bytes() for name in ("out.xml", "r.jsonl", "r.html")])
    assert results[0] == results[1]


def children_during(document):
    """A second thread makes the workers start as they do on Windows, by spawning."""
    seen, done = set(), threading.Event()
    threading.Thread(target=done.wait).start()
    try:

        def look(*_):
            seen.update(child.pid for child in multiprocessing.active_children())

        return convert_all(document, converter=crosswalk.Converter(jobs=2), progress=look)[1], seen
    finally:
        done.set()


def test_a_large_file_uses_every_worker_and_a_small_one_none(large):
    output, workers = children_during(large[0])
    assert (output, len(workers)) == (large[1][1], 2)
    assert children_during(many(50))[1] == set()


def test_any_executor_gives_the_same_output(large):
    with ThreadPoolExecutor(3) as executor:
        assert convert_all(large[0], converter=crosswalk.Converter(executor=executor))[1] == large[1][1]
    with pytest.raises(crosswalk.WorkerError):
        convert_all(large[0], converter=crosswalk.Converter(executor=executor))


def test_a_dask_cluster_gives_the_same_output_when_a_worker_dies(folder, large):
    from distributed import Client, LocalCluster

    save("local/words.yaml", "street_types: {Glimmer: [Glmr]}")
    options = {
        "n_workers": 2,
        "threads_per_worker": 1,
        "host": "127.0.0.1",
        "dashboard_address": None,
        "silence_logs": 50,
    }
    with LocalCluster(**options, local_directory=str(folder / "dask")) as cluster, Client(cluster) as client:
        converter = crosswalk.Converter(scheduler=cluster.scheduler_address, mappings="local")
        os.remove("local/words.yaml")  # the workers share no disk
        victims = list(client.run(os.getpid).values())[:1]

        def kill_one(*_):
            if victims:
                psutil.Process(victims.pop()).kill()

        assert convert_all(large[0], converter=converter, progress=kill_one)[1] == large[1][1]
        assert not victims


@pytest.fixture
def idle_cluster(folder, monkeypatch):
    """A scheduler with no worker."""
    from distributed import LocalCluster

    monkeypatch.setattr("crosswalk.run.cluster._CONNECTING", 2)
    options = {"processes": False, "protocol": "tcp", "host": "127.0.0.1", "dashboard_address": None}
    with LocalCluster(n_workers=0, silence_logs=50, **options) as cluster:
        yield cluster


def test_a_cluster_with_no_worker_fails_the_run(idle_cluster, monkeypatch):
    monkeypatch.setattr("crosswalk.run.cluster._PATIENCE", 2)
    with pytest.raises(crosswalk.WorkerError, match="has no workers"):
        crosswalk.Converter(scheduler=idle_cluster.scheduler_address).convert(fgdc().encode(), "out.xml")
    assert os.listdir() == []


def test_a_lost_scheduler_is_one_error(idle_cluster, monkeypatch):
    from distributed import Client

    submit, converter = Client.submit, crosswalk.Converter(scheduler=idle_cluster.scheduler_address)
    monkeypatch.setattr(Client, "submit", lambda *given, **more: (idle_cluster.close(), submit(*given, **more))[1])
    with pytest.raises(crosswalk.WorkerError, match=r"Dask (scheduler|cluster) at"):
        converter.convert(fgdc().encode(), "out.xml")
    assert os.listdir() == []


@pytest.fixture
def running(folder):
    """A conversion with two workers, in the middle of an input that has not ended."""
    save("out.xml", "earlier")
    command = [*COMMAND, "convert", "-", "--to", "cldxf", "-o", "out.xml", "--report", "r.csv", "--jobs", "2"]
    process = subprocess.Popen(
        command, stdin=subprocess.PIPE, stderr=subprocess.PIPE, start_new_session=True, bufsize=0
    )
    process.stdin.write(collection().encode().splitlines()[0])
    while len(workers := psutil.Process(process.pid).children()) < 2:
        process.stdin.write(record().encode() * 2000)
    yield process, workers
    process.kill()
    process.wait()


def ended(process, workers, more=b""):
    message = process.communicate(more, timeout=60)[1].decode()
    deadline = time.monotonic() + 30
    while any(it.is_running() and it.status() != psutil.STATUS_ZOMBIE for it in workers):
        assert time.monotonic() < deadline, "a worker is left"
        time.sleep(0.05)
    with open("out.xml") as file:
        assert file.read() == "earlier"
    return process.returncode, message


@posix
@pytest.mark.parametrize("sign", ["SIGINT", "SIGTERM", "SIGHUP"])
def test_an_interrupt_leaves_nothing_behind_however_often_it_comes(running, sign):
    while running[0].poll() is None:
        os.killpg(running[0].pid, getattr(signal, sign))
        time.sleep(0.001)
    assert ended(*running) == (130, "crosswalk: interrupted; no output file was changed\n")
    assert os.listdir() == ["out.xml"]


EARLY = """
import signal, sys
from crosswalk.cli import main
class Interrupter:
    def find_spec(self, name, *_):
        if name in ("lxml", "attrs", "typer"):
            signal.raise_signal(signal.SIGINT)
sys.meta_path.insert(0, Interrupter())
main()
"""


def test_an_interrupt_during_start_up_is_one_line():
    done = subprocess.run([sys.executable, "-c", EARLY, "--version"], capture_output=True, text=True, timeout=60)
    assert (done.returncode, done.stderr) == (130, "crosswalk: interrupted; no output file was changed\n")


@posix
def test_a_killed_worker_ends_the_run(running):
    running[1][0].kill()
    status, message = ended(*running, b"</addr:AddressCollection>")
    assert (status, message.count("\n"), "a worker process stopped" in message) == (2, 1, True)
    assert os.listdir() == ["out.xml"]


@posix
def test_workers_do_not_outlive_a_killed_parent(running):
    running[0].kill()
    assert ended(*running) == (-signal.SIGKILL, "")
    assert all(name.startswith(".crosswalk-") for name in set(os.listdir()) - {"out.xml"})


@posix
def test_a_full_disk_leaves_the_earlier_file(folder):
    import resource

    save("in.xml", many(2000))
    save("out.xml", "earlier")
    done = run(
        "convert",
        "in.xml",
        "--to",
        "cldxf",
        "-o",
        "out.xml",
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (100_000,) * 2),
    )
    assert (done.returncode, done.stderr) == (2, "crosswalk: out.xml: cannot be written: File too large\n")
    assert (sorted(os.listdir()), (folder / "out.xml").read_text()) == (["in.xml", "out.xml"], "earlier")


@posix
def test_a_closed_pipe_ends_quietly(folder):
    command = [*COMMAND, "convert", save("in.xml", many(3000)), "--to", "cldxf"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.read(10)
        process.stdout.close()
        assert (process.stderr.read(), process.wait(60)) == (b"", 141)


def test_a_truncated_input_is_one_line_and_leaves_the_earlier_file(folder):
    save("out.xml", "earlier")
    done = run("convert", save("in.xml", many(2000)[:-100]), "--to", "cldxf", "-o", "out.xml")
    assert (done.returncode, (folder / "out.xml").read_text()) == (2, "earlier")
    cause = "the file is truncated: it ends before its last element does"
    assert done.stderr.splitlines() == [f"crosswalk: in.xml, line 6000: {cause}"]


def archive(name, content):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as file:
        file.writestr(name, content)
    return data.getvalue()


REFUSED = {
    "entities": (lambda: '<!DOCTYPE a [<!ENTITY b "c"><!ENTITY d "&b;&b;">]>' + fgdc(state="&d;"), "DOCTYPE"),
    "external": (
        lambda: ('<!DOCTYPE a [<!ENTITY b SYSTEM "secret.txt">]>' + fgdc(state="&b;")).encode("utf-16"),
        "DOCTYPE",
    ),
    "deep": (lambda: "<a>" * 10_000, "nested more than 100"),
    "deep record": (lambda: fgdc(after="<a>" * 1000 + "</a>" * 1000), "nested too deep"),
    "huge record": (lambda: fgdc(after="<a/>" * 1_500_000), "limit of 4 MiB"),
    "huge comment": (lambda: f"<a><!--{'x' * 5_000_000}--></a>", "limit of 4 MiB"),
    "huge line": (lambda: "ST_NAME\n" + "x" * 5_000_000, "limit of 4 MiB"),
    "huge JSON": (lambda: '{"street": "' + "x" * 9_000_000 + '"}', "limit of 4 MiB"),
    "zip bomb": (lambda: archive("a.xml", b" " * 40_000_000), "expands more than"),
    "gzip bomb": (lambda: gzip.compress(b"ST_NAME\n" + (b" " * 50_000 + b"\n") * 800), "expands more than"),
    "climbing": (lambda: archive("a/../../b.xml", civic()), "leads out"),
    "absolute": (lambda: archive("C:\\b.xml", civic()), "leads out"),
    "cut zip": (lambda: archive("a.xml", civic())[:-30], "truncated"),
    "cut gzip": (lambda: gzip.compress(civic().encode())[:-30], "truncated"),
    "ampersand": (lambda: fgdc(state="A & B"), "line 3: not well-formed"),
    "two roots": (lambda: civic() * 2, "not well-formed"),
    "other XML": (lambda: "<html><p/></html>", "holds no FGDC or PIDF-LO"),
    "both formats": (lambda: f"<a>{record()}{civic()}</a>", "--from"),
    "mixed encodings": (lambda: civic(A3="ñ", RD="@").encode().replace(b"@", b"\xf1"), "mixes UTF-8"),
    "stray byte": (lambda: civic(A3="@", RD="ñ").encode().replace(b"@", b"\xf1"), "mixes UTF-8"),
    "empty": (lambda: " \n", "empty"),
    "binary": (lambda: bytes(range(256)), "not text"),
}


@pytest.mark.parametrize("name", REFUSED)
def test_what_cannot_be_read_is_refused_with_its_cause(name):
    make, cause = REFUSED[name]
    with pytest.raises(crosswalk.InputError, match=cause):
        convert_all(make())
