"""The requests of the first three steps: drop, confirm and run."""

from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from crosswalk import CrosswalkError
from crosswalk.web.choices import LAYERS, USES
from crosswalk.web.form import form_of
from crosswalk.web.requests import desk_of, rendered, text
from crosswalk.web.uploads import path_of


async def status(request: Request) -> Response:
    desk = desk_of(request)
    state = desk.run.state if desk.run else {"state": "none"}
    return JSONResponse(state | {"files": len(desk.uploads.files) + len(desk.kept)})


async def upload(request: Request) -> Response:
    desk, name = desk_of(request), path_of(request.query_params.getlist("name"))
    desk.add(name, await desk.uploads.receive(request.stream(), int(request.headers.get("content-length", 0))))
    return Response()


async def remove(request: Request) -> Response:
    desk = desk_of(request)
    (desk.make_way if text(request, "replacing") else desk.remove)(text(request, "name"))
    return Response()


async def try_example(request: Request) -> Response:
    desk_of(request).try_example()
    return Response()


async def choose(request: Request) -> Response:
    desk, kind, name, value = desk_of(request), *(text(request, it) for it in ("kind", "name", "value"))
    choices = desk.choices
    if kind == "value":
        choices.set(name, value)
    elif kind == "layer" and value in LAYERS:
        choices.set(value, name)
    elif kind == "column" and value:
        choices.set_column(name, value)
    elif kind == "use" and value in USES:
        choices.uses[name] = value
        for purpose in [it for it in LAYERS if choices.values.get(it) == name and value != "map"]:
            choices.set(purpose, "")
    elif kind == "forget" and name == "columns":
        choices.columns, choices.infer_rest = {}, True
    elif kind == "forget" and name in ("words", "accepted"):
        getattr(choices, name).clear()
    else:
        raise HTTPException(400, "The page has no such choice.")
    return Response()


async def confirm(request: Request) -> Response:
    """The form comes at once, and then again with the preview, which takes as long as reading the file."""
    desk, problem, inspection = desk_of(request), None, None
    is_whole = bool(text(request, "preview"))
    try:
        await desk.survey()
        inspection = await desk.inspection()
        if is_whole:
            await desk.refresh_preview()
    except CrosswalkError as error:
        problem = str(error)
    form = form_of(desk, inspection)
    return rendered("confirm.html", **form, desk=desk, problem=problem, pending=not (is_whole or problem))


async def start(request: Request) -> Response:
    desk = desk_of(request)
    await desk.survey()
    await desk.start()
    return Response()


async def cancel(request: Request) -> Response:
    desk = desk_of(request)
    async with desk.lock:
        if desk.run:
            await desk.run.close()
    return Response()


ROUTES = [
    Route("/status", status),
    Route("/files", upload, methods=["PUT"]),
    Route("/files", remove, methods=["DELETE"]),
    Route("/example", try_example, methods=["POST"]),
    Route("/choices", choose, methods=["POST"]),
    Route("/confirm", confirm),
    Route("/run", start, methods=["POST"]),
    Route("/run", cancel, methods=["DELETE"]),
]
