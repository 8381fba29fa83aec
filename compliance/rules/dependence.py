"""Which inputs and values a formula can come to read, whatever standard it is from."""

from collections.abc import Iterable, Mapping
from functools import lru_cache

from compliance.common.on_demand import OnDemand
from compliance.rules.compiled import Check, Rulebook, Symbol
from compliance.rules.expression import Node, named_in

Names = frozenset[str]


class Dependence:
    """Sets hold the names of inputs, of values, and of the lists that are run over.

    A search runs no costly procedure, so `in_a_search` what one reads is left out.
    """

    def __init__(self, book: Rulebook, in_a_search: bool = False) -> None:
        self._book, self._in_a_search = book, in_a_search
        self._found: dict[str, Names] = {}
        self.of_check: Mapping[str, Names] = OnDemand(book.checks, self._behind_check)

    def _behind_check(self, name: str) -> Names:
        return frozenset().union(*map(self._of_rule, self._book.checks[name]))

    def _of_rule(self, rule: Symbol | Check) -> Names:
        return self.of_nodes(rule.formulas) if self._in_a_search else frozenset().union(*map(self.of, rule.reads))

    def of(self, name: str) -> Names:
        if name not in self._found:
            self._found[name] = frozenset({name})  # a formula may ask whether its own value is given
            self._found[name] |= self._behind(name)
        return self._found[name]

    def _behind(self, name: str) -> Names:
        book = self._book
        if name in book.symbols:
            return self._of_rule(book.symbols[name])
        if name in book.lists:
            return self.of_nodes(book.lists[name][1].values())
        return frozenset().union(*map(self.of, book.inputs[name].axes)) if name in book.inputs else frozenset()

    def of_nodes(self, nodes: Iterable[Node | None]) -> Names:
        return frozenset().union(*map(self.of, named_in(nodes, self._in_a_search)))


@lru_cache(maxsize=16)
def dependence_of(book: Rulebook, in_a_search: bool = False) -> Dependence:
    return Dependence(book, in_a_search)
