"""What a formula is being evaluated for."""

from typing import NamedTuple

from compliance.common.arrays import Bools


class Context(NamedTuple):
    name: str  # the value or check being found, for reasons
    under: str | None = None
    members: Bools | None = None  # those that the clause answers for
