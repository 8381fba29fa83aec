"""GB 50010-2010, and the sections and steel that footings and caps have in common."""

from pathlib import Path

from compliance.plugins import Standard, hookimpl

from . import linear_reaction, model_figures
from .bar_layers import BAR_LAYERS
from .critical_sections import LISTS, PROCEDURES
from .round_section import round_bending
from .seating import share_on_base
from .tiers import TIERS


@hookimpl
def compliance_standards() -> list[Standard]:
    procedures = [*PROCEDURES, *model_figures.PROCEDURES, *linear_reaction.PROCEDURES, round_bending, share_on_base]
    return [Standard(Path(__file__).parent, procedures=procedures, lists=[TIERS, BAR_LAYERS, *LISTS])]
