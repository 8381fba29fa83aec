"""JSON that also holds specs, with their texts, tuples and dates. Reading it can make no other kind of object."""

import json
from datetime import date
from typing import Any

from compliance.common.specs import Spec
from compliance.common.text import Text

_TAG = "$"


def dumps(content: Any) -> bytes:
    """Outside a spec, a tuple is written as a list."""
    text = json.dumps(content, separators=(",", ":"), ensure_ascii=False, check_circular=False, default=_tagged)
    return text.encode("utf-8", "surrogatepass")


def loads(body: bytes) -> Any:
    """Raises ValueError for what `dumps` did not write."""
    specs, waiting = {}, [Spec]
    while waiting:
        waiting += (spec := waiting.pop()).__subclasses__()
        specs[spec.__name__] = spec

    def untagged(written: dict[str, Any]) -> Any:
        match written.pop(_TAG, None):
            case "Text":
                return Text(*written["of"])
            case "tuple":
                return tuple(written["of"])
            case None:
                return written
            case "date":
                return date.fromisoformat(written["of"])
            case "dict":
                return dict(written["of"])
            case name:
                return specs[name].trusted(written)

    try:
        return json.loads(body, object_hook=untagged)
    except (KeyError, TypeError) as error:
        raise ValueError(f"A mapping has the key {_TAG} for its own.") from error


def _tagged(content: Any) -> Any:
    if content is None or isinstance(content, str | int | float):
        return content
    match content:
        case Text():
            return {_TAG: "Text", "of": [content.zh, content.en]}
        case tuple():
            return {_TAG: "tuple", "of": [*map(_tagged, content)]}
        case date():
            return {_TAG: "date", "of": content.isoformat()}
        case Spec():
            return {_TAG: type(content).__name__} | _tagged(vars(content))
        case dict() if _TAG in content:
            return {_TAG: "dict", "of": [[key, _tagged(each)] for key, each in content.items()]}
    return {key: _tagged(each) for key, each in content.items()}
