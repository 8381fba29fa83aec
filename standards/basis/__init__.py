"""Geometry, statics and the project format's conventions, on which every code builds."""

from pathlib import Path

from compliance.plugins import Standard, hookimpl
from standards.basis import adjacency, settlement
from standards.basis.ground import contact_peak, overburden
from standards.basis.piles import SECTIONS, cross_spacing, least_spacing


@hookimpl
def compliance_standards() -> list[Standard]:
    procedures = [overburden, contact_peak, least_spacing, cross_spacing]
    procedures += [adjacency.settlement_of, adjacency.fitted_slope, settlement.layer_summation, settlement.stress_area]
    procedures += [settlement.deformation_depth, settlement.stress_depth]
    return [Standard(Path(__file__).parent, procedures=procedures, lists=[adjacency.PAIRS, SECTIONS])]
