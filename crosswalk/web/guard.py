"""Only the page that this server printed the address of may speak to it."""

import secrets

from starlette.datastructures import MutableHeaders
from starlette.requests import HTTPConnection
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; "
    "img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cache-Control": "no-store",
}


class Guard:
    """The key is in each address, and in no cookie: a cookie would go to every other port of 127.0.0.1 too."""

    def __init__(self, app: ASGIApp, host: str, key: str) -> None:
        self._app, self._host, self._key = app, host.removesuffix(":80"), key.encode()

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        reason = None if scope["type"] == "lifespan" else self._refusal(HTTPConnection(scope))
        await (PlainTextResponse(reason, 403) if reason else self._app)(scope, receive, send_with_headers)

    def _refusal(self, request: HTTPConnection) -> str | None:
        if request.headers.getlist("host") != [self._host]:
            return "This request names another host."
        if any(origin != f"http://{self._host}" for origin in request.headers.getlist("origin")):
            return "This request comes from another page."
        if not secrets.compare_digest(request.query_params.get("key", "").encode(), self._key):
            return "The key is missing or old. Open the whole address that `crosswalk serve` printed."
        return None
