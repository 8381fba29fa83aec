"""A pytest plug-in that notes what each test evaluates, and can then call the test again in about a millisecond.

`projects.checked` is replaced by a result that finds only the rows asked for, and that under a mutant finds again only
what depends on it. Whatever else a test reads comes from the unchanged rules, so it can only miss a catch.
"""

import copy
import tempfile
import time
from collections.abc import Callable
from dataclasses import asdict, dataclass, field
from functools import cache, cached_property, partial
from types import SimpleNamespace

import pytest
from support import projects

import compliance
from compliance.catalogue import rulesets
from compliance.catalogue.editions import in_force
from compliance.checking import cases, checks
from compliance.engine.evaluation import Evaluation
from compliance.result.tabulation import Run
from compliance.rules.tables import Table
from tools.mutation.mutants import Site, affected


@dataclass(eq=False)
class Test:
    name: str
    call: Callable[[], None]
    reached: set[int] = field(default_factory=set)
    results: dict[str, "Lazy"] = field(default_factory=dict)
    cost: float = 0

    def fails(self) -> bool:
        NOW.test = self
        try:
            self.call()
        except (Exception, pytest.fail.Exception):
            return True
        return False


NOW = SimpleNamespace(test=None, site=None, reached=set(), whole=False)


class Lazy:
    def __init__(self, project, ruleset) -> None:
        self.project, self.ruleset = project, ruleset
        rules = checks.ruleset_of(ruleset, project.ruleset, project.files[0])
        self.plain = not (rules.sides or rules.floor) and not checks.takes_worst_borehole(project._lists)
        self.rules, self.varied = in_force(project, rules).rules if self.plain else None, None
        outer, NOW.reached = NOW.reached, set()
        self.baseline = checks._run(project, self.rules)[0] if self.plain else None
        self.combined_from, NOW.reached = NOW.reached, outer
        outer |= self.combined_from

    @cached_property
    def whole(self):
        outer, NOW.reached = NOW.reached, set()
        result, NOW.reached = compliance.check(self.project, self.ruleset), outer
        return result

    def __getattr__(self, name):
        return getattr(self.whole, name)

    def run(self) -> Run:
        if NOW.site is None:
            return self.baseline
        if self.varied is None or self.varied[0] is not NOW.site:
            site, probes = NOW.site
            anew = probes & self.combined_from
            self.varied = NOW.site, checks._run(self.project, self.rules)[0] if anew else self._without(site)
        return self.varied[1]

    def _without(self, site: Site) -> Run:
        old = self.baseline.evaluation
        new, stale = copy.copy(old), affected(old.book, site)
        new._named = {key: each for key, each in old._named.items() if key[0] not in stale}
        new._frames = {key: each for key, each in old._frames.items() if not key & stale}
        for name in ("_axes", "_items", "_owners"):
            setattr(new, name, {key: each for key, each in getattr(old, name).items() if key not in stale})
        new.calls, new._called, new._scopes, new._kept, new._columns = {}, {}, {}, {}, {}
        return Run(new)

    def rows(self, table: str, name: str):
        if not self.plain or (table == "checks" and name not in self.baseline.book.checks):
            return getattr(self.whole, table)
        run = self.run()
        if table == "values":
            return run.values([name])
        alone = copy.copy(run)
        alone.outcomes = {name: run.outcomes[name]}
        return alone.checks()


def _loaded(key, ruleset, load):
    results = NOW.test.results if NOW.test else {}
    if key not in results:
        results[key] = Lazy(load(), ruleset)
    return compliance.check(results[key].project, ruleset) if NOW.whole else results[key]


def _checked(project, ruleset=None):
    return _loaded(repr((project, ruleset)), ruleset, partial(_written_and_read, project, ruleset))


def _written_and_read(project, ruleset=None):
    with tempfile.TemporaryDirectory() as folder:
        return _load(projects.write(project, folder), ruleset=ruleset)


def _narrowed(find, table):
    def narrow(result, name, member="M"):
        rows = SimpleNamespace(**{table: result.rows(table, name)}) if isinstance(result, Lazy) else result
        return find(rows, name, member)

    return narrow


@cache
def _case(file):
    return cases._Case.of(cases.read_yaml(file))


def _run_case(file):
    case = _case(file)
    result = _loaded(str(file), None, lambda: cases.project_from(cases.Document(file, case.project)))
    lines = []
    for table in ("values", "checks"):
        for wanted in getattr(case.expect, table):
            rows = (
                result.rows(table, wanted.id or wanted.symbol) if isinstance(result, Lazy) else getattr(result, table)
            )
            lines += cases._differences([asdict(row) for row in rows if row.member == wanted.member], wanted)
    return lines


_load = compliance.load


class Recorder:
    def __init__(self) -> None:
        self.tests, self.books, self.left_out = [], [], 0
        self._watching = pytest.MonkeyPatch()
        node, look_up = Evaluation._node, Table.look_up
        self._watching.setattr(Evaluation, "_node", lambda e, n, c: NOW.reached.add(id(n)) or node(e, n, c))
        self._watching.setattr(Table, "look_up", lambda t, c, k: NOW.reached.add(id(t)) or look_up(t, c, k))
        rulesets.cached = lambda standards, inputs, settings, link: self.books.append(link()) or self.books[-1]
        rulesets._linked = cache(rulesets._linked.__wrapped__)
        projects.checked, projects.loaded, cases.run_case = _checked, _written_and_read, _run_case
        projects.row, projects.value = _narrowed(projects.row, "checks"), _narrowed(projects.value, "values")
        compliance.load = lambda *args, **kwargs: pytest.skip("reads files of its own")

    def pytest_pyfunc_call(self, pyfuncitem):
        params = getattr(getattr(pyfuncitem, "callspec", None), "params", {})
        test = Test(pyfuncitem.nodeid, partial(pyfuncitem.obj, **params))
        self.left_out += 1
        if set(pyfuncitem._fixtureinfo.argnames) - params.keys() or hasattr(pyfuncitem.obj, "hypothesis"):
            pytest.skip("cannot be called again")
        NOW.reached = test.reached
        if test.fails():
            pytest.skip("needs a whole result, or is failing")
        start = time.process_time()
        if not test.fails():
            test.cost = time.process_time() - start
            self.tests.append(test)
            self.left_out -= 1
        return True

    def pytest_sessionfinish(self):
        self._watching.undo()
