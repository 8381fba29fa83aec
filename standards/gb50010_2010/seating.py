"""How much of each column or wall stands on its base."""

import numpy as np

from compliance.mechanics import plan_geometry
from compliance.mechanics.loaded_plan import TOUCHING
from compliance.plugins import Call, Floats, Text, procedure

from ..basis.outlines import OUTLINE, Outlines


@procedure(
    Text("截面位于基础上的比例", "Share of its section that is on the base"),
    unit="",
    arguments={"x": "m", "y": "m", "lx": "m", "ly": "m", "rotation": "deg", "is round": "flag"},
    reads=OUTLINE,
)
def share_on_base(
    call: Call, x: Floats, y: Floats, lx: Floats, ly: Floats, rotation: Floats, is_round: Floats
) -> Floats:
    """A round column has its diameter for both sides."""
    bases, turn = Outlines.of(call), plan_geometry.turn_by(rotation)
    cos, sin = np.abs(turn.real), np.abs(turn.imag)
    spare_x = bases.lx[call.member] / 2 - np.abs(x) - (cos * lx + sin * ly) / 2
    spare_y = bases.ly[call.member] / 2 - np.abs(y) - (sin * lx + cos * ly) / 2
    spare = np.minimum(spare_x, spare_y)
    is_rectangle = ~bases.is_polygon & (call.read("is_round").values == 0)
    shares = np.where(np.isnan(spare + is_round), np.nan, 1.0)
    for row in np.flatnonzero((shares == 1) & ~(is_rectangle[call.member] & (spare >= -TOUCHING))).tolist():
        own = plan_geometry.circle(lx[row], 256) if is_round[row] else plan_geometry.rectangle(lx[row], ly[row])
        shares[row] = _share(x[row] + 1j * y[row] + turn[row] * own, bases[int(call.member[row])])
    return shares


def _share(section: plan_geometry.Points, outline: plan_geometry.Points) -> float:
    import shapely  # slow to import, and most columns are well within a rectangle

    upright, base = (shapely.Polygon(plan_geometry.as_pairs(each)) for each in (section, outline))
    return 1.0 if base.buffer(TOUCHING).covers(upright) else float(upright.intersection(base).area / upright.area)
