"""Evaluate bearing rules over 100,000 member-load rows, beside numpy, OpenFisca and zen-engine.

Evaluation alone is timed: every side starts from arrays in memory, and all must reach the same verdicts.
"""

import json
import tempfile
from functools import cache
from importlib.util import find_spec
from pathlib import Path

import numpy as np
from timing import seconds

import compliance
from compliance.engine.evaluation import Evaluation
from compliance.engine.verdicts import PASS, decide

MEMBERS, LOADS = 2000, 50
ROWS = MEMBERS * LOADS
random = np.random.default_rng(1)
lx, ly, d = (random.uniform(low, high, MEMBERS).round(2) for low, high in ((2.5, 5), (2.5, 5), (1, 3)))
F, My, Vx = (random.uniform(low, high, ROWS).round() for low, high in ((500, 2400), (-900, 900), (-60, 60)))
member, starts = np.repeat(np.arange(MEMBERS), LOADS), np.arange(MEMBERS) * LOADS
fak, gamma, eta_b, eta_d, h = 200.0, 18.0, 0.3, 1.6, 0.8

SIX_STEPS = {
    "fa": ("kPa", "200[kPa] + 0.3*18[kN/m3]*(clip(min(lx, ly), 3[m], 6[m]) - 3[m]) + 1.6*18[kN/m3]*(d - 0.5[m])"),
    "A": ("m2", "lx*ly"),
    "Gk": ("kN", "20[kN/m3]*A*d"),
    "pk": ("kPa", "(load.F + Gk)/A"),
    "pkmax": ("kPa", "pk + abs(load.My)/(ly*lx*lx/6)"),
}


def write_project(folder, step=1):
    def table(name, header, *columns):
        lines = (",".join(map(str, row)) for row in zip(*columns, strict=True))
        (folder / name).write_text("\n".join([header, *lines]))

    names = np.char.add("J", np.arange(MEMBERS).astype(str))
    table("footings.csv", "id,lx,ly,d,h", names, lx, ly, d, [h] * MEMBERS)
    loads = names[member], ["standard"] * ROWS, F, My, Vx
    table("loads.csv", "member,combination,F,My,Vx", *(column[::step] for column in loads))
    clay = {"name": "clay", "thickness": 40, "gamma": gamma, "fak": fak, "e": 0.7, "IL": 0.5}
    hole = {"id": "ZK", "water_depth": "none", "layers": [clay]}
    project = {"format": 1, "boreholes": [hole], "footings": "footings.csv", "loads": "loads.csv"}
    (folder / "project.yaml").write_text(json.dumps(project))
    title = {"zh": "six", "en": "six"}
    values = {name: {"title": title, "unit": unit, "formula": text} for name, (unit, text) in SIX_STEPS.items()}
    clause = {"clause": "1", "title": title, "subject": "footing", "provenance": "text", "under": "standard"}
    clause |= {"values": values, "check": "bearing.edge", "force": "shall", "require": "pkmax <= 1.2*fa"}
    (folder / "six").mkdir(exist_ok=True)
    (folder / "six/standard.yaml").write_text(json.dumps({"id": "six", "code": "six", "title": title}))
    (folder / "six/clauses.yaml").write_text(json.dumps([clause]))
    (folder / "six.yaml").write_text("folders: six")


def ours(folder, ruleset, *checks):
    evaluation = compliance.check(compliance.load(folder), ruleset)._behind(None, "").evaluation
    book, inputs = evaluation.book, evaluation.inputs
    inputs.column, inputs.axis = cache(inputs.column), cache(inputs.axis)

    def work():
        fresh = Evaluation(book, inputs)
        return np.logical_and.reduce([decide(fresh, book.checks[name])[0].verdict <= PASS for name in checks])

    return work


def capacity():
    return fak + eta_b * gamma * (np.clip(np.minimum(lx, ly), 3, 6) - 3) + eta_d * gamma * (d - 0.5)


def governing(ratio):
    """Each member's worst ratio and the load that gives it, as a report needs."""
    worst = np.maximum.reduceat(ratio, starts)
    rows = np.flatnonzero(ratio == worst[member])
    return worst, rows[np.searchsorted(rows, starts)]


def numpy_six_steps():
    """What does not vary with the load is found once for each member."""
    area = lx * ly
    pk = (F + (20 * area * d)[member]) / area[member]
    pkmax = pk + np.abs(My) / (ly * lx * lx / 6)[member]
    return governing(pkmax / (1.2 * capacity())[member])[0] <= 1 + 1e-9


def numpy_by_row(lx=lx[member], ly=ly[member], d=d[member]):
    """As a rules engine sees it, with each row holding its member's sizes."""
    fa = fak + eta_b * gamma * (np.clip(np.minimum(lx, ly), 3, 6) - 3) + eta_d * gamma * (d - 0.5)
    area = lx * ly
    pkmax = (F + 20 * area * d) / area + np.abs(My) / (ly * lx * lx / 6)
    return governing(pkmax / (1.2 * fa))[0] <= 1 + 1e-9


def numpy_code(Mx=np.zeros(ROWS), Vy=np.zeros(ROWS)):  # noqa: B008
    """5.2.1, 5.2.2 and 5.2.4 for rectangles: two-way eccentricity, one-way lift-off, uplift and overturning."""
    area, fa = (lx * ly)[member], capacity()[member]
    length, width = lx[member], ly[member]
    force = F + (20 * lx * ly * d)[member]
    pk = np.where(force > 0, force / area, np.nan)
    ex, ey = np.abs(My + Vx * h) / force, np.abs(Mx - Vy * h) / force
    kern, reach = 6 * ex / length + 6 * ey / width, np.maximum(2 * ex / length, 2 * ey / width)
    along_x, along_y = 2 * force / (3 * width * (length / 2 - ex)), 2 * force / (3 * length * (width / 2 - ey))
    pkmax = np.select([kern <= 1, reach >= 1, ey == 0, ex == 0], [pk * (1 + kern), np.inf, along_x, along_y], np.inf)
    edge = np.where(np.hypot(ex, ey) > 0, pkmax / (1.2 * fa), 0)
    return (governing(pk / fa)[0] <= 1 + 1e-9) & (governing(edge)[0] <= 1 + 1e-9)


def openfisca():
    from openfisca_core import entities, periods, simulations, taxbenefitsystems, variables

    row = entities.build_entity("row", "rows", "row", is_person=True)
    system = taxbenefitsystems.TaxBenefitSystem([row])
    formulas = {
        "fa": lambda r, p: (
            fak
            + eta_b * gamma * (np.clip(np.minimum(r("lx", p), r("ly", p)), 3, 6) - 3)
            + eta_d * gamma * (r("d", p) - 0.5)
        ),
        "A": lambda r, p: r("lx", p) * r("ly", p),
        "Gk": lambda r, p: 20 * r("A", p) * r("d", p),
        "pk": lambda r, p: (r("F", p) + r("Gk", p)) / r("A", p),
        "pkmax": lambda r, p: r("pk", p) + abs(r("My", p)) / (r("ly", p) * r("lx", p) ** 2 / 6),
        "ratio": lambda r, p: r("pkmax", p) / (1.2 * r("fa", p)),
    }
    inputs = {"lx": lx[member], "ly": ly[member], "d": d[member], "F": F, "My": My}
    for name in (*inputs, *formulas):
        about = {"value_type": float, "entity": row, "definition_period": periods.DateUnit.YEAR}
        about |= {"formula": formulas[name]} if name in formulas else {}
        system.add_variable(type(name, (variables.Variable,), about))

    def work():
        simulation = simulations.SimulationBuilder.build_default_simulation(system, ROWS)
        for name, values in inputs.items():
            simulation.set_input(name, "2025", values)
        return governing(simulation.calculate("ratio", "2025"))[0] <= 1

    return work


def zen_engine():
    import zen

    steps = {
        "fa": "200 + 0.3*18*(min([max([min([lx, ly]), 3]), 6]) - 3) + 1.6*18*(d - 0.5)",
        "A": "lx*ly",
        "Gk": "20*$.A*d",
        "pk": "(F + $.Gk)/$.A",
        "pkmax": "$.pk + abs(My)/(ly*lx*lx/6)",
        "ratio": "$.pkmax/(1.2*$.fa)",
    }
    expressions = [{"id": key, "key": key, "value": text} for key, text in steps.items()]
    nodes = [{"id": kind, "name": kind, "type": f"{kind}Node"} for kind in ("input", "expression", "output")]
    nodes[1]["content"] = {"expressions": expressions}
    edges = [{"id": a, "sourceId": a, "targetId": b} for a, b in (("input", "expression"), ("expression", "output"))]
    decision = zen.ZenEngine().create_decision(json.dumps({"nodes": nodes, "edges": edges}))
    columns = np.column_stack([lx[member], ly[member], d[member], F, My]).tolist()
    rows = [dict(zip(("lx", "ly", "d", "F", "My"), values, strict=True)) for values in columns]
    return lambda: governing(np.array([decision.evaluate(each)["result"]["ratio"] for each in rows]))[0] <= 1


def report(title, sides):
    verdicts = [work() for work in sides.values()]
    assert all((each == verdicts[0]).all() for each in verdicts)
    assert 0 < verdicts[0].sum() < MEMBERS
    slow = {name: sides.pop(name) for name in ("zen-engine",) if name in sides}
    times = dict(zip(sides, seconds(*sides.values(), rounds=30), strict=True))
    times |= dict(zip(slow, seconds(*slow.values(), rounds=1), strict=True))
    print(title)
    for name, taken in times.items():
        print(f"  {name:14}{taken / ROWS * 1e6:8.3f} µs a row, {taken / times['numpy']:7.1f} times numpy")


def main(folder):
    write_project(folder)
    peers = {"OpenFisca": ("openfisca_core", openfisca), "zen-engine": ("zen", zen_engine)}
    sides = {
        "numpy": numpy_six_steps,
        "numpy by row": numpy_by_row,
        "ours": ours(folder, folder / "six.yaml", "bearing.edge"),
    }
    report("A six-step check", sides | {name: make() for name, (module, make) in peers.items() if find_spec(module)})
    whole = ours(folder, "national", "bearing.mean", "bearing.edge")
    report("bearing.mean and bearing.edge of the national ruleset", {"numpy": numpy_code, "ours": whole})
    write_project(folder, LOADS)
    base, single = seconds(numpy_code, ours(folder, "national", "bearing.mean", "bearing.edge"), rounds=30)
    print(f"  With one load for each member, ours takes {single / base:.1f} times what numpy takes for all {LOADS}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
