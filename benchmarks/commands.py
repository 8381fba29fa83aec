"""Whole runs of `compliance check`: its start beside that of its libraries, and its growth with the project."""

import json
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

WAREHOUSE = Path(__file__).parent.parent / "examples/warehouse"
LIBRARIES = [sys.executable, "-c", "import numpy, pydantic, pint; pint.UnitRegistry()"]
CHECK = [sys.executable, "-m", "compliance", "check"]
COMBINATIONS = [("standard", 1)] * 14 + [("basic", 1.35)] * 15 + [("quasi_permanent", 0.8)]


def run(command, **environment):
    """Seconds and peak megabytes."""
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, env=os.environ | environment)
    _, status, used = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    assert process.returncode in (0, 1, 3)
    return time.perf_counter() - start, used.ru_maxrss / 1024


def beside_imports(*commands, rounds=15):
    """For the imports and then each command: seconds, and times the imports. Each is a command and its environment.

    A shared machine's speed drifts within seconds, so each ratio is taken within one round, and the median is given.
    """
    every = [(LIBRARIES, {}), *commands]
    timed = [[run(command, **environment)[0] for command, environment in every] for _ in range(rounds + 1)][1:]
    return [(median(each[i] for each in timed), median(each[i] / each[0] for each in timed)) for i in range(len(every))]


def building(count, folder):
    """Pads on an 8 m grid with 30 loads each, over a soft layer. About one in three fails something."""
    draw, side = random.Random(1), int(count**0.5) + 1
    layers = [
        {"name": "粉质黏土", "thickness": 6, "gamma": 18.5, "fak": 180, "Es": 7, "e": 0.75, "IL": 0.5},
        {"name": "淤泥质黏土", "thickness": 3, "gamma": 17.5, "fak": 110, "Es": 2.3},
        {"name": "中砂", "thickness": 60, "gamma": 19.5, "fak": 260, "Es": 22},
    ]
    body = {"ly": 3.2, "d": 1.8, "h": 0.8, "a_s": 0.05, "column_lx": 0.5, "column_ly": 0.5, "concrete": "C30"}
    project = {
        "format": 1,
        "building": {"structure": "frame", "grade": "B", "height": 20, "storeys": 5},
        "boreholes": [{"id": "ZK", "water_depth": 3, "layers": layers}],
        "footings": [
            {"id": f"J{i}", "lx": draw.choice([3.2, 3.4, 3.6]), "x": 8 * (i % side), "y": 8 * (i // side), **body}
            for i in range(count)
        ],
        "loads": [
            {"member": f"J{i}", "name": f"C{k}", "combination": kind, "F": round(draw.uniform(1200, 1850) * factor)}
            | {effect: draw.randint(-most, most) for effect, most in (("Mx", 80), ("My", 80), ("Vx", 20), ("Vy", 20))}
            for i in range(count)
            for k, (kind, factor) in enumerate(COMBINATIONS)
        ],
    }
    (folder / f"{count}.json").write_text(json.dumps(project))
    return folder / f"{count}.json"


def main(folder):
    os.environ["COMPLIANCE_CACHE"] = str(folder)
    (libraries, _), *ours = beside_imports(*(([*CHECK, WAREHOUSE], each) for each in ({}, {"COMPLIANCE_CACHE": "off"})))
    print(f"Importing numpy, pydantic and pint, with a registry: {libraries:.2f} s")
    for name, (taken, ratio) in zip(("The warehouse", "The same with no cache of rules"), ours, strict=True):
        print(f"{name}: {taken:.2f} s, {ratio:.2f} times that")
    small, large = (
        min(run([*CHECK, path, "-o", folder / "result.json"]) for _ in range(2))
        for path in (building(count, folder) for count in (500, 5000))
    )
    print(
        f"500 members, file to JSON: {small[0]:.2f} s, {small[0] / libraries:.1f} times the imports, {small[1]:.0f} MB"
    )
    print(f"5,000 members: {large[0]:.1f} s, {large[0] / small[0]:.1f} times as long, {large[1]:.0f} MB")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
