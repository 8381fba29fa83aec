"""How much the tests try. `pytest --thorough` tries everything; the ordinary run must take minutes."""

import pytest

THOROUGH = False  # set by conftest.py, before any test is collected


def sample(items, every):
    """One item in `every`, always the same ones, or all of them in a thorough run."""
    return list(items)[:: 1 if THOROUGH else every]


def tries(ordinary, thorough):
    return thorough if THOROUGH else ordinary


def sweep(items, ordinary):
    """A test's parameters, of which all but the `ordinary` ones are marked `thorough`."""
    return [pytest.param(item, marks=() if item in ordinary else pytest.mark.thorough) for item in items]
