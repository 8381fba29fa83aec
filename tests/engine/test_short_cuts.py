"""The engine's short cuts, which only large projects reach, change no result."""

import copy
import random

import pytest
from support.effort import sweep
from support.random_projects import checked, project_of, ruleset_for, seeds

from compliance.engine import evaluation, verdicts


def with_more_loads(project, seed):
    """Some alike, so that rows tie, and some that lift or overturn."""
    project, draw = copy.deepcopy(project), random.Random(seed)
    for load in [load for load in project.get("loads", ()) if "combination" in load] * 4:
        effects = [name for name in ("F", "Mx", "My", "Vx", "Vy") if isinstance(load.get(name), int | float)]
        project["loads"].append(load | {name: load[name] * draw.choice([1, 1, 0, 0.5, 2, -0.3]) for name in effects})
    return project


@pytest.mark.parametrize("seed", sweep(seeds(8), range(3)))
def test_with_and_without_them(seed, monkeypatch):
    def result(beyond):
        monkeypatch.setattr(evaluation, "_MANY_ROWS", beyond)
        monkeypatch.setattr(verdicts, "_FEW_ROWS", beyond)
        found = checked(with_more_loads(project_of(seed), seed), ruleset_for(seed))
        return found.checks, found.values

    assert result(0) == result(10**9)
