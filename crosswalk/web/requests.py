"""What all the handlers do with a request, and how they answer."""

from pathlib import Path
from typing import Any

from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import HTMLResponse

from crosswalk.report.parts import templates
from crosswalk.web.desk import Desk
from crosswalk.web.form import FIELDS

_TEMPLATES = templates(Path(__file__).with_name("templates"))
_TEMPLATES.globals |= {"fields": FIELDS, "named": lambda values: {it: it for it in values}}


def desk_of(request: Request) -> Desk:
    desk: Desk | None = request.app.state.desks.get(request.path_params["desk"])
    if desk is None:
        raise HTTPException(404, "This page has been closed. Load it again.")
    return desk


def text(request: Request, name: str) -> str:
    return request.query_params.get(name, "")


def number(request: Request, name: str) -> int:
    given = text(request, name) or "0"
    if not (given.isascii() and given.isdigit() and len(given) < 16):
        raise HTTPException(400, f"{name} must be a number.")
    return int(given)


def rendered(template: str, **values: Any) -> HTMLResponse:
    return HTMLResponse(_TEMPLATES.get_template(template).render(values).encode(errors="replace"))
