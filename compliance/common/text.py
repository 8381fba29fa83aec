"""Text in both of the product's languages."""

from dataclasses import dataclass
from typing import Literal

Language = Literal["zh", "en"]


@dataclass(frozen=True, order=True)
class Text:
    zh: str
    en: str

    def __getitem__(self, language: Language) -> str:
        return self.zh if language == "zh" else self.en

    def __add__(self, other: "Text | str") -> "Text":
        other = as_text(other)
        return Text(self.zh + other.zh, self.en + other.en)

    def format(self, **parts: object) -> "Text":
        """Fill in the braces; a part that is itself a Text goes in in the matching language."""
        zh, en = dict(parts), parts
        for name, part in zh.items():
            if isinstance(part, Text):
                zh[name], en[name] = part.zh, part.en
        return Text(self.zh.format_map(zh), self.en.format_map(en))


Words = Text | str


def as_text(words: Words) -> Text:
    return words if isinstance(words, Text) else Text(words, words)
