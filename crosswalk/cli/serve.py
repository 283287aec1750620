import threading
import webbrowser
from typing import Annotated

import typer

from crosswalk import UsageError
from crosswalk.cli import options as o
from crosswalk.model.errors import missing_extra

_EXTRA = ("starlette", "uvicorn", "xstatic")


def serve(
    port: Annotated[int, o.flag(o.OWN, "--port N", "The port on 127.0.0.1. 0 picks one.", min=0, max=65535)] = 0,
    no_browser: Annotated[bool, o.flag(o.OWN, "--no-browser", "Only print the page's address.")] = False,
) -> None:
    """Open a page in the browser, to do all this without a terminal."""
    try:
        from crosswalk.web import server
    except ImportError as error:
        if not (error.name or "").startswith(_EXTRA):
            raise
        raise UsageError(missing_extra("web", "The page")) from None

    def announce(address: str) -> None:
        typer.echo(f"The page is at {address}")
        typer.echo("Keep this window open while you work. Ctrl-C stops the page, and removes its files.", err=True)
        if not no_browser:  # opening may not return until the browser ends
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()

    server.serve(port, announce)
