"""Listen on the loopback address until Ctrl-C, and leave no file behind."""

import asyncio
import os
import secrets
import socket
import tempfile
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

import uvicorn

from crosswalk import UsageError
from crosswalk.web.app import application

HOST = "127.0.0.1"


def serve(port: int, announce: Callable[[str], None]) -> None:
    try:
        listener = socket.create_server((HOST, port))
    except OSError as error:
        raise UsageError(f"port {port} cannot be used: {os.strerror(error.errno or 0)}. Give --port 0") from None
    host, key = f"{HOST}:{listener.getsockname()[1]}", secrets.token_urlsafe(24)
    with listener, tempfile.TemporaryDirectory(prefix="crosswalk-", ignore_cleanup_errors=True) as folder:
        config = uvicorn.Config(
            application(Path(folder), host, key),
            ws="none",
            log_level="warning",  # an access log would show the key
            proxy_headers=False,
            timeout_graceful_shutdown=1,
        )
        server = uvicorn.Server(config)
        # In a thread, so that the command keeps its own handlers, which take SIGHUP too.
        thread = threading.Thread(target=lambda: asyncio.run(server.serve([listener])))
        thread.start()
        try:
            with suppress(KeyboardInterrupt):
                announce(f"http://{host}/?key={key}")
                while thread.is_alive():
                    time.sleep(0.2)
        finally:
            server.should_exit = True
            thread.join()
