"""Small problems whose figures are stated, or claimed, as a textbook or a designer would."""

import pytest
from pytest import approx
from support.effort import sweep
from support.projects import CLAY, MUD, basic, cap, checked, pad, value

LASTING = {"combination": "quasi_permanent", "F": 800}
SAND = {"name": "中砂", "thickness": 40, "gamma": 19, "fak": 220, "Es": 20}
SOFT = {"name": "粉质黏土", "thickness": 40, "gamma": 18, "ck": 20, "phik": 18, "Es": 4, "qsik": 40, "qpk": 800}
ROCK = {"name": "中风化砂岩", "thickness": 20, "gamma": 24, "frk": 12}
CFG = {"id": "T", "method": "cfg", "diameter": 0.4, "length": 10, "spacing": 1.6, "pattern": "square", "fcu": 25}
CUSHION = {"id": "T", "method": "cushion", "material": "sand", "thickness": 1.5, "fak": 160, "gamma": 20, "Es": 20}


def treated(treatment, *loads, **fields):
    return pad(*loads, treatment="T", **fields) | {"treatments": [treatment]}


PROBLEMS = {
    "pad on clay": (
        pad({"F": 1000, "My": 300}, LASTING),
        "eta_b eta_d gamma_m fa Gk pk pkmax pkmin p0 zn Es_bar psi_s s",
    ),
    "wide pad on sand": (pad({"F": 9000}, layers=[SAND], lx=5, ly=4), "eta_b eta_d fa"),
    "strip": (pad({"F": 300, "My": 40}, shape="strip", lx=2, ly=None), "Gk pk pkmax pkmin"),
    "weak layer": (pad({"F": 1000}, layers=[CLAY | {"thickness": 3}, MUD]), "theta pz pcz faz"),
    "cushion": (treated(CUSHION, {"F": 600}, layers=[MUD]), "theta pz pcz faz"),
    "columns": (
        treated(CFG, {"F": 8000}, LASTING, layers=[CLAY | {"qsia": 30, "qpa": 700}], lx=6, ly=6),
        "eta_b eta_d m Ra fspk zeta s_prime",
    ),
    "pile group": (
        cap({"F": 3000, "My": 900}, basic(F=4000), LASTING),
        "Qsk Qpk Quk Ra Nk Nkmax Nkmin Tuk M_face_x M_face_y sa_d psi_e s",
    ),
    "socket": (cap({"F": 9000}, layers=[CLAY | {"thickness": 11}, ROCK]), "zeta_r Qrk Quk"),
    "Shanghai pad": (pad({"F": 500}, layers=[SOFT]) | {"ruleset": "shanghai"}, "fd"),
    "Shanghai piles": (cap({"F": 2000}, layers=[SOFT]) | {"ruleset": "shanghai"}, "Rd"),
}


def verdicts(result):
    return {(each.member, each.id): each.verdict for each in result.checks}


@pytest.mark.parametrize("name", PROBLEMS)
def test_stating_the_computed_figures_changes_no_verdict(name):
    project, symbols = PROBLEMS[name]
    worked = checked(project)
    computed = {each.symbol: each.value for each in worked.values if each.member == "M"}
    figures = {symbol: computed[symbol] for symbol in symbols.split()}
    kind = "caps" if "caps" in project else "footings"

    stated = checked(project | {kind: [project[kind][0] | {"given": figures}]})

    assert {each.symbol: each.value for each in stated.values if each.given} == approx(figures)
    assert {each.symbol: each.finding for each in stated.claims} == dict.fromkeys(figures, "agrees")
    assert verdicts(stated) == verdicts(worked)


# Which error is the unsafe one follows from the side of the inequality that a figure is on.
UNSAFE_IF_HIGH = "eta_b eta_d fa pkmin theta faz Qsk Qpk Qrk zeta_r Quk Ra Nkmin Tuk"
UNSAFE_IF_LOW = "pk pkmax pz pcz psi_e s M_face_x M_face_y Nk Nkmax"


@pytest.mark.parametrize("name", ["wide pad on sand", "strip", "weak layer", "cushion", "pile group", "socket"])
@pytest.mark.parametrize("factor", sweep([0.9, 1.1], ordinary=[1.1]))
def test_a_claim_is_unsafe_on_one_side_and_conservative_on_the_other(name, factor):
    project, symbols = PROBLEMS[name]
    worked = checked(project)
    findings = dict.fromkeys(UNSAFE_IF_HIGH.split(), "unsafe" if factor > 1 else "conservative")
    findings |= dict.fromkeys(UNSAFE_IF_LOW.split(), "conservative" if factor > 1 else "unsafe")
    claimed = [symbol for symbol in symbols.split() if symbol in findings]
    claims = [{"member": "M", "symbol": symbol, "value": factor * value(worked, symbol)} for symbol in claimed]

    audited = checked(project | {"claims": claims})

    assert {each.symbol: each.finding for each in audited.claims} == {symbol: findings[symbol] for symbol in claimed}
