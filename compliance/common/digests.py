"""SHA-256 digests, by which a report names its inputs."""

import hashlib
import os
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from compliance.common.files import refuse_outside


def digests(files: Iterable[Path]) -> tuple[tuple[str, str], ...]:
    """By name and not by path, so that a result is the same wherever its project is kept."""
    refuse_outside(*(every := [*files]))
    return tuple((file.name, _digest_of_file(file)) for file in every if file.is_file())


def digest_of(*texts: str) -> str:
    return hashlib.sha256("\n".join(texts).encode("utf-8", "replace")).hexdigest()


def digest_of_tree(folder: Path) -> str:
    """Of the rules, tables and code under a folder."""
    found = hashlib.sha256()
    for parent, folders, files in os.walk(folder):
        folders[:] = sorted(name for name in folders if not name.startswith((".", "__pycache__")))
        for name in sorted(name for name in files if name.endswith((".py", ".yaml", ".yml", ".csv", ".css", ".js"))):
            with suppress(OSError):
                found.update(os.fsencode(f"{parent[len(str(folder)) :]}/{name}"))
                found.update(_digest_of_file(f"{parent}/{name}").encode())
    return found.hexdigest()


def _digest_of_file(file: str | Path) -> str:
    """Every start reads some 500, and without a Path or a buffer for each that takes half the time."""
    with open(file, "rb", buffering=0) as opened:  # noqa: PTH123
        return hashlib.sha256(opened.read()).hexdigest()
