"""Table look-ups, with the marks that each row earns."""

from functools import lru_cache

import numpy as np

from compliance.common.text import Text
from compliance.engine.marks import Mark, MarkSets
from compliance.engine.rows import rows_where
from compliance.engine.series import Series
from compliance.engine.tags import Tags, add, union
from compliance.rules.tables import Table

_ENDS = {"below": Text("下限", "below"), "above": Text("上限", "above")}
_HELD = Text("{table}：查表参数超出表的{end}，取端值。", "{table}: {key} is {end} the table, so its end value is held.")
_BEYOND = Text("{table}：查表参数超出表的{end}。", "{table}: {key} is {end} the table's range.")
_NO_CELL = Text("{table}：表中没有此情况的数值。", "{table} has no value for this case.")
_NO_ROWS = Text(
    "{table}：本工具没有此表的数值，请在规则集中补入。", "{table}: its numbers are not held. A ruleset can supply them."
)
_VERIFIED = Text("{table}：已由 {who} 核对。", "{table} was verified by {who}.")


@lru_cache(maxsize=1024)
def cite(table: Table) -> Text:
    title = table.spec.title
    return Text("{code} {clause} {title}", "{code} {clause} ({title})").format(
        code=table.code, clause=table.spec.clause, title=title
    )


def look_up(sets: MarkSets, table: Table, column: str, keys: list[Series], needs: str) -> Series:
    arrays = list(np.broadcast_arrays(*(key.values for key in keys)))
    found, name = table.look_up(column, arrays), cite(table)
    tags: Tags = sets.tag(Mark("provenance", table.spec.provenance))
    if table.spec.verified_by:
        tags = union(tags, sets.tag(Mark("note", text=_VERIFIED.format(table=name, who=table.spec.verified_by))))
    unexplained = np.isnan(found.values)
    for i, key in enumerate(keys):
        tags = add(tags, key.tags, found.used[i])
        unexplained &= ~np.isnan(arrays[i]) | (not table.spec.rows)
    for (i, end), rows in found.beyond.items():
        if rows_where(rows) is False:
            continue
        words = {"table": name, "key": list(table.spec.keys)[i], "end": _ENDS[end]}
        if (rule := getattr(table.keys[i], end)) == "hold":
            tags = add(tags, sets.tag(Mark("note", text=_HELD.format(**words))), rows)
        elif rule == "undetermined":
            tags = add(tags, sets.tag(Mark("reason", needs, _BEYOND.format(**words))), rows)
            unexplained &= ~rows
    if rows_where(unexplained) is not False:
        reason = (_NO_CELL if table.spec.rows else _NO_ROWS).format(table=name)
        tags = add(tags, sets.tag(Mark("reason", needs, reason)), unexplained)
    return Series(found.values, tags)
