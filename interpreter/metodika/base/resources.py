"""Where the built-in packs, library and examples are, and which code reads them."""

from __future__ import annotations

import hashlib
import sys
from functools import cache
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent.parent


def data_folder(name: str) -> Path:
    """A wheel carries the folder inside the package; a checkout has it at its root."""
    installed = PACKAGE / "data" / name
    return installed if installed.is_dir() else PACKAGE.parent.parent / name


@cache
def code_stamp() -> str:
    """Changes with the code that builds what is cached."""
    digest = hashlib.sha256(sys.version.encode())
    for layer in ("base", "language", "packs", "compile"):
        for path in sorted((PACKAGE / layer).glob("*.*")):
            digest.update(path.read_bytes())
    return digest.hexdigest()
