"""The requests of the last two steps: read the result, and download. Queries run in threads."""

import sys
from collections.abc import Callable
from typing import Any, TypeVar

import attrs
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import FileResponse, JSONResponse, PlainTextResponse, Response
from starlette.routing import Route

from crosswalk import Converter
from crosswalk.web.choices import key_of
from crosswalk.web.findings import PAGE, Filter
from crosswalk.web.requests import desk_of, number, rendered, text
from crosswalk.web.run import Run
from crosswalk.web.settings import ARCHIVE
from crosswalk.web.work import Finished

_Found = TypeVar("_Found")
_BYTES = "application/octet-stream"


def _finished(request: Request) -> tuple[Run, Finished]:
    run = desk_of(request).run
    if run is None or run.finished is None:
        raise HTTPException(409, "There is no result yet.")
    return run, run.finished


def _filter(request: Request) -> Filter:
    return Filter(text(request, "show"), text(request, "text"))


async def _found(query: Callable[..., _Found], *arguments: Any) -> _Found:
    try:
        return await run_in_threadpool(query, *arguments)
    except IndexError:
        raise HTTPException(404, "The result has no such row.") from None


def _page(template: str, request: Request, **values: Any) -> Response:
    desk, (run, (summary, explanations)) = desk_of(request), _finished(request)
    return rendered(template, desk=desk, run=run, summary=summary, explain=explanations.__getitem__, **values)


async def result(request: Request) -> Response:
    run, finished = _finished(request)
    uses = await _found(run.findings.uses, [it.text for it in finished.summary.words() if it.meanings])
    return _page("result.html", request, uses=uses)


async def rows(request: Request) -> Response:
    """From `start`, or the page that holds the finding `at`."""
    findings, wanted, start = _finished(request)[0].findings, _filter(request), number(request, "start")
    if at := number(request, "at"):
        start = await _found(findings.start_of_page, wanted, at)
    found, total = await _found(findings.page, wanted, start)
    listed = desk_of(request).choices.accepted
    accepted = {it.id for it in found if key_of(attrs.asdict(it.finding)) in listed}
    shown = {"rows": found, "total": total, "start": start, "size": PAGE, "accepted": accepted, "wanted": wanted}
    return _page("rows.html", request, **shown)


async def record(request: Request) -> Response:
    found = await _found(_finished(request)[0].findings.record, number(request, "id"))
    return _page("record.html", request, **found, names=Converter().choices("column"))


async def on_map(request: Request) -> Response:
    findings, what = _finished(request)[0].findings, request.path_params["what"]
    if what == "lines":
        return JSONResponse(await _found(findings.map))
    if what == "address":
        return PlainTextResponse(await _found(findings.address, number(request, "id")))
    data = await (_found(findings.marks, _filter(request)) if what == "marks" else _found(findings.points))
    return Response(data, media_type=_BYTES)


async def settle(request: Request) -> Response:
    """A word's meaning. With none, the word is in doubt again."""
    words, meaning = desk_of(request).choices.words, text(request, "meaning").strip()
    word = await _found(_finished(request)[1].summary.words().__getitem__, number(request, "word"))
    words.pop((word.text, word.element), None)
    if meaning:
        words[word.text, word.element] = meaning, word.mapping(meaning)
    return Response()


async def accept(request: Request) -> Response:
    """One finding, or all that the filter shows."""
    findings = _finished(request)[0].findings
    if at := number(request, "id"):
        found = [await _found(findings.one, at)]
    else:
        found = [it.finding for it in (await _found(findings.page, _filter(request), 0, sys.maxsize))[0]]
    desk_of(request).choices.accept(map(attrs.asdict, found), request.method == "POST")
    return Response()


async def downloads(request: Request) -> Response:
    return _page("download.html", request)


async def download(request: Request) -> Response:
    """Always as a file to save: the report has scripts of its own, which must not run with the page's rights."""
    run, kind = _finished(request)[0], request.path_params["kind"]
    if kind == "settings":
        name = {"Content-Disposition": f'attachment; filename="{ARCHIVE}.zip"'}
        return Response(await _found(run.settings), headers=name, media_type=_BYTES)
    if (path := run.downloads().get(kind)) is None:
        raise HTTPException(404)
    return FileResponse(path, filename=path.name, media_type=_BYTES)


ROUTES = [
    Route("/result", result),
    Route("/rows", rows),
    Route("/record", record),
    Route("/map/{what}", on_map),
    Route("/words", settle, methods=["POST"]),
    Route("/accepted", accept, methods=["POST", "DELETE"]),
    Route("/download", downloads),
    Route("/download/{kind}", download),
]
