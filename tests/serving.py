"""Start `crosswalk serve`, and speak to it without a browser."""

import http.client
import os
import subprocess
import time
from contextlib import closing, contextmanager
from urllib.parse import parse_qs, urlencode, urlsplit

from support import COMMAND


class Server:
    def __init__(self, process, temporary):
        self.process, self.temporary = process, temporary
        self.address = process.stdout.readline().split()[-1]
        parts = urlsplit(self.address)
        self.host, self.port, self.key = parts.netloc, parts.port, parse_qs(parts.query)["key"][0]

    def ask(self, method, path, query=(), body=None, headers=None, key=None):
        pairs = [("key", self.key if key is None else key), *(query.items() if isinstance(query, dict) else query)]
        with closing(http.client.HTTPConnection(self.host, timeout=60)) as connection:
            connection.request(method, f"{path}?{urlencode(pairs)}", body, headers or {})
            response = connection.getresponse()
            response.data = response.read()
        response.text = response.data.decode(errors="replace")
        return response

    def desk(self, files=None, **values):
        desk = Desk(self, self.ask("POST", "/desks").text)
        for name, content in (files or {}).items():
            assert desk.upload(name, content).status == 200
        for name, value in values.items():
            assert desk.choose("value", name, value).status == 200
        return desk

    def files(self):
        return [os.path.join(parent, name) for parent, _, names in os.walk(self.temporary) for name in names]


class Desk:
    def __init__(self, server, name):
        self.server, self.name = server, name

    def ask(self, method, path, *more, **options):
        return self.server.ask(method, f"/desks/{self.name}/{path}", *more, **options)

    def upload(self, name, content):
        names = name if isinstance(name, tuple) else (name,)
        return self.ask("PUT", "files", [("name", it) for it in names], content)

    def choose(self, kind, name, value):
        return self.ask("POST", "choices", {"kind": kind, "name": name, "value": value})

    def run(self):
        assert (response := self.ask("POST", "run")).status == 200, response.text
        while '"running"' in (state := self.ask("GET", "status").text):
            time.sleep(0.05)
        return state


@contextmanager
def serving(temporary, command=COMMAND):
    arguments = [*command, "serve", "--port", "0", "--no-browser"]
    options = {"cwd": temporary, "env": os.environ | {"TMPDIR": str(temporary)}, "text": True}
    with subprocess.Popen(arguments, stdout=subprocess.PIPE, stderr=subprocess.PIPE, **options) as process:
        try:
            yield Server(process, temporary)
        finally:
            process.terminate()
        assert "Traceback" not in (errors := process.stderr.read()), errors
