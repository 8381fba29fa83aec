"""Formulas as people write them, printed from the tree that was evaluated."""

import re
from collections.abc import Mapping

from compliance import units
from compliance.rules.expression import COMPARISONS, REDUCTIONS, TRUE, Node
from compliance.text import Language

_GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "eta": "η", "theta": "θ", "lambda": "λ", "xi": "ξ", "psi": "ψ",
    "zeta": "ζ",
}  # fmt: skip
SIGNS = {"*": "×", "-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_CHINESE = {"and": "且", "or": "或", "not": "非", "true": "是", "false": "否"}
_BINDING = {"if": 0, "or": 1, "and": 2, "not": 3, "in": 4, "+": 5, "-": 5, "*": 6, "/": 6, "neg": 7, "**": 8}
_BINDING |= dict.fromkeys(COMPARISONS, 4)
_ATOM = 9


def figure(number: float, digits: int = 5) -> str:
    return f"{number:.0f}" if abs(number) >= 10**digits else f"{round(number, 12) + 0.0:.{digits}g}"


def quantity(number: float, unit: str, digits: int = 5) -> str:
    shown = units.pretty(unit)
    return figure(number, digits) + (shown if shown in ("", "°") else f" {shown}")


def symbol(name: str, printed: Mapping[str, str]) -> str:
    if name in printed:
        return printed[name]
    return re.sub(rf"\b({'|'.join(_GREEK)})(?:_(?=\w\w?\b)|\b|(?=_))", lambda match: _GREEK[match[1]], name)


class Printer:
    def __init__(self, language: Language, printed: Mapping[str, str]) -> None:
        self._language, self._printed = language, printed

    def __call__(self, node: Node, at_least: int = 0) -> str:
        """Bracketed if it binds less tightly than `at_least`."""
        binding = _BINDING.get(node.op, _ATOM)
        if node.op == "number" and (node.detail[0] < 0 or node.detail[1]):
            binding = _BINDING["+"] - 1 if node.detail[0] < 0 else _BINDING["neg"]
        text = self._bare(node)
        return f"({text})" if binding < at_least else text

    def _word(self, word: str) -> str:
        return _CHINESE[word] if self._language == "zh" else word

    def _bare(self, node: Node) -> str:
        op, args, own = node.op, node.args, _BINDING.get(node.op, _ATOM)
        match op:
            case "number":
                return quantity(node.detail[0], node.detail[1], digits=6)
            case "name":
                return symbol(node.detail, self._printed)
            case "word":
                return str(node.detail)
            case "flag":
                return self._word(str(node.detail).lower())
            case "pi" | "unknown":
                return "π" if op == "pi" else "?"
            case "neg":
                return f"−{self(args[0], own)}"
            case "not":
                return f"{self._word(op)} {self(args[0], _ATOM)}"
            case "and" | "or":
                return f" {self._word(op)} ".join(self(arg, own + 1) for arg in args)
            case "in":
                return f"{self(args[0], own + 1)} ∈ {{{', '.join(map(self, args[1:]))}}}"
            case "if":
                form = "{1}（当 {0}），否则 {2}" if self._language == "zh" else "{1} if {0} else {2}"
                return form.format(self(args[0], 1), self(args[1], 1), self(args[2]))
            case "**":
                return f"{self(args[0], _ATOM)}^{self(args[1], _ATOM)}"
            case "call" | "table" | "procedure":
                name = node.detail if op == "call" else node.detail[0].name + (f".{node.detail[1]}" * (op == "table"))
                return f"{name}({', '.join(map(self, args))})"
        if op in REDUCTIONS:
            where = "" if args[1].op == TRUE.op and args[1].detail else f" | {self(args[1])}"
            default = "".join(f"; {self(arg)}" for arg in args[2:])
            name = "Σ" if op == "sum_over" else op.removesuffix("_over")
            return f"{name}[{node.detail}{where}]({self(args[0])}{default})"
        return f"{self(args[0], own)} {SIGNS.get(op, op)} {self(args[1], own + 1)}"
