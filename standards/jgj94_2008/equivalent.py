"""ψe by Appendix E. As in the commentary's example, it is ψe that is interpolated, not the parameters."""

import csv
import itertools
from functools import cache
from pathlib import Path

import numpy as np

from compliance.plugins import Call, Floats, Text, Working, procedure

from ..basis.distinct import distinct

_BEYOND = Text("sa/d、l/d 或 Lc/Bc 超出附录E的范围。", "sa/d, l/d or Lc/Bc is beyond Appendix E.")
_REPAIRED = Text(
    "用到附录E中一个疑为误印、已按趋势订正的数。",
    "A figure in Appendix E that looks misprinted was used, as repaired from its trend.",
)


@cache
def _appendix() -> tuple[list[Floats], Floats]:
    """The three keys' grids, and for each point C0, C1, C2 and whether one of them was repaired."""
    with (Path(__file__).parent / "tables/appendix_e.csv").open(encoding="utf-8") as file:
        rows = np.array(sorted([*map(float, row[1:7]), bool(row[8])] for row in list(csv.reader(file))[1:]))
    grids = [distinct(key) for key in rows.T[:3]]
    return grids, rows[:, 3:].reshape(*map(len, grids), 4)


@procedure(
    Text("附录E的桩基等效沉降系数", "ψe by Appendix E"),
    unit="",
    arguments={"sa/d": "", "l/d": "", "Lc/Bc": "", "nb": ""},
)
def appendix_e(call: Call, spacing: Floats, length: Floats, sides: Floats, nb: Floats) -> Floats:
    grids, cells = _appendix()
    ends = []
    for key, grid in zip((spacing, length, sides), grids, strict=True):
        call.undetermined((key < grid[0] - 1e-9) | (key > grid[-1] + 1e-9), _BEYOND, "given.psi_e")
        position = np.round(np.interp(np.nan_to_num(key), grid, np.arange(len(grid))), 9)
        ends.append([(position.astype(int), 1 - position % 1), (np.ceil(position).astype(int), position % 1)])
    corners = []
    for corner in itertools.product(*ends):
        indexes, weight = tuple(index for index, _ in corner), np.prod([share for _, share in corner], axis=0)
        c0, c1, c2, repaired = cells[indexes].T
        call.note((repaired == 1) & (weight > 0), _REPAIRED)
        keys = [grid[index] for grid, index in zip(grids, indexes, strict=True)]
        corners.append([*keys, c0, c1, c2, c0 + (nb - 1) / (c1 * (nb - 1) + c2), weight])
    table = np.array(corners)
    headings: list[Text | str] = ["sa/d", "l/d", "Lc/Bc", "C0", "C1", "C2", "ψe", Text("权重", "Weight")]
    call.working(lambda row: Working(headings, [""] * 8, [line for line in table[:, :, row].tolist() if line[-1]]))
    result: Floats = (table[:, -2] * table[:, -1]).sum(axis=0) + 0 * (spacing + length + sides)
    return result
