"""The names that users' programs and files may depend on."""

import dataclasses
import inspect
import json
import pkgutil
from collections.abc import Callable, Iterable, Iterator
from importlib import import_module
from pathlib import Path
from typing import Any

import typer

import compliance
import compliance.mechanics
from compliance.catalogue.installed import installed
from compliance.cli.app import application
from compliance.project.vocabulary import vocabulary_with
from tools.reference import ROOT

RELEASED = ROOT / "tests/released"
MECHANICS = [f"compliance.mechanics.{each.name}" for each in pkgutil.iter_modules(compliance.mechanics.__path__)]


def parameters(function: Callable[..., Any]) -> Iterator[str]:
    """Each with its place if it has one, and whether it may be left out."""
    for place, each in enumerate(inspect.signature(function).parameters.values()):
        yield f"{each.name}" + (f" at {place}" if each.kind == each.POSITIONAL_OR_KEYWORD else "")
        yield from [f"{each.name} optional"] * (each.default is not each.empty)


def python_names() -> Iterator[tuple[str, list[str]]]:
    for module in map(import_module, ["compliance", "compliance.plugins", "compliance.sizing", *MECHANICS]):
        for name in getattr(module, "__all__", ()):
            thing, parts = getattr(module, name), []
            if inspect.isfunction(thing):
                parts = [*parameters(thing)]
            elif inspect.isclass(thing) and thing.__module__.startswith("compliance"):
                fields = [each.name for each in dataclasses.fields(thing)] if dataclasses.is_dataclass(thing) else []
                every = (*fields, *getattr(thing, "model_fields", ()), *vars(thing))
                parts = [each for each in every if not each.startswith(("_", "model_"))]
            yield f"{module.__name__}.{name}", parts


def present_names() -> dict[str, list[str]]:
    commands = typer.main.get_group(application()).commands
    known = installed()
    names: dict[str, Iterable[str]] = {
        **dict(python_names()),
        **{f"command {name}": [flag for p in each.params for flag in p.opts] for name, each in commands.items()},
        **{f"list {name}": [*spec.fields] for name, spec in vocabulary_with(known.lists()).items()},
        "rulesets": known.rulesets,
        "standards": known.standards,
        "checks and values": filter(None, known.symbols()),
    }
    return {key: sorted(set(parts)) for key, parts in names.items()}


def promised_names(folder: Path) -> dict[str, set[str]]:
    """Those of every release so far."""
    names: dict[str, set[str]] = {}
    for file in folder.glob("names*.json"):
        for key, parts in json.loads(file.read_bytes()).items():
            names.setdefault(key, set()).update(parts)
    return names


def release(folder: Path) -> Path | None:
    """Writes the names that no release has promised yet to a file of their own, so that no earlier file changes."""
    then = promised_names(folder)
    added = {key: sorted({*parts} - then.get(key, set())) for key, parts in present_names().items()}
    lines = [f" {json.dumps(key)}: {json.dumps(new)}" for key, new in added.items() if new or key not in then]
    if not lines:
        return None
    file = folder / f"names-{len([*folder.glob('names*.json')]) + 1}.json"
    file.write_text("{\n" + ",\n".join(lines) + "\n}\n", "utf-8", newline="\n")
    return file
