"""The server's addresses. Each tab has a desk, and all that it asks is about that desk."""

import secrets
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from pathlib import Path

from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import FileResponse, PlainTextResponse, Response
from starlette.routing import Mount, Route
from starlette.types import ASGIApp
from xstatic.pkg import leaflet

from crosswalk import CrosswalkError
from crosswalk.report.parts import LOOK
from crosswalk.web import confirming, reading
from crosswalk.web.desk import Desk, OutdatedError
from crosswalk.web.guard import Guard
from crosswalk.web.requests import desk_of, rendered
from crosswalk.web.uploads import LIMIT, LIMIT_TEXT

_LEAFLET = [Path(leaflet.BASE_DIR, name) for name in ("leaflet.js", "leaflet.css")]
_STATIC = {path.name: path for path in (LOOK, *_LEAFLET, *Path(__file__).with_name("static").iterdir())}
_TYPES = {".js": "text/javascript", ".css": "text/css"}  # Windows' registry may say otherwise


def application(folder: Path, host: str, key: str) -> ASGIApp:
    desks: dict[str, Desk] = {}

    @asynccontextmanager
    async def lifespan(_: Starlette) -> AsyncIterator[None]:
        yield
        for desk in list(desks.values()):
            await desk.close()

    async def shell(request: Request) -> Response:
        return rendered("shell.html", key=key, limit=LIMIT, limit_text=LIMIT_TEXT)

    async def open_desk(request: Request) -> Response:
        name = secrets.token_hex(8)
        desks[name] = Desk(folder / name)
        return PlainTextResponse(name)

    async def close_desk(request: Request) -> Response:
        desk = desk_of(request)
        del desks[request.path_params["desk"]]
        await desk.close()
        return Response()

    routes = [
        Route("/", shell),
        Route("/static/{name}", _static),
        Route("/desks", open_desk, methods=["POST"]),
        Route("/desks/{desk}/", close_desk, methods=["DELETE"]),
        Mount("/desks/{desk}", routes=[*confirming.ROUTES, *reading.ROUTES]),
    ]
    handlers = dict.fromkeys((CrosswalkError, OSError, OutdatedError, ClientDisconnect), _refused)
    app = Starlette(routes=routes, lifespan=lifespan, exception_handlers=handlers)
    app.state.desks = desks
    return Guard(app, host, key)


async def _static(request: Request) -> Response:
    if (path := _STATIC.get(request.path_params["name"])) is None:
        raise HTTPException(404)
    return FileResponse(path, media_type=_TYPES.get(path.suffix))


async def _refused(request: Request, error: Exception) -> Response:
    return PlainTextResponse(str(error), 409 if isinstance(error, OutdatedError) else 400)
