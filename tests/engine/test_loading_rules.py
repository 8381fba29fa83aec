import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from toy_rules import NAMES, clause, numbers, run, standard, table, value

from compliance.problems import InputError, Refusal
from compliance.rules.expression import parse
from compliance.rules.linking import link


def problems_of(*standards):
    with pytest.raises(InputError) as caught:
        link(standards, NAMES)
    return caught.value.problems


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("a + 1", "no dimension"),
        ("a*b", "[length] ** 2"),
        ("ln(a)*b", "argument of ln"),
        ("tan(0.5)*b", "[angle]"),
        ("aa", 'Did you mean "a"'),
        ("v", "v → v"),
        ('a if colour == "rde" else b', 'Did you mean "red"'),
        ("sum_over(layer, a)", 'Did you mean "layers"'),
        ("1[furlong]", "not known"),
        ("__import__('os').system('true')", "not allowed"),
        ("a.__class__.__bases__", "not allowed"),
        ("[x for x in a]", "not allowed"),
        ("(lambda: a)()", "not allowed"),
        ("open('f')", "no function"),
    ],
)
def test_a_faulty_formula_is_refused_at_load_with_file_and_line(tmp_path, formula, cause):
    (problem,) = problems_of(standard(tmp_path, [clause(values={"v": value(formula)})]))
    assert cause in problem.describe()
    lines = (tmp_path / "toy/clauses/all.yaml").read_text().splitlines()
    assert problem.place.file.endswith("all.yaml")
    assert "formula:" in lines[problem.place.line - 1]


def test_every_fault_is_reported_once(tmp_path):
    rule = clause(values={"v": value("a + 1"), "w": value("v"), "x": value("nothing")}, require="w <= a")
    assert len(problems_of(standard(tmp_path, [rule]))) == 2


def test_loads_need_a_combination(tmp_path):
    assert "`under`" in problems_of(standard(tmp_path, [clause(require="load.F <= 1[kN]")]))[0].describe()


@pytest.mark.parametrize(
    ("match", "rows"),
    [
        ("interval", [["<= 2", 1], ["[2, 3]", 2]]),
        ("choice", [[["red", "blue"], 1], ["red", 2]]),
        ("choice", [["any", 1], ["red", 2]]),
        ("linear", [[1, 1], [1, 2]]),
    ],
)
def test_overlapping_table_rows_are_refused(tmp_path, match, rows):
    assert "overlap" in problems_of(standard(tmp_path, [], {"t": table({"k": {"match": match}}, rows)}))[0].describe()


def test_two_definitions_need_a_stated_precedence(tmp_path):
    both = [standard(tmp_path, [clause(values={"v": value(f"{n}[m]")})], name=f"s{n}") for n in (1, 2)]
    assert "also defined" in problems_of(*both)[0].describe()
    assert numbers(run(both, [{}], precedence=["s2", "s1"]), "v") == [2]


@settings(max_examples=300)
@given(st.lists(st.sampled_from([*"ab()[]+-*/,.<=1 ", "**", " if ", " else ", "min", "'x'", "sum_over", "not "])))
def test_any_text_parses_or_is_refused(pieces):
    try:
        assert parse("".join(pieces)).op
    except Refusal as refusal:
        assert refusal.mend
