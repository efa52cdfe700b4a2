"""The routes of the class link: `/slide/<page>?<case>`, and its short form `/s/<code>`."""

import asyncio
import gzip
from functools import lru_cache

from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import PlainTextResponse, RedirectResponse, Response
from starlette.routing import Route

from hmt import InputError
from hmt_ui.catalog import PAGES
from hmt_ui.server.scripts import takes_gzip
from hmt_ui.share import class_link

_LONGEST_QUERY = 8000
_read_address = lru_cache(maxsize=128)(class_link.read_address)


def routes(base: str) -> list[Route]:
    class_link.served = True
    return [Route(f"{base}/slide/{{page:path}}", _slide), Route(f"{base}/s/{{code:path}}", _short)]


async def _slide(request: Request) -> Response:
    page, query = request.path_params["page"], request.url.query
    if page not in PAGES:
        return _message(404, f"There is no such page. The pages are: {', '.join(PAGES)}.")
    if len(query) > _LONGEST_QUERY:
        return _message(414, "This address is too long to be a case.")
    try:
        address = await run_in_threadpool(_read_address, page, query)  # It may have to import the page.
        # One phone that gives up must not cancel the slide for the others.
        body = await asyncio.shield(asyncio.wrap_future(class_link.gzipped(address)))
    except InputError as error:
        return _message(400, str(error))
    except class_link.BusyError:
        again = {"Retry-After": "3", "Refresh": "3"}
        return _message(503, "The server is busy with other slides. Try again in a few seconds.", again)
    # The end of a gzip file is the checksum and the length of its contents.
    headers = {"ETag": f'W/"{body[-8:].hex()}"', "Cache-Control": "no-cache", "Vary": "Accept-Encoding"}
    if request.headers.get("if-none-match") == headers["ETag"]:
        return Response(status_code=304, headers=headers)
    if not takes_gzip(request.scope):
        return Response(
            await run_in_threadpool(gzip.decompress, body), headers=headers, media_type="text/html"
        )
    return Response(body, headers=headers | {"Content-Encoding": "gzip"}, media_type="text/html")


async def _short(request: Request) -> Response:
    if path := class_link.path_for(request.path_params["code"]):
        return RedirectResponse(f"../{path}", 302)  # Relative, so that it holds behind a proxy.
    return _message(404, "No slide has this short address. Check its letters, or ask for the QR code.")


def _message(status: int, text: str, headers: dict[str, str] | None = None) -> Response:
    always = {"X-Content-Type-Options": "nosniff", "Cache-Control": "no-store"}
    return PlainTextResponse(f"{text}\n", status, always | (headers or {}))
