"""The built-in rulesets."""

from pathlib import Path

from compliance.plugins import hookimpl


@hookimpl
def compliance_rulesets() -> list[Path]:
    return sorted(Path(__file__).parent.glob("*.yaml"))
