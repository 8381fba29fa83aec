"""Vertical stress in an elastic half-space, from a pile (Mindlin, after Geddes)."""

import numpy as np

from compliance.arrays import Floats


def tip_influence(m: Floats, n: Floats, mu: Floats | float) -> Floats:
    """Ip = σz·L²/Q for a force at the tip, with m = z/L and n = r/L. Compression is positive."""
    a, b = np.hypot(n, m - 1), np.hypot(n, m + 1)
    total = (
        (1 - 2 * mu) * (m - 1) * (1 / a**3 - 1 / b**3)
        + 3 * (m - 1) ** 3 / a**5
        + (3 * (3 - 4 * mu) * m * (m + 1) ** 2 - 3 * (m + 1) * (5 * m - 1)) / b**5
        + 30 * m * (m + 1) ** 3 / b**7
    )
    return np.asarray(total / (8 * np.pi * (1 - mu)))


def shaft_influence(m: Floats, n: Floats, mu: Floats | float) -> Floats:
    """Is = σz·L²/Q for friction that grows linearly with depth. Needs n > 0."""
    a, b, f, k = np.hypot(n, m - 1), np.hypot(n, m + 1), np.hypot(n, m), (m / n) ** 2
    total = (
        2 * (2 - mu) / a
        - (2 * (2 - mu) * (4 * m + 1) - 2 * (1 - 2 * mu) * (1 + m) * k) / b
        - (2 * (1 - 2 * mu) * m * k - 8 * (2 - mu) * m) / f
        - (m * n**2 + (m - 1) ** 3) / a**3
        - ((4 * mu - 15) * n**2 * m + 4 * m**3 + (1 - 2 * (5 + 2 * mu) * k) * (m + 1) ** 3) / b**3
        - (2 * (7 - 2 * mu) * m * n**2 - 6 * m**3 + 2 * (5 + 2 * mu) * k * m**3) / f**3
        - (6 * m * n**2 * (n**2 - m**2) + 12 * k * (m + 1) ** 5) / b**5
        + (12 * k * m**5 + 6 * m * n**2 * (n**2 - m**2)) / f**5
        + 2 * (2 - mu) * np.log((a + m - 1) * (b + m + 1) / (f + m) ** 2)
    )
    return np.asarray(total / (4 * np.pi * (1 - mu)))
