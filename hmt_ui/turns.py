"""Visitors' scripts run one after another, in the order of arrival.

Python runs only one thread at a time anyway. Scripts that share it all finish late; in a queue, most finish
early. The queue also protects a new server, whose first chart does not wait for pandas: Altair and Streamlit
look for pandas among the loaded modules, and fail if another thread has only half imported it.

Work that a page can do without, such as the frames of a drag, gets only the time that the queue leaves.
"""

import importlib
import sys
import threading
import time
import weakref
from collections import deque

# Seconds after which a slow script, such as one that fits a long log, no longer holds up the next.
_PATIENCE = 0.25
_PATIENCE_WITHOUT_PANDAS = 30.0

# The server is crowded while so many scripts have arrived within so many seconds.
_CROWD, _RECENT = 16, 2.0

_arrivals: deque[float] = deque(maxlen=_CROWD)
_LOCK = threading.Lock()
_own = threading.local()
# The last in the queue: its thread, which Streamlit ends with the script, and whether its turn has begun.
# A thread holds its visitor's whole session, uploads too, so the queue must not keep it alive.
_last: tuple[weakref.ref[threading.Thread], threading.Event] | None = None


def wait_for_turn() -> None:
    global _last
    if hasattr(_own, "begun"):  # A script that has asked to run again keeps its turn.
        return
    _own.begun = threading.Event()
    with _LOCK:
        _arrivals.append(time.monotonic())
        ahead, _last = _last, (weakref.ref(threading.current_thread()), _own.begun)
    try:
        if ahead is not None:
            ahead[1].wait()
            if thread := ahead[0]():
                thread.join(_PATIENCE if "pandas" in sys.modules else _PATIENCE_WITHOUT_PANDAS)
        if "pandas" in sys.modules:
            importlib.import_module("pandas")  # Returns once it is whole.
    finally:
        _own.begun.set()


def step_aside() -> None:
    """Before long work: those who come later need not wait for this script."""
    global _last
    importlib.import_module("pandas")  # Not while others run, as said above.
    with _LOCK:
        if _last is not None and _last[0]() is threading.current_thread():
            _last = None


def crowded() -> bool:
    with _LOCK:
        return len(_arrivals) == _CROWD and time.monotonic() - _arrivals[0] < _RECENT


def give_way() -> None:
    """Wait, within reason, for the scripts that are in the queue now."""
    last = _last
    if last and (thread := last[0]()) and thread is not threading.current_thread():
        thread.join(_PATIENCE)
