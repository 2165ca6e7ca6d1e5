"""A disk cache that is only a cache: whatever state it is in, results stay the same."""

from __future__ import annotations

import hashlib
import os
import pickle
import re
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import TypeVar, cast

T = TypeVar("T")

_DAY = 86_400
_KEPT_DAYS = 60
_KEPT_ENTRIES = 500
# Pruning touches nothing else, as METODIKA_CACHE may name a folder that holds other files.
_OWN_FILE = r"[\w-]*-[0-9a-f]{40}\.(pickle|[0-9a-f]{12}\.tmp)"


def cache_folder() -> Path:
    if chosen := os.environ.get("METODIKA_CACHE"):
        return Path(chosen)
    from platformdirs import user_cache_path

    return user_cache_path("metodika", appauthor=False)


def cached(kind: str, key: str, make: Callable[[], T]) -> T:
    """What `make` returns. The key must hold all that this depends on, its code included."""
    identity = f"{kind}\0{sys.implementation.cache_tag}\0{key}".encode("utf-8", "surrogatepass")
    digest = hashlib.sha256(identity).hexdigest()[:40]
    name = f"{re.sub(r'[^A-Za-z0-9]', '-', kind)}-{digest}.pickle"
    with suppress(Exception):  # unpickling what older code wrote can raise anything
        return cast(T, _load(cache_folder() / name))
    value = make()
    with suppress(Exception):
        _store(cache_folder() / name, value)
        _prune(cache_folder())
    return value


def _checksum(path: Path, payload: bytes) -> bytes:
    return hashlib.sha256(path.name.encode() + payload).digest()


def _load(path: Path) -> object:
    status = path.stat()
    if sys.platform != "win32" and status.st_uid not in (0, os.getuid()):
        raise PermissionError("another user's pickle could run their code")
    data = path.read_bytes()
    if data[:32] != _checksum(path, data[32:]):
        raise ValueError("damaged entry")
    if time.time() - status.st_mtime > _DAY:
        with suppress(OSError):
            os.utime(path)  # an entry in use is not pruned
    return pickle.loads(data[32:])


def _store(path: Path, value: object) -> None:
    payload = pickle.dumps(value, pickle.HIGHEST_PROTOCOL)
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    draft = path.with_suffix(f".{os.urandom(6).hex()}.tmp")
    try:
        draft.write_bytes(_checksum(path, payload) + payload)
        os.replace(draft, path)
    finally:
        draft.unlink(missing_ok=True)


def _prune(folder: Path) -> None:
    own = [path for path in folder.iterdir() if re.fullmatch(_OWN_FILE, path.name)]
    newest_first = sorted(((path.stat().st_mtime, path) for path in own), reverse=True)
    for rank, (used, path) in enumerate(newest_first):
        if rank >= _KEPT_ENTRIES or time.time() - used > _KEPT_DAYS * _DAY:
            path.unlink(missing_ok=True)
