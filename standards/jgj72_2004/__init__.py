"""The pile settlement rule of JGJ 72-2004."""

from pathlib import Path

from compliance.plugins import Standard, hookimpl


@hookimpl
def compliance_standards() -> list[Standard]:
    return [Standard(Path(__file__).parent)]
