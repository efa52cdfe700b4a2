"""Streamlit sends its own scripts uncompressed. This compresses each once, and keeps it."""

import asyncio
import gzip
import re

from starlette.concurrency import run_in_threadpool
from starlette.datastructures import Headers
from starlette.responses import Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from hmt_ui.kept import Kept

_MOST_BYTES = 16_000_000  # All of Streamlit's scripts take about half of that.
# Each name has a digest of its contents in it, so a browser need never ask again.
_HEADERS = {
    "Content-Encoding": "gzip",
    "Vary": "Accept-Encoding",
    "Cache-Control": "public, immutable, max-age=31536000",
}


def takes_gzip(scope: Scope) -> bool:
    return bool(
        re.search(r"\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))", Headers(scope=scope).get("accept-encoding", ""))
    )


class GzippedScripts:
    def __init__(self, app: ASGIApp, base: str = "") -> None:
        self.app = app
        self._script = re.compile(rf"{re.escape(base)}/static/(js|css)/[\w.-]+\.(?P<kind>js|css)")
        self._kept: Kept[str] = Kept(_MOST_BYTES)
        self._one_at_a_time = asyncio.Lock()

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        found = scope["type"] == "http" and scope["method"] == "GET" and self._script.fullmatch(scope["path"])
        if (
            found
            and takes_gzip(scope)
            and (body := self._kept.get(scope["path"]) or await self._compress(scope))
        ):
            kind = "text/css" if found["kind"] == "css" else "text/javascript"
            await Response(body, headers=_HEADERS, media_type=kind)(scope, receive, send)
        else:
            await self.app(scope, receive, send)

    async def _compress(self, scope: Scope) -> bytes | None:
        """None if Streamlit has no such file."""
        messages: list[Message] = []

        async def collect(message: Message) -> None:
            messages.append(message)

        async def never() -> Message:
            return await asyncio.Future()

        async with self._one_at_a_time:  # A class that arrives together asks for the same files.
            if body := self._kept.get(scope["path"]):
                return body
            # With no headers, the answer is the whole file and not a part or a "not modified".
            await self.app({**scope, "headers": [], "extensions": {}}, never, collect)
            # For a name that it does not know, it may send the app's page.
            if messages[0]["status"] != 200 or "html" in Headers(raw=messages[0]["headers"])["content-type"]:
                return None
            body = await run_in_threadpool(
                gzip.compress, b"".join(each.get("body", b"") for each in messages), 5
            )
            self._kept.put(scope["path"], body)
            return body
