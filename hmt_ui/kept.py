"""Bytes that are kept for all visitors, up to a fixed size."""

import threading
from collections import OrderedDict
from collections.abc import Hashable
from typing import Generic, TypeVar

Key = TypeVar("Key", bound=Hashable)


class Kept(Generic[Key]):
    """What has gone unused for longest makes room for the new."""

    def __init__(self, most_bytes: int) -> None:
        self._items: OrderedDict[Key, bytes] = OrderedDict()
        self._room, self._lock = most_bytes, threading.Lock()

    def get(self, key: Key) -> bytes | None:
        with self._lock:
            if key in self._items:
                self._items.move_to_end(key)
            return self._items.get(key)

    def put(self, key: Key, value: bytes) -> None:
        with self._lock:
            self._room += len(self._items.pop(key, b"")) - len(value)
            self._items[key] = value
            while self._room < 0:
                self._room += len(self._items.popitem(last=False)[1])

    def names(self) -> list[Key]:
        with self._lock:
            return list(self._items)
