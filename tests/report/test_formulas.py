"""Every rule renders in every format, and what is printed is what was computed."""

import io

import pytest
from support.clause_cases import whole_projects
from support.effort import THOROUGH, sample
from support.lazy_results import check_only
from support.projects import checked, loaded, pad
from support.reading_back import faults, flattened
from support.reports import EACH_EXAMPLE, example

from compliance.catalogue.installed import installed
from compliance.catalogue.rulesets import find_ruleset
from compliance.project.formula_inputs import input_names
from compliance.project.vocabulary import vocabulary_with
from compliance.report.document import Line
from compliance.report.maths.equation import Formula
from compliance.report.maths.mathml import MathML
from compliance.report.maths.notation import notation_for
from compliance.report.maths.omml import Omml
from compliance.report.working import derivations, name_node
from compliance.report.writers import html, word
from compliance.report.writers.terminal import plain, write_text

CASES = [case for case in whole_projects() if case.kind == "check" and case.expects["verdict"] != "pass"]


def worked(result, member, name):
    steps = result._steps(member, name)
    notation = notation_for(result._behind(member, name).evaluation.book, steps)
    return list(derivations(steps, notation, "closing"))


def read_back(blocks):
    """How many statements held, in the format that had fewest."""
    lines = [line for block in blocks for line in block.lines if isinstance(line, Line)]
    formulas = dict.fromkeys(part for line in lines for part in line.parts if isinstance(part, Formula))
    formulas = [formula for formula in formulas if len(formula.terms) > 1 or is_numeric(formula.terms[0])]
    mathml, omml, counts = MathML("en"), Omml("en"), []
    for printed in (lambda f: flattened(mathml(f)), lambda f: flattened(omml(f)), lambda f: plain(f, "en")):
        found = [faults(printed(formula)) for formula in formulas]
        assert [line for _, wrong in found for line in wrong] == []
        counts.append(sum(compared for compared, _ in found))
    return min(counts)


def wording(block):
    return block.title, *(plain(line, "en") for line in block.lines if isinstance(line, Line))


def is_numeric(node):
    return node.op != "name" and all(map(is_numeric, node.args))


@pytest.mark.parametrize(
    "line",
    [
        "a = 2 m × 3 kPa = 6.1 kN/m",
        "1 MPa ≤ 900 kPa",
        "a = 1 m − (2 m − 3 m) = −4 m",
        "a < b → 1 < 2 → no",
        "x = 2 m = 2 mm",
    ],
)
def test_the_reader_notices_a_wrong_line(line):
    assert faults(line) == (1, [line])


@pytest.mark.parametrize("share", range(4))
def test_each_check_reads_back_and_renders(share):
    blocks = []
    for case in sample({(case.standard, case.name): case for case in CASES}.values(), every=6)[share::4]:
        result = check_only(loaded(case.project, case.ruleset), case.ruleset, checks=[case.name])
        blocks += worked(result, case.member, case.name)
    blocks = list({wording(block): block for block in blocks}.values())
    assert read_back(blocks) > 0
    for language in sample(("zh", "en"), every=2):
        write_text(blocks, language, text := io.StringIO())
        assert "closing" in text.getvalue()
        assert "<math>" in html.write(blocks, language, "")
        assert word.write(blocks, language, "").startswith(b"PK")


@pytest.mark.parametrize("name", EACH_EXAMPLE)
def test_each_example_reads_back(name):
    result = example(name)
    ends = {result.values[0].member, result.values[len(result.values) // 2].member, None}
    names = [(c.member, c.id) for c in result.checks if c.standard] + [(v.member, v.symbol) for v in result.values]
    blocks = [block for member, name in names if member in ends for block in worked(result, member, name)]
    assert read_back(blocks) > 10


def test_near_equal_numbers_get_the_figures_that_their_difference_needs():
    # pk = (1192.80006 + 180)/6 = 228.80001 kPa against fa = 228.8 kPa; h0 = 0.5000003 − 0.5 m.
    result = checked(pad({"F": 1192.80006}, h=0.5000003, a_s=0.5))
    mean, depth = worked(result, "M", "bearing.mean"), worked(result, "M", "h0")
    assert "228.80001 kPa > fa = 228.8 kPa" in plain(mean[-1].lines[-1], "en")
    assert "0.5000003 m − 0.5 m" in plain(depth[-1].lines[-1], "en")
    assert read_back([*mean, *depth]) > 5


def test_a_name_is_called_what_the_member_s_own_rule_calls_it():
    result = checked(pad({"combination": "quasi_permanent", "F": 900}))
    steps = result._steps("M", "s")
    notation = notation_for(result._behind("M", "s").evaluation.book, steps)
    assert [notation.title(step.name) for step in steps] == [step.title for step in steps]


def formulas_of(book):
    """Each formula's standard and tree."""
    for name, symbol in book.symbols.items():
        for each in symbol.definitions:
            nodes = [name_node(name), *(node for case in each.cases for node in (case.when, case.formula))]
            yield from ((each.standard.id, node) for node in nodes if node)
    for check in (check for checks in book.checks.values() for check in checks):
        nodes = [node for part in check.parts for node in (part.when, part.require)]
        yield from ((check.standard.id, node) for node in nodes if node)


def test_every_formula_of_every_rule_is_typeset():
    """Also the branches that no test's project takes. A thorough run repeats a standard in each of its rulesets."""
    done = set()
    for ruleset in sorted(installed().rulesets, key=lambda name: name != "national"):
        book = find_ruleset(ruleset).rulebook(input_names(vocabulary_with(installed().lists())))
        nodes = [node for standard, node in formulas_of(book) if THOROUGH or standard not in done]
        done |= {standard.id for standard in book.standards}
        notation = notation_for(book, ())
        for language in sample(("zh", "en"), every=2):
            mathml, omml = MathML(language), Omml(language)
            for formula in (Formula((node,), notation, 5) for node in nodes):
                assert flattened(mathml(formula)) and flattened(omml(formula)) and plain(formula, language)
