"""Whole runs of `compliance check` on plans with columns: the tower, and frames of 200 and 2,000 columns."""

import csv
import json
import os
import random
import tempfile
from pathlib import Path

from commands import CHECK, beside_imports, run

TOWER = Path(__file__).parent.parent / "examples/tower"
COMBINATIONS = [("standard", 1)] * 49 + [("basic", 1.35)] * 50 + [("quasi_permanent", 0.8)]


def frame(columns, folder):
    """Pads of four types on an 8 m grid. Every fifth carries two columns, and each column has 100 combinations."""
    draw, side = random.Random(1), int(columns**0.5) + 1
    body = {"d": 1.8, "h": 0.9, "a_s": 0.05, "concrete": "C30", "steel": "HRB400"}
    bars = {
        f"{face}bar_{what}{axis}": size
        for face in ("", "top_")
        for what, size in (("", 16), ("spacing_", 120))
        for axis in "xy"
    }
    types = [{"id": f"J{i}", "lx": lx, "ly": 3.4, **body, **bars} for i, lx in enumerate((6.6, 3.2, 3.4, 3.6))]
    footings, uprights = [], []
    while len(uprights) < columns:
        i = len(footings)
        x, y, offsets = 8 * (i % side), 8 * (i // side), (0,) if i % 5 else (-1.7, 1.7)
        footings.append({"id": f"F{i}", "type": f"J{draw.randint(1, 3) if i % 5 else 0}", "x": x, "y": y})
        uprights += [
            {"id": f"Z{i}{'ab'[k]}", "x": x + dx, "y": y, "lx": 0.5, "ly": 0.5} for k, dx in enumerate(offsets)
        ]
    with (folder / f"{columns}.csv").open("w", newline="") as file:
        table = csv.writer(file)
        table.writerow(["member", "name", "combination", "F", "Mx", "My", "Vx", "Vy"])
        for column in uprights:
            for k, (kind, factor) in enumerate(COMBINATIONS):
                others = [draw.randint(-most, most) for most in (80, 80, 20, 20)]
                table.writerow([column["id"], f"C{k}", kind, round(draw.uniform(1200, 1850) * factor), *others])
    layers = [
        {"name": "粉质黏土", "thickness": 8, "gamma": 18.5, "fak": 190, "Es": 7, "e": 0.75, "IL": 0.5},
        {"name": "中砂", "thickness": 60, "gamma": 19.5, "fak": 260, "Es": 22},
    ]
    project = {
        "format": 1,
        "building": {"structure": "frame", "grade": "B", "height": 20, "storeys": 5},
        "boreholes": [{"id": "ZK", "water_depth": 3, "layers": layers}],
        "footing_types": types,
        "footings": footings,
        "columns": uprights,
        "loads": f"{columns}.csv",
    }
    (folder / f"{columns}.json").write_text(json.dumps(project))
    return folder / f"{columns}.json"


def main(folder):
    os.environ["COMPLIANCE_CACHE"] = str(folder)
    (libraries, _), (tower, ratio) = beside_imports(([*CHECK, TOWER], {}))
    print(f"The tower: {tower:.2f} s, {ratio:.2f} times the imports ({libraries:.2f} s)")
    small, large = (
        min(run([*CHECK, path, "-o", folder / "result.json"]) for _ in range(2))
        for path in (frame(count, folder) for count in (200, 2000))
    )
    print(f"200 columns with 100 combinations each: {small[0]:.2f} s, {small[1]:.0f} MB")
    print(f"2,000 columns: {large[0]:.1f} s, {large[0] / small[0]:.1f} times as long, {large[1]:.0f} MB")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
