"""The `hmt` command: start the app from any folder, and pass any flags on to Streamlit."""

import json
import os
import re
import sys
import tomllib
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

_SETTINGS = Path(".streamlit", "config.toml")


def main_script() -> Path:
    """The server's script, beside the home page: in the package of a wheel, and beside it in a checkout."""
    package = Path(__file__).resolve().parent
    installed = package / "app" / "hmt_server.py"
    return installed if installed.exists() else package.parent / "hmt_server.py"


def overridden() -> dict[str, str]:
    """The user's own settings that ours would override, as Streamlit's environment variables.

    Streamlit ranks the file beside the script above theirs, but the environment above both, and flags first.
    """
    own = main_script().parent / _SETTINGS
    theirs: dict[str, Any] = {}
    for file in (Path.home() / _SETTINGS, Path.cwd() / _SETTINGS):
        theirs |= _read(file) if file.resolve() != own.resolve() else {}
    variables = {}
    for name in _read(own):
        # Our colours for light and dark would also override one that they give for both.
        value = theirs.get(name, theirs.get(re.sub(r"\.(light|dark)\.", ".", name)))
        if value is not None:
            variable = re.sub(r"\.|(?<=[a-z])(?=[A-Z])", "_", f"streamlit.{name}").upper()
            variables[variable] = value if isinstance(value, str) else json.dumps(value, default=str)
    return variables


def main() -> None:
    from streamlit.web import cli

    for variable, value in overridden().items():
        os.environ.setdefault(variable, value)
    sys.argv = ["streamlit", "run", str(main_script()), *sys.argv[1:]]
    cli.main(prog_name="streamlit")


def _read(file: Path) -> dict[str, Any]:
    """A file's settings by their dotted names. Streamlit itself reports one that cannot be read."""
    try:
        return dict(_flat(tomllib.loads(file.read_text(encoding="utf-8"))))
    except (OSError, ValueError):
        return {}


def _flat(table: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in table.items():
        yield from _flat(value, f"{prefix}{key}.") if isinstance(value, dict) else [(prefix + key, value)]
