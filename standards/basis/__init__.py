"""Geometry, statics and the project format's conventions, on which every code builds."""

from pathlib import Path

from compliance.plugins import Standard, hookimpl
from standards.basis.ground import contact_peak, overburden
from standards.basis.piles import SECTIONS, nearest_pile


@hookimpl
def compliance_standards() -> list[Standard]:
    return [Standard(Path(__file__).parent, procedures=[overburden, contact_peak, nearest_pile], lists=[SECTIONS])]
