"""Calls to vl-convert, each in a process of its own.

It holds Python's lock while it works, which would stop every visitor for a second, and it never gives its
130 MB back.
"""

import json
import subprocess
import sys
import threading
from functools import cache
from typing import Any

_CALL = """
import json, os, sys
if hasattr(os, 'nice'):
    os.nice(10)
import vl_convert
result = getattr(vl_convert, sys.argv[1])(**json.load(sys.stdin))
sys.stdout.buffer.write(result.encode() if isinstance(result, str) else result)
"""
_MOST_SECONDS = 120
_BUNDLING = threading.Lock()


def runtime() -> str:
    """Vega, Vega-Lite and Vega-Embed as one script."""
    with _BUNDLING:
        return _bundle()


@cache
def _bundle() -> str:
    return _call("javascript_bundle").decode()


def to_svg(spec: dict[str, Any]) -> str:
    return _call("vegalite_to_svg", vl_spec=spec, allowed_base_urls=[]).decode()


def to_png(svg: str, scale: float) -> bytes:
    return _call("svg_to_png", svg=svg, scale=scale)


def _call(function: str, **arguments: Any) -> bytes:
    # -P keeps the folder that the app was started in off the import path.
    command = [sys.executable, "-P", "-c", _CALL, function]
    return subprocess.check_output(command, input=json.dumps(arguments).encode(), timeout=_MOST_SECONDS)
