"""The distinct entries of an array."""

from typing import Any

import numpy as np
from numpy.typing import NDArray


def distinct(entries: NDArray[Any]) -> NDArray[Any]:
    """Sorted along the first axis. A bare `np.unique` imports numpy.ma, which is a twentieth of a small run."""
    found: NDArray[Any] = np.unique(entries, return_index=True, axis=0 if entries.ndim > 1 else None)[0]
    return found
