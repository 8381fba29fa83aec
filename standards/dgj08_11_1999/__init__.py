"""The pile settlement rule of DGJ 08-11-1999."""

from pathlib import Path

from compliance.plugins import Standard, hookimpl


@hookimpl
def compliance_standards() -> list[Standard]:
    return [Standard(Path(__file__).parent)]
