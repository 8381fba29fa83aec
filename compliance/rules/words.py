"""Words as numbers, so that a choice such as `clay` travels in the same float arrays as everything else."""

import threading

_codes: dict[str, float] = {}
_words: list[str] = []
_lock = threading.Lock()


def code_of(word: str) -> float:
    if word not in _codes:
        with _lock:
            _words.append(word)
            _codes.setdefault(word, float(len(_words) - 1))
    return _codes[word]


def word_of(code: float) -> str:
    return _words[int(code)]
