"""What holds of any project under any ruleset."""

import copy
import io
import itertools
import json
import math
import re
import zipfile
from functools import cache

import pytest
from support.copies import only, side_by_side
from support.effort import sweep
from support.random_projects import RULESETS, VOCABULARY, checked, loaded, members, project_of, ruleset_for, seeds
from support.restatements import in_other_units, mirrored, shuffled, turned

import compliance
from compliance.catalogue.installed import installed
from compliance.report.formats import Format, Working, render

NOT_A_NUMBER = re.compile(r"(?<![a-z])(nan|inf|infinity)(?![a-z])|∞|#NUM!", re.IGNORECASE)
# Without these a row is another row, or no row at all.
IDENTIFYING = {"id", "borehole", "soil", "thickness", "combination", "action", "treatment", "pile", "x", "y"}
# Each of these replaces a documented default: an estimate, a more general field, or the plain shape.
REFINING = re.compile(r"self_weight|q(sik|pk|sia|pa)_\w+|Rha|triangle_edge|link_pitch_top")
# Each of these is the only sign of a condition, or the second source of a figure of which the lesser counts.
DECLARING = re.compile(
    r"plain_material|slip_factor|(self_)?collaps\w+|organic_content|grade_feature|late_fill|dead_load"
)
# The same, but for one check alone. Or the check has a part for each detail that is entered.
FOR_ONE_CHECK = {
    ("name", "ground.fill"),
    ("fpy", "pile.durability"),
    ("qf", "pile.heave"),
    ("qe", "pile.heave"),
    ("steel", "concrete.steel_grade"),
    ("a_s", "raft.cover"),
    ("beam_margin", "strip.margin"),
}
DECLARED = {
    clause.check for standard in installed().standards.values() for clause, _ in standard._clauses if clause.declared
}


@cache
def result_of(seed):
    return checked(project_of(seed), ruleset_for(seed))


def verdicts(result):
    return {(check.member, check.id): check.verdict for check in result.checks}


def utilisations(result):
    return {(check.member, check.id): check.utilisation or 0.0 for check in result.checks}


def values(result, member=None):
    return {(v.member, v.symbol, v.unit): v.value for v in result.values if member in (None, v.member)}


def assert_same(a, b, within=1e-5):
    def agree(x, y):
        return math.isclose(x, y, rel_tol=within, abs_tol=1e-7) if type(x) is type(y) is float else x == y

    differences = [(key, a.get(key), b.get(key)) for key in a | b if not agree(a.get(key), b.get(key))]
    assert not differences, differences


def text_of(content):
    if not content.startswith(b"PK"):
        return re.sub(r"(?s)<script.*?</script>", "", content.decode())
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return "".join(archive.read(name).decode() for name in archive.namelist() if name.endswith((".xml", ".svg")))


@pytest.mark.parametrize("seed", seeds(len(RULESETS)))
def test_a_result_holds_only_numbers_and_says_why_a_check_is_open(seed):
    result = result_of(seed)
    assert json.loads(result.to_json(), parse_constant=pytest.fail)["checks"]
    assert not NOT_A_NUMBER.search(render(result, Format.text, "en").decode())
    assert [check.id for check in result.checks if check.verdict == "undetermined" and not check.marks] == []


@pytest.mark.parametrize("seed", seeds(1))
def test_every_format_is_written_with_only_numbers(seed):
    result = compliance.check(loaded(project_of(seed)), ruleset_for(seed))
    for number, format in enumerate(Format):
        text = text_of(render(result, format, ("zh", "en")[(seed + number) % 2], working=Working.all))
        assert [text[max(found.start() - 80, 0) : found.end() + 40] for found in NOT_A_NUMBER.finditer(text)] == []


@pytest.mark.parametrize("seed", seeds(3))
def test_units_and_row_order_change_no_result(seed):
    before, after = result_of(seed), checked(in_other_units(shuffled(project_of(seed))), ruleset_for(seed))
    assert_same(verdicts(before), verdicts(after))
    assert_same(utilisations(before), utilisations(after))
    assert_same(values(before), values(after))


@pytest.mark.parametrize("seed", seeds(3))
def test_turning_and_mirroring_change_no_result(seed):
    moved = project_of(seed)
    for move in [(turned,), (mirrored,), (turned, mirrored)][seed % 3]:
        moved = move(moved)
    before, after = result_of(seed), checked(moved, ruleset_for(seed))
    assert_same(verdicts(before), verdicts(after))
    # Far neighbours are summed in groups, which depend on the axes.
    assert_same(utilisations(before), utilisations(after), within=1e-3)


def unplaced(seed):
    """Members that nothing relates to each other."""
    project = project_of(seed, placed=False)
    project.pop("adjacent_columns", None)
    project.pop("surcharges", None)
    project["options"].pop("boreholes", None)
    return project


@pytest.mark.parametrize("seed", seeds(2))
def test_more_vertical_load_never_helps(seed):
    steps = [copy.deepcopy(unplaced(seed)) for _ in range(4)]
    for project, share in zip(steps, (0, 0.01, 0.5, 4), strict=True):
        for load in project["loads"]:
            # A lifting wind that is also tried reversed presses less as its F grows.
            load["F"] += share * (abs(load["F"]) + 10) * (load["F"] >= 0 or "combination" in load)
    result = checked(side_by_side(steps), ruleset_for(seed))
    found, used = verdicts(result), utilisations(result)
    for member in members(steps[0]):
        for check in ("bearing.mean", "pile.mean"):
            keys = [(f"{member['id']}n{step}", check) for step in range(len(steps))]
            for lighter, heavier in itertools.combinations(keys, 2):
                assert found.get(heavier) != "pass" or found[lighter] != "fail", heavier
                if {found.get(heavier), found.get(lighter)} <= {"pass", "fail"} and used[heavier]:
                    assert used[heavier] >= used[lighter] - 1e-9, heavier


@pytest.mark.parametrize("seed", seeds(2))
def test_a_member_with_no_coordinates_has_the_same_values_alone(seed):
    project, ruleset = unplaced(seed), ruleset_for(seed)
    other = only(project, members(project)[-1]["id"])
    member = members(project)[0]["id"]
    alone = checked(side_by_side([only(project, member)]), ruleset)
    among = checked(side_by_side([project, other]), ruleset)
    shared = values(among, f"{member}n0")
    # A lone foundation is the whole building's, so it is also settled across its plan, for the tilt.
    own = {
        key: v
        for key, v in values(alone, f"{member}n0").items()
        if key in shared or key[1] not in ("s_max", "own_tilt")
    }
    assert_same(own, shared)


def is_plain_input(name, field):
    spec = VOCABULARY[name].fields[field]
    is_special = field in IDENTIFYING or REFINING.fullmatch(field) or DECLARING.fullmatch(field)
    return not (spec.required or spec.default or spec.default_from or is_special)


def hides(check, verdict):
    """A check that the input had declared is no longer listed, and is not called met."""
    return verdict not in ("fail", "undetermined") and not (verdict is None and check in DECLARED)


@pytest.mark.parametrize("seed", sweep(seeds(3), [0]))
def test_removing_an_input_of_a_member_or_its_ground_never_hides_a_failure(seed):
    member = members(unplaced(seed))[0]["id"]
    variants = {"": (project := only(unplaced(seed), member))}
    for name, held in project.items():
        for field in sorted({field for row in held for field in row}) if isinstance(held, list) else ():
            if is_plain_input(name, field):
                lacking = [{key: value for key, value in row.items() if key != field} for row in held]
                variants[f"{name}.{field}"] = project | {name: lacking}
    found = verdicts(checked(side_by_side([*variants.values()]), ruleset_for(seed)))
    failures = [check for (whose, check), verdict in found.items() if (whose, verdict) == (f"{member}n0", "fail")]
    after = [
        (name, check, found.get((f"{member}n{i}", check)))
        for i, name in enumerate(variants)
        for check in failures
        if (name.partition(".")[2], check) not in FOR_ONE_CHECK
    ]
    assert not (hidden := [each for each in after if hides(*each[1:])]), hidden


@pytest.mark.parametrize("seed", seeds(2))
def test_removing_an_input_of_the_building_or_a_place_never_hides_a_failure(seed):
    project = project_of(seed)
    fields = ["x", *(field for field in project["building"] if is_plain_input("building", field))]
    if (field := fields[seed % min(len(fields), 5 + seed // 10)]) == "x":
        members(project)[0].update(x=None, y=None)
    else:
        del project["building"][field]
    after = verdicts(checked(project, ruleset_for(seed)))
    failures = [key for key, verdict in verdicts(result_of(seed)).items() if verdict == "fail"]
    assert not (hidden := {key: after.get(key) for key in failures if hides(key[1], after.get(key))}), (field, hidden)
