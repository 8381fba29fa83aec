"""Some of a frame's rows. All or none is usual, and is a plain bool, which costs no pass over the rows."""

from compliance.common.arrays import Bools

Rows = bool | Bools


def rows_where(mask: Bools) -> Rows:
    held = mask.tobytes()  # searching bytes costs a fifth of any call of numpy's
    return 1 in held and (0 not in held or mask)


def both(a: Rows, b: Rows) -> Rows:
    if a is True or b is False:
        return b
    if b is True or a is False:
        return a
    return rows_where(a & b)


def others(rows: Rows) -> Rows:
    return not rows if isinstance(rows, bool) else ~rows
