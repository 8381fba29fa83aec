"""A YAML document as a model, or else what is wrong with it, in its author's terms."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import is_dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar, cast, get_args, get_origin

from compliance.common.problems import Place, Problem, suggest
from compliance.common.specs import Spec
from compliance.common.text import Text
from compliance.common.yaml_files import line_of

if TYPE_CHECKING:
    from pydantic import BaseModel
    from pydantic_core import ErrorDetails

M = TypeVar("M", bound="Spec | BaseModel")

_MAPPING = "A mapping is needed here.", "Write it like {key: value}, and check the indents."
_NUMBER = "This is not a number.", "Write a bare number; its unit is that of `unit`."
_WORDING = {
    "dict_type": _MAPPING,
    "model_type": _MAPPING,
    "dataclass_type": ("Words in both languages are needed here.", "Write {zh: ..., en: ...}."),
    "tuple_type": ("A list is needed here.", "Write it like [a, b], and check the indents."),
    "string_type": ("One piece of text is needed here.", "Write it, in quotes if it starts with a bracket."),
    "float_parsing": _NUMBER,
    "float_type": _NUMBER,
}


def validated(model: type[M], data: Any, file: Path, problems: list[Problem]) -> M | None:
    from pydantic import ValidationError

    try:
        return cast(M, model.of(data) if issubclass(model, Spec) else model.model_validate(data))
    except ValidationError as error:
        for found in error.errors():
            place = Place(str(file), line_of(data, found["loc"]), ".".join(map(str, found["loc"])))
            problems.append(Problem(place, *_worded(found, model)))
        return None


def _worded(found: "ErrorDetails", model: type) -> tuple[str, Text | str]:
    """The cause and the mend. A validator's own message holds both, as two sentences."""
    *path, key = found["loc"] or ("",)
    match found["type"]:
        case "extra_forbidden" | "unexpected_keyword_argument":
            if found["input"] is None and not str(key).isidentifier():
                return f'A comma has made "{key}" a key.', "Put the text that holds the comma in quotes."
            return f'There is no key "{key}" here.', suggest(str(key), _keys(model, path))
        case "missing" if isinstance(key, str):
            return f"`{key}` is missing.", "Add it."
        case "literal_error":
            words = re.findall("'([^']*)'", found["ctx"]["expected"])
            return f'"{found["input"]}" is not one of the choices.', suggest(str(found["input"]), words)
    cause, _, mend = found["msg"].removeprefix("Value error, ").partition(". ")
    return _WORDING.get(found["type"], (cause.rstrip(".") + ".", mend or "See docs/rules.md."))


def _keys(annotation: Any, path: Sequence[str | int]) -> Iterator[str]:
    """Those allowed at `path` within a type."""
    from pydantic import BaseModel

    if isinstance(annotation, type) and issubclass(annotation, Spec | BaseModel):
        if issubclass(annotation, Spec):
            hints = annotation.hints()
        else:
            hints = {key: field.annotation for key, field in annotation.model_fields.items()}
        yield from _keys(hints.get(str(path[0])), path[1:]) if path else hints
    elif is_dataclass(annotation) and not path:
        yield from annotation.__dataclass_fields__
    for inner in get_args(annotation):
        yield from _keys(inner, path[1:] if get_origin(annotation) in (dict, tuple) else path)
