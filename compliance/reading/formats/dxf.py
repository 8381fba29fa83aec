"""A plan in DXF, through ezdxf: its closed shapes, lines and labels, each with its layer and its blocks."""

import io
import itertools
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from compliance.common.sheets import FileFormat, Sheet
from compliance.common.text import Text
from compliance.reading.formats.containers import opening
from compliance.reading.formats.figures import Figure
from compliance.reading.formats.limits import LEVELS, MAX_NESTING, MAX_ROWS, limit

_BINARY = b"AutoCAD Binary DXF"
_UNITS = {4: "mm", 5: "cm", 6: "m"}  # of $INSUNITS. Inches are what an unset template says, so they are asked about.
_CURVES = ("ARC", "LWPOLYLINE", "POLYLINE", "SOLID", "TRACE", "ELLIPSE", "SPLINE")
_SAG = 1 / 2000  # of a curve's size: how far its chords may stray
_FARTHEST = 1e12
_ENTITIES = Text("图元数", "entities")


def _read(path: Path, content: bytes) -> list[Sheet]:
    import logging

    from ezdxf import recover
    from ezdxf.document import Drawing as Document
    from ezdxf.lldxf.tagger import binary_tags_loader

    from compliance.reading.formats.drawing import Drawing

    logging.getLogger("ezdxf").setLevel(logging.CRITICAL)
    if content.startswith(_BINARY):
        document = Document.load(binary_tags_loader(content))
    else:
        document = recover.read(io.BytesIO(content))[0]
    limit(_size(document.modelspace(), {}, 0), MAX_ROWS, _ENTITIES)
    figures = [figure for entity in document.modelspace() for figure in _figures(entity, "0", (), entity.dxf.handle)]
    figures = [figure if _is_sound(figure) else figure._replace(points=(), radius=0, text="") for figure in figures]
    return [Drawing.of(path, figures, _UNITS.get(document.header.get("$INSUNITS", 0)))]


def _is_sound(figure: Figure) -> bool:
    figures = (*itertools.chain(*figure.points), figure.radius, figure.width, figure.turn)
    return all(abs(each) < _FARTHEST for each in figures)


def _size(entities: Iterable[Any], known: dict[str, int], depth: int) -> int:
    """How many entities there would be with every block exploded."""
    limit(depth, MAX_NESTING, LEVELS)
    total = 0
    for entity in entities:
        if entity.dxftype() == "INSERT" and (block := entity.block()) is not None:
            if block.name not in known:
                known[block.name] = _size(block, known, depth + 1)
            total += (1 + known[block.name]) * max(entity.mcount, 1)
        else:
            total += 1 + len(entity) // 4 if entity.dxftype() in ("LWPOLYLINE", "POLYLINE") else 1
    return total


def _figures(entity: Any, outer_layer: str, blocks: tuple[str, ...], handle: str) -> Iterator[Figure]:
    """What is drawn on layer 0 in a block is on the layer of the block."""
    from ezdxf import path as paths

    kind, own = entity.dxftype(), entity.dxf.get("layer", "0") if entity.dxf.is_supported("layer") else "0"
    layer = outer_layer if own == "0" else own
    plain = Figure(kind, layer, blocks, handle)
    if kind == "INSERT" and (block := entity.block()) is not None and len(block):
        for insert in entity.multi_insert() if entity.mcount > 1 else [entity]:
            for part in (*insert.attribs, *insert.virtual_entities()):
                for figure in _figures(part, layer, (*blocks, entity.dxf.name), handle):
                    yield figure if figure.turn else figure._replace(turn=insert.dxf.rotation)
    elif kind in ("TEXT", "ATTRIB", "MTEXT"):
        at = entity.dxf.insert if kind == "MTEXT" else entity.ocs().to_wcs(entity.get_placement()[1])
        yield plain._replace(points=[(at.x, at.y)], text=entity.plain_text().strip())
    elif kind == "CIRCLE":
        centre = entity.ocs().to_wcs(entity.dxf.center)
        yield plain._replace(points=[(centre.x, centre.y)], radius=abs(entity.dxf.radius))
    elif kind == "LINE":
        yield plain._replace(points=[(end.x, end.y) for end in (entity.dxf.start, entity.dxf.end)])
    elif kind == "HATCH":
        yield from (plain._replace(points=_flattened(each), is_closed=True) for each in paths.from_hatch(entity))
    elif kind in _CURVES and not (kind == "POLYLINE" and (entity.is_polygon_mesh or entity.is_poly_face_mesh)):
        line = paths.make_path(entity)
        width = entity.dxf.const_width if kind == "LWPOLYLINE" else 0
        yield plain._replace(points=_flattened(line), is_closed=len(line) > 1 and line.is_closed, width=width)
    else:
        yield plain


def _flattened(line: Any) -> list[tuple[float, float]]:
    corners = line.control_vertices()
    size = max((corner.distance(corners[0]) for corner in corners), default=0)
    return [(point.x, point.y) for point in line.flattening(size * _SAG)] if 0 < size < _FARTHEST else []


def _recognises(path: Path, content: bytes) -> bool:
    return content.startswith(_BINARY) or bool(re.match(rb"(999\s*\n.*\n\s*)*0\s*\nSECTION\s", opening(content)))


FORMAT = FileFormat("DXF", _recognises, _read)
