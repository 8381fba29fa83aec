"""What a YAML file says, as plain objects.

pydantic validates them as a file is read. What comes from the cache was validated before, and is only put together.
"""

import inspect
from collections.abc import Callable, Iterator
from dataclasses import asdict, is_dataclass
from datetime import date
from functools import cache
from typing import Any, ClassVar, NamedTuple, Self, cast, dataclass_transform, get_type_hints


@dataclass_transform(kw_only_default=True, frozen_default=True)
class Spec:
    """A subclass annotates its keys, and a key with no default is required. `vars` holds those that were written."""

    _keys: ClassVar[tuple[str, ...]] = ()
    _required: ClassVar[frozenset[str]] = frozenset()

    def __init_subclass__(cls) -> None:
        own = inspect.get_annotations(cls)
        cls._keys = tuple(dict.fromkeys([*cls._keys, *own]))
        cls._required = cls._required.union(own) - vars(cls).keys()

    def __init__(self, **written: Any) -> None:
        vars(self).update(written)

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError(f"A {type(self).__name__} cannot be changed. Use `but`.")

    def __eq__(self, other: object) -> bool:
        return self is other or (type(other) is type(self) and [*self.entries()] == [*other.entries()])

    def __hash__(self) -> int:
        return hash(type(self))  # specs are keys only beside their names, and their mappings have no hash

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.plain()})"

    def entries(self) -> Iterator[tuple[str, Any]]:
        return ((key, getattr(self, key)) for key in self._keys)

    def but(self, **changes: Any) -> Self:
        """A copy with some keys changed, which is not validated again."""
        return self.trusted(vars(self) | changes)

    def plain(self) -> dict[str, Any]:
        """As JSON that validates to an equal spec, with no key that is at its default."""
        kind = type(self)
        return {
            key: _plain(each) for key, each in self.entries() if key in kind._required or each != getattr(kind, key)
        }

    @classmethod
    def of(cls, written: Any) -> Self:
        """Raises pydantic's ValidationError."""
        spec: Self = _adapter(cast(type, cls)).validate_python(written)
        return spec

    @classmethod
    def trusted(cls, written: dict[str, Any]) -> Self:
        """From what was validated before. It keeps `written` as its own, since a rulebook has thousands."""
        spec = cls.__new__(cls)
        object.__setattr__(spec, "__dict__", written)
        return spec

    @classmethod
    def hints(cls) -> dict[str, Any]:
        hints = get_type_hints(cls, include_extras=True)
        return {key: hints[key] for key in cls._keys}

    @classmethod
    def screen(cls, written: Any) -> None:
        """Raises ValueError for what must be refused before its keys are looked at."""

    def prove(self) -> None:
        """Raises ValueError if its keys do not agree."""

    @classmethod
    def __get_pydantic_core_schema__(cls, _: Any, handler: Any) -> Any:
        from pydantic_core import core_schema

        def built(written: Any, validate: Callable[[Any], dict[str, Any]]) -> Spec:
            if isinstance(written, cls):
                return written
            cls.screen(written)
            spec = cls.trusted(validate(written))
            spec.prove()
            return spec

        keys = {
            key: core_schema.typed_dict_field(handler.generate_schema(hint), required=key in cls._required)
            for key, hint in cls.hints().items()
        }
        mapping = core_schema.typed_dict_schema(keys, extra_behavior="forbid", config={"allow_inf_nan": False})
        return core_schema.no_info_wrap_validator_function(built, mapping)


class Validator(NamedTuple):
    """In `Annotated`: a function of a key's value, which may raise ValueError. It runs `before` or after its type's."""

    function: Callable[[Any], Any]
    before: bool = False

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> Any:
        from pydantic_core import core_schema

        if self.before:
            return core_schema.no_info_before_validator_function(self.function, handler(source))
        return core_schema.no_info_after_validator_function(self.function, handler(source))


@cache
def _adapter(spec: type) -> Any:
    from pydantic import TypeAdapter

    return TypeAdapter(spec, config={"extra": "forbid"})


def _plain(value: Any) -> Any:
    if isinstance(value, Spec):
        return value.plain()
    if isinstance(value, tuple | list):
        return [*map(_plain, value)]
    if isinstance(value, dict):
        return {key: _plain(each) for key, each in value.items()}
    if isinstance(value, date):
        return value.isoformat()
    return asdict(value) if is_dataclass(value) and not isinstance(value, type) else value
