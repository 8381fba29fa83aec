import numpy as np
import pytest
from support.toy_rules import WORDS, clause, numbers, run, standard, table, value, verdicts

from compliance.engine.calls import blaming
from compliance.plugins import DerivedList, Items, Text, procedure


@pytest.fixture
def evaluate(tmp_path):
    def found(formula, rows, unit="m", tables=None, **python):
        rules = standard(tmp_path, [clause(values={"v": value(formula, unit)})], tables, **python)
        return numbers(run([rules], rows), "v")

    return found


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("clip(a, 3[m], 6[m]) + 500[mm]", [3.5, 6.5, None]),
        ("sqrt(a*b) if a < 5[m] else b", [4, 1, None]),
        ("b if b > 2[m] or a > 5[m] else 0[m]", [8, 1, 3]),
        ("b if b < 2[m] and a > 5[m] else 0[m]", [0, 1, 0]),
        ("a if known(a) else b", [2, 7, 3]),
        ("b*b/(a - 2[m])", [None, 0.2, None]),
        ("min(b*b/(a - 2[m]), 1[m])", [None, 0.2, None]),
        ("b*(a/1[m])**0", [8, 1, None]),
        ("a*tan(45[deg])", [2, 7, None]),
        ('b if colour in ("red",) else -b', [8, -1, None]),
    ],
)
def test_unknown_spreads_only_where_it_matters(evaluate, formula, expected):
    rows = [{"a": 2, "b": 8, "colour": "red"}, {"a": 7, "b": 1, "colour": "blue"}, {"b": 3}]
    assert evaluate(formula, rows) == expected


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("sum_over(layers, layer.t)", [6, None, 5]),
        ("sum_over(layers, a, where=layer.t > 1[m])", [2, None, 1]),
        ("max_over(layers, layer.t, where=layer.t < 3[m])", [2, None, None]),
        ("min_over(layers, layer.t, where=layer.t < 3[m], default=9[m])", [1, None, 9]),
        ("first_over(layers, layer.t, where=layer.t > 1[m])", [3, 4, 5]),
        ("a if any_over(layers, layer.t > 3[m]) else -a", [-1, 1, 1]),
        ("a if all_over(layers, layer.t > 2[m]) else -a", [-1, None, 1]),
        ("max_over(standard, sum_over(layers, layer.t*load.F))/1[kN]", [120, None, None]),
        ("a/sum_over(members, a)*3[m]", [1, 1, 1]),
    ],
)
def test_reductions(evaluate, formula, expected):
    rows = [{"a": 1, "layers": [1, 3, 2], "standard": [10, 20]}, {"a": 1, "layers": [4, None]}, {"a": 1, "layers": [5]}]
    assert evaluate(formula, rows) == expected


def test_tables_interpolate_and_stop_at_their_ends(evaluate):
    keys = {"p": {"match": "linear", "unit": "m", "above": "hold"}, "q": {"match": "linear", "unit": "mm"}}
    grid = table(keys, [[1, 1000, 10], [1, 2000, 20], [3, 1000, 30], [3, 2000, 60], [4, 1000, 70]])
    rows = [{"a": a, "b": b} for a, b in [(2, 1.5), (0.5, 1), (9, 1), (3, 2), (3.5, 2), (None, 1)]]
    assert evaluate("t.y(a, b)", rows, tables={"t": grid}) == [30, None, 70, 60, None, None]


def test_interval_keys_keep_their_boundaries(evaluate):
    keys = {"colour": {"match": "choice"}, "size": {"match": "interval", "unit": "m"}}
    steps = table(keys, [["red", "<= 0.3", 1], ["red", "(0.3, 4)", 2], ["blue", "any", 3]])
    rows = [
        {"colour": c, "a": a} for c, a in [("red", 0.1 + 0.2), ("red", 1), ("red", 4), ("blue", None), ("red", None)]
    ]
    assert evaluate("t.y(colour, a)", rows, tables={"t": steps}) == [1, 2, None, 3, None]


def test_the_worst_load_governs_and_a_failure_outranks_a_gap(tmp_path):
    rule = clause(under="standard", values={"F": value("load.F", "kN")}, when="a > 0[m]", require="F <= 100[kN]")
    loads = [[50, 100, 70], [None, 150], [None, 50]]
    rows = [*({"a": 1, "standard": each} for each in loads), {"a": 0, "standard": [500]}, {"standard": [101]}]
    done = run([standard(tmp_path, [rule])], rows)
    found = [row for row in done.checks() if row.id == "c"]
    assert [row.verdict for row in found] == ["pass", "fail", "undetermined", "not_applicable", "undetermined"]
    assert [(row.utilisation, row.load) for row in found[:2]] == [(1, "#1"), (1.5, "#4")]
    assert [row.missing for row in found] == [(), (), ("load.F",), (), ("a",)]
    assert numbers(done, "F")[:2] == [100, 150]
    assert verdicts(done, "coverage") == ["undetermined"]


def test_a_minimum_has_utilisation_above_one_when_not_met(tmp_path):
    rule = clause(force="should", require="a >= 700[mm]")
    found = run([standard(tmp_path, [rule])], [{"a": 0.7}, {"a": 0.35}, {"a": -1}]).checks()
    assert [(row.verdict, row.utilisation) for row in found] == [("pass", 1), ("advisory", 2), ("advisory", None)]


def test_a_stand_in_can_pass_but_not_fail(tmp_path):
    rule = clause(values={"v": value(cases=[{"formula": "1[m]", "assumed": WORDS}])}, require="a <= v")
    done = run([standard(tmp_path, [rule])], [{"a": 1}, {"a": 2}, {"a": 3, "given": {"v": 2}}])
    assert verdicts(done) == ["pass", "undetermined", "fail"]
    assert done.checks()[1].missing == ("given.v",)


def test_a_range_takes_its_safe_end_and_checks_a_choice(tmp_path):
    span = {"low": "1[m]", "high": "2[m]", "safe": "low", "chosen": "b", "check": "r"}
    rule = clause(values={"v": value(range=span)}, require="a <= v")
    done = run(
        [standard(tmp_path, [rule])], [{"a": 1, **more} for more in ({}, {"b": 2}, {"b": 3}, {"given": {"v": 0.5}})]
    )
    assert numbers(done, "v") == [1, 2, 3, 0.5]
    assert verdicts(done, "r") == ["pass", "fail", "advisory"]
    assert [mark.kind for mark in done.checks()[0].marks] == ["assumed"]


def test_a_result_has_the_weakest_provenance_that_it_used(tmp_path):
    cases = [{"when": "a > 1[m]", "formula": "a", "provenance": "unverified"}, {"formula": "a"}]
    rule = clause(values={"v": value(cases=cases)}, require="v <= 9[m]")
    found = run([standard(tmp_path, [rule])], [{"a": 1}, {"a": 2}, {"given": {"v": 2}}]).checks()
    assert [row.provenance for row in found] == ["text", "unverified", "text"]


def test_an_overlay_takes_over_only_within_its_scope(tmp_path):
    base = standard(tmp_path, [clause(values={"v": value("1[m]")}, require="a <= v")])
    local = clause(replaces="toy", scope='colour == "red"', values={"v": value("2[m]")})
    rows = [{"a": 2, "colour": "red"}, {"a": 2, "colour": "blue"}, {"a": 2}]
    assert verdicts(run([base, standard(tmp_path, [local], name="local")], rows)) == ["pass", "fail", "undetermined"]


def test_an_undeclared_condition_is_listed_once(tmp_path):
    done = run([standard(tmp_path, [clause(declared="known(b)", require="a <= b")])], [{"a": 1}, {"a": 2}])
    assert (verdicts(done), [each.id for each in done.undeclared()]) == ([], ["c"])


def test_members_that_leave_out_what_others_declare_are_named(tmp_path):
    done = run([standard(tmp_path, [clause(declared="known(b)", require="a <= b")])], [{"a": 1, "b": 2}, {"a": 2}])
    assert (verdicts(done), [(each.id, each.members) for each in done.undeclared()]) == (["pass"], [("c", ("M1",))])


@pytest.mark.parametrize("quiet", [{"when": "a > 9[m]"}, {"declared": "known(b)"}])
def test_an_overlay_of_unknown_scope_hides_no_failure(tmp_path, quiet):
    base = standard(tmp_path, [clause(when="a > 0[m]", require="a <= 1[m]")])
    local = clause(replaces="toy", scope='colour == "red"', require="a <= 9[m]", **quiet)
    rows = run([base, standard(tmp_path, [local], name="local")], [{"a": 2}, {"a": 0}]).checks()
    assert [(row.member, row.missing) for row in rows if row.id == "c" and row.verdict != "not_applicable"] == [
        ("M0", ("colour",))
    ]


def test_a_procedure_rests_only_on_the_items_it_used(evaluate):
    @procedure(Text("", ""), unit="m", arguments={"extra": "m"}, reads={"layer.t": "m"})
    def topmost(call, extra):
        layers = call.read("layer.t")
        call.rests_on(layers, np.arange(len(extra)), layers.starts[call.member])
        return np.nan_to_num(layers.values[layers.starts[call.member]]) + extra

    rows = [{"a": 1, "layers": [2, None]}, {"a": 1, "layers": [None, 2]}]
    assert evaluate("topmost(a)", rows, procedures=[topmost]) == [3, None]


def test_formulas_run_over_a_derived_list(evaluate):
    def ends(read):
        a = read("a").values
        return Items(np.repeat(np.arange(len(a)), 2), {"x": np.stack([a, 2 * a], 1).ravel()}, lambda _: Text("", ""))

    derived = DerivedList("ends", "end", ends, {"x": "m"}, {"a": "m"})
    assert evaluate("sum_over(ends, end.x)", [{"a": 1}, {}], lists=[derived]) == [3, None]


def test_the_trace_shows_the_table_its_keys_and_the_interpolation(tmp_path):
    line = table({"p": {"match": "linear", "unit": "m"}}, [[1, 10], [3, 30]])
    rule = clause(values={"v": value("t.y(a) + sum_over(layers, layer.t)")}, require="b <= v")
    step, last = run([standard(tmp_path, [rule], {"t": line})], [{"a": 2, "b": 1, "layers": [1, 2]}]).explain("M0", "c")
    (lookup,) = step.lookups
    assert (lookup.keys["p"].detail, lookup.result.detail) == ((2, "m"), (20, "m"))
    assert [end.detail for end in lookup.between["p"]] == [(1, "m"), (3, "m")]
    assert [term.detail for term in step.numbers.args[1].args] == [(1, "m"), (2, "m")]
    assert (step.result.detail, last.verdict) == ((23, "m"), "pass")


def test_a_lack_of_memory_is_not_blamed_on_a_plug_in():
    with pytest.raises(MemoryError), blaming("greedy", print):
        raise MemoryError
