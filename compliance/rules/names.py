"""The inputs that formulas may name."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from compliance.common.problems import Place, Problem, suggest
from compliance.common.text import Text

MEMBERS = "members"
PART_MEMBERS = "part_members"  # for each part of the building, its own
LOADS = "loads"  # whichever combination is in force
ACTIONS, PERMANENT = "actions", "permanent"  # not combined: every row entered by action, and the dead ones
COMBINATIONS = ("standard", "quasi_permanent", "basic", "seismic", ACTIONS, PERMANENT)


@dataclass(eq=False, slots=True)  # by identity, since every check looks its rulebook up by some 1,500 of these
class InputName:
    title: Text
    type: str  # number, flag or choice; free text is a choice with no choices
    unit: str = ""
    choices: frozenset[str] = frozenset()
    axes: frozenset[str] = frozenset()  # none for the project, {MEMBERS}, or {MEMBERS, one list}
    plausible: tuple[float, float] | None = None  # in `unit`: all that it could be, where it is missing


def unknown_option(name: str, choice: str, inputs: Mapping[str, InputName], place: Place) -> Iterator[Problem]:
    option = inputs.get(f"options.{name}")
    if option is None or (option.choices and choice not in option.choices):
        known = [known.partition(".")[2] for known in inputs if known.startswith("options.")]
        mend = suggest(choice, sorted(option.choices)) if option else suggest(name, known)
        yield Problem(place, f'"{name}: {choice}" is not an option.', mend)
