"""Work that is kept on disk between runs, as JSON. Losing it costs only time.

An entry is named by a digest of the program and of all else that went into it, and begins with a digest of itself.
"""

import hashlib
import os
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from platformdirs import user_cache_path

from compliance.common import tagged_json
from compliance.common.digests import digest_of, digest_of_tree

_MOST_KEPT = 40


@cache
def program_digest() -> str:
    return digest_of_tree(Path(__file__).parents[1])


class Memo:
    def __init__(self, *sources: str) -> None:
        named = os.environ.get("COMPLIANCE_CACHE")
        self.is_off = named == "off"
        folder = Path(named or user_cache_path("foundation-compliance", appauthor=False))
        self._file = folder / f"{digest_of(program_digest(), *sources)}.memo"

    def _seal(self, body: bytes) -> bytes:
        return hashlib.sha256(self._file.stem.encode() + hashlib.sha256(body).digest()).hexdigest().encode()

    def read(self) -> Any:
        """None if nothing sound is kept."""
        with suppress(OSError, ValueError):
            seal, _, body = (b"" if self.is_off else self._file.read_bytes()).partition(b"\n")
            if seal == self._seal(body):
                return tagged_json.loads(body)
        return None

    def write(self, content: Any) -> None:
        if self.is_off:
            return
        file, body = self._file, tagged_json.dumps(content)
        draft = file.with_suffix(f".{os.getpid()}.tmp")
        with suppress(OSError):
            file.parent.mkdir(parents=True, exist_ok=True)
            try:
                draft.write_bytes(self._seal(body) + b"\n" + body)
                draft.replace(file)
            finally:
                draft.unlink(missing_ok=True)
            ours = file.parent.glob("?" * len(file.stem) + file.suffix)
            for old in sorted(ours, key=lambda each: each.stat().st_mtime)[:-_MOST_KEPT]:
                old.unlink()
