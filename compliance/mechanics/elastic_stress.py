"""Vertical stress in an elastic half-space, from loaded areas (Boussinesq) and piles (Mindlin, after Geddes)."""

import numpy as np

from compliance.arrays import Floats


def rectangle_stress_ratio(x: Floats, y: Floats, lx: Floats, ly: Floats, z: Floats) -> Floats:
    """σz/p at depth z > 0, at (x, y) from the centre of a uniformly loaded rectangle."""

    def corner(a: Floats, b: Floats) -> Floats:  # odd in a and in b, which gives the corner method its signs
        r = np.sqrt(a**2 + b**2 + z**2)
        return np.asarray(np.arctan(a * b / (z * r)) + a * b * z / r * (1 / (a**2 + z**2) + 1 / (b**2 + z**2)))

    corners = [corner(lx / 2 + i * x, ly / 2 + j * y) for i in (1, -1) for j in (1, -1)]
    return np.asarray(np.sum(corners, axis=0) / (2 * np.pi))


def circle_stress_ratio(radius: Floats, z: Floats) -> Floats:
    """σz/p under the centre of a uniformly loaded circle."""
    return np.asarray(1 - (z / np.hypot(radius, z)) ** 3)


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
