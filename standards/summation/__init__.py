"""Layer summation to a stress ratio, which the regional codes and the older editions share."""

from pathlib import Path

from compliance.plugins import Standard, hookimpl
from standards.summation.procedures import stress_ratio_depth, summed_compression, summed_stress


@hookimpl
def compliance_standards() -> list[Standard]:
    return [Standard(Path(__file__).parent, procedures=[stress_ratio_depth, summed_compression, summed_stress])]
