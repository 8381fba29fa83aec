"""Where GB 50007-2002 differs from the 2011 edition."""

from pathlib import Path

from compliance.plugins import Standard, hookimpl


@hookimpl
def compliance_standards() -> list[Standard]:
    return [Standard(Path(__file__).parent)]
