"""The figures that formulas take from a model on springs."""

from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from compliance.plugins import Call, Floats, Ints, Text, procedure

from ..basis.outlines import leave_out
from .bar_layers import LAYERS, STEEL
from .model_reads import MODEL, UNLOADED, WEIGHTS, modelled, of_member

if TYPE_CHECKING:
    from compliance.mechanics.pictures import Picture

    from .spring_models import Models, Trial, Trials

_LOAD = {"load": "kN"}
_WEIGHT = _LOAD | {"weight": "kN"}
_PILE = {"x": "m", "y": "m"}
Pictures = Callable[["Trials", int], Iterator["Picture"]]  # of a member, under one of its loads


def _costly(title: Text, unit: str, arguments: dict[str, str], reads: dict[str, str] = MODEL) -> Callable[[Any], Any]:
    return procedure(title, unit=unit, arguments=arguments, reads=reads, costly=True)


def _models(call: Call) -> "Models":
    from .spring_models import Models

    leave_out(call, ("tier_h0", "rim_h0"))
    return Models(call)


def own_rows(call: Call, member: int) -> slice:
    return slice(*np.searchsorted(call.member, [member, member + 1]).tolist())


def load_and_item(items: Floats, loads: int) -> tuple[Ints, Ints]:
    """Of each of one member's rows, where `items` tells its items apart. Either list may be the outer one."""
    rows, size = np.arange(len(items)), len(items) // loads
    return np.divmod(rows, loads)[::-1] if loads > 1 and items[0] == items[1] else np.divmod(rows, size)


def _figures(
    call: Call,
    unit: str,
    every: Sequence["Trials"],
    figure: Callable[["Trial"], Floats],
    items: Floats | None = None,
    severity: Callable[[Floats], Floats] = np.positive,
    pictures: Pictures | None = None,
) -> Floats:
    """`figure` has a row for each load, and with `items` a column for each of those."""
    from .model_pictures import trials_table

    found, places = np.full(len(call.member), np.nan), np.zeros((2, len(call.member)), np.intp)

    def as_table(trial: "Trial") -> Floats:
        return figure(trial).reshape(len(trial.order), -1)

    for trials in every:
        rows, table = own_rows(call, trials.member), trials.figure(as_table, severity)
        if rows.start < rows.stop:
            places[:, rows] = load_and_item(
                np.arange(len(table), dtype=float) if items is None else items[rows], len(table)
            )
            found[rows] = table[tuple(places[:, rows])].round(7)
    by_member = {trials.member: trials for trials in every}
    call.working(lambda row: trials_table(by_member[call.member[row]], places[:, row], as_table, unit, pictures))
    return found


def _with_weight(call: Call, weight: Floats, piles: Floats | None = None) -> list["Trials"]:
    """With `piles`, the call runs over those too, and only caps are analysed."""
    counts = call.read("model_F").counts

    def of(member: int) -> list[Floats]:
        rows, found = own_rows(call, member), np.full(counts[member], np.nan)
        if piles is None:
            return [weight[rows]]
        if not call.read("is_footing").values[member]:
            found[load_and_item(piles[rows], len(found))[0]] = weight[rows]
        return [found]

    return [*_models(call).trials(of)] if modelled(call).any() else []


def _at_each_water_level(call: Call) -> list["Trials"]:
    return [*_models(call).at_each_water_level().values()] if modelled(call).any() else []


@_costly(Text("模型的最大基底压力", "Greatest pressure in the model"), "kPa", _WEIGHT)
def model_peak_pressure(call: Call, _: Floats, weight: Floats) -> Floats:
    from .model_pictures import of_the_ground

    return _figures(call, "kPa", _with_weight(call, weight), lambda trial: trial.response.peak, pictures=of_the_ground)


@_costly(Text("模型的平均基底压力", "Mean pressure in the model"), "kPa", _WEIGHT)
def model_mean_pressure(call: Call, _: Floats, weight: Floats) -> Floats:
    return _figures(call, "kPa", _with_weight(call, weight), lambda trial: trial.response.mean)


@_costly(Text("模型的最小基底压力", "Least pressure in the model"), "kPa", _WEIGHT)
def model_least_pressure(call: Call, _: Floats, weight: Floats) -> Floats:
    return _figures(call, "kPa", _with_weight(call, weight), lambda trial: trial.response.least, severity=np.negative)


@_costly(Text("模型的锚杆拔力", "Pull on the anchors in the model"), "kN", _WEIGHT)
def model_anchor_pull(call: Call, _: Floats, weight: Floats) -> Floats:
    """Of all of them, if each pulled as the hardest does."""
    return _figures(call, "kN", _with_weight(call, weight), lambda trial: trial.response.anchor_share)


@_costly(Text("模型的最大净反力", "Greatest net pressure in the model"), "kPa", _LOAD, MODEL | WEIGHTS)
def model_net_pressure(call: Call, _: Floats) -> Floats:
    return _figures(call, "kPa", _at_each_water_level(call), lambda trial: trial.response.peak - trial.weight_pressure)


@_costly(Text("模型中柱墙间的最大沉降差与距离之比", "Steepest slope between uprights in the model"), "", _WEIGHT)
def model_slope(call: Call, _: Floats, weight: Floats) -> Floats:
    def steepest(trial: "Trial") -> Floats:
        centres, settlements = trial.body.plan.uprights.centre, trial.response.settlements
        apart = np.abs(centres[:, None] - centres)
        for block in trial.body.plan.blocks:  # uprights that touch are one body
            apart[np.ix_(block, block)] = np.inf
        return np.array([(np.abs(each[:, None] - each) / apart).max() for each in settlements])

    return _figures(call, "", _with_weight(call, weight), steepest)


@_costly(Text("模型的桩顶反力", "Pile force in the model"), "kN", _PILE | _WEIGHT)
def model_pile_force(call: Call, x: Floats, y: Floats, _: Floats, weight: Floats) -> Floats:
    from .model_pictures import of_the_piles

    piles = x + 1j * y
    return _figures(call, "kN", _with_weight(call, weight, piles), _on_piles, piles, pictures=of_the_piles)


@_costly(Text("模型的最小桩顶反力", "Least pile force in the model"), "kN", _PILE | _WEIGHT)
def model_least_pile_force(call: Call, x: Floats, y: Floats, _: Floats, weight: Floats) -> Floats:
    piles = x + 1j * y
    return _figures(call, "kN", _with_weight(call, weight, piles), _on_piles, piles, np.negative)


def _on_piles(trial: "Trial") -> Floats:
    return trial.response.piles


@_costly(Text("模型中桩分担的均布荷载比例", "The pile's share of an even load in the model"), "", {"x": "m"}, UNLOADED)
def model_pile_share(call: Call, _: Floats) -> Floats:
    found = np.full(len(call.member), np.nan)
    for member, shares in _models(call).pile_shares() if modelled(call).any() else ():
        found[own_rows(call, member)] = shares
    return found


def _greatest_on_beams(trial: "Trial") -> Floats:
    each = [beam.greatest(own) for beam, own in zip(trial.body.beams, trial.response.beams, strict=True)]
    return np.max(each, axis=0) if each else np.full((len(trial.order), 3), np.nan)


NO_BEAMS = Text(
    "柱墙不成排，不能确定基础梁或板带的位置。",
    "The uprights stand in no lines, so where the beams or strips run is not known.",
)


@_costly(Text("模型的弯矩", "Moment in the model"), "kN*m", {"layer": "", "load": "kN"}, MODEL | WEIGHTS | STEEL)
def model_moment(call: Call, layer: Floats, _: Floats) -> Floats:
    """In a plate it is that on a metre's width."""
    from .model_pictures import of_the_bending

    def by_layer(trial: "Trial") -> Floats:
        plate = trial.response.plate_moments
        every = np.hstack([plate[:, 0], plate[:, 1, :2], _greatest_on_beams(trial)[:, :2]])
        return every[:, of_member(call, "bar_layer.number", trial.member).astype(np.intp)]

    leave_out(call, STEEL.keys() - {"bar_layer.number"})
    layers, every = call.read("bar_layer.number"), _at_each_water_level(call)
    every = [trials for trials in every if layers.counts[trials.member]]
    found = _figures(call, "kN*m", every, by_layer, layer, pictures=lambda trials, load: of_the_bending(call, trials))
    is_beam = np.array([each.is_beam for each in LAYERS])[layer.astype(np.intp)]
    call.undetermined(np.isin(call.member, [each.member for each in every]) & np.isnan(found) & is_beam, NO_BEAMS)
    return found


@_costly(Text("模型的梁剪力", "Shear on the beam in the model"), "kN", _LOAD, MODEL | WEIGHTS)
def model_beam_shear(call: Call, _: Floats) -> Floats:
    return _figures(call, "kN", _at_each_water_level(call), lambda trial: _greatest_on_beams(trial)[:, 2])


@_costly(Text("用于推算弹簧刚度的沉降", "Settlement that the springs follow from"), "mm", {}, {"s_springs": "mm"})
def settlement_for_springs(call: Call) -> Floats:
    return call.read("s_springs").values


@_costly(Text("为完整验算", "It is a whole check, and no search"), "flag", {}, {})
def in_a_whole_check(call: Call) -> Floats:
    """A search runs no costly procedure, so there this is unknown, and no model is built."""
    return np.ones(len(call.member))


PROCEDURES = [
    *(
        model_peak_pressure,
        model_mean_pressure,
        model_least_pressure,
        model_net_pressure,
        model_anchor_pull,
        model_slope,
    ),
    *(model_pile_force, model_least_pile_force, model_pile_share, model_moment, model_beam_shear),
    *(settlement_for_springs, in_a_whole_check),
]
