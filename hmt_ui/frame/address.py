"""The address at which others can open a page."""

from collections.abc import Mapping
from ipaddress import ip_address
from typing import NamedTuple
from urllib.parse import urlencode, urlsplit

import streamlit as st
from streamlit import net_util

_EVERYWHERE = ("", "0.0.0.0", "::")
_LOOPBACK = (
    "Others cannot open this link: the app listens on this computer only. To let your network in, start it "
    "with `hmt --server.address 0.0.0.0`."
)
_FORWARDED = (
    "Others cannot open this link: it names this computer by its private address. Open the app at its public "
    "address, and the link will have that."
)
_OFFLINE = "Others cannot open this link: this computer does not seem to be on a network."


class Address(NamedTuple):
    """`obstacle` says, in Markdown, why the link works only on this computer."""

    link: str
    obstacle: str = ""


def address_of(slug: str, query: Mapping[str, str]) -> Address:
    """From the browser's own address, which behind a proxy is the public one."""
    port, listening = st.get_option("server.port"), st.get_option("server.address") or ""
    page = urlsplit(st.context.url or f"http://localhost:{port}/{slug}")._replace(query=urlencode(query))
    if not _is_local(page.hostname or ""):
        return Address(page.geturl())
    if page.port != port:
        return Address(page.geturl(), _FORWARDED)
    if listening not in _EVERYWHERE and _is_local(listening):
        return Address(page.geturl(), _LOOPBACK)
    # The lecturer has the app open on the computer that serves the class.
    host = st.get_option("browser.serverAddress")
    if _is_local(host):
        host = (net_util.get_internal_ip() or "") if listening in _EVERYWHERE else listening
    if _is_local(host):
        return Address(page.geturl(), _OFFLINE)
    return Address(page._replace(netloc=f"[{host}]:{port}" if ":" in host else f"{host}:{port}").geturl())


def _is_local(host: str) -> bool:
    try:
        return host in _EVERYWHERE or ip_address(host).is_loopback
    except ValueError:
        return f".{host}".endswith(".localhost")
