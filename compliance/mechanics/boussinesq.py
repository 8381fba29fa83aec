"""Vertical stress in an elastic half-space under a uniform pressure on its surface, as a share of that pressure.

An `_area` is the stress integrated from the surface down to z, that is z·ᾱ.
"""

import numpy as np

from compliance.arrays import Floats

_TINY = 1e-12
_ARC_POINTS = 128


def corner_stress(length: Floats, width: Floats, z: Floats) -> Floats:
    """Under a rectangle's corner. Odd in each side, so signed sides superpose."""
    z = np.maximum(z, _TINY)
    product = length * width / np.sqrt(length**2 + width**2 + z**2)
    return (np.arctan(product / z) + product * z * (1 / (length**2 + z**2) + 1 / (width**2 + z**2))) / (2 * np.pi)


def corner_area(length: Floats, width: Floats, z: Floats) -> Floats:
    z = np.maximum(z, _TINY)

    def side(a: Floats, b: Floats) -> Floats:
        term: Floats = 2 * a * (np.arcsinh(b / np.maximum(np.abs(a), _TINY)) - np.arcsinh(b / np.hypot(a, z)))
        return term

    angle = np.arctan(length * width / (z * np.sqrt(length**2 + width**2 + z**2)))
    return (z * angle + side(length, width) + side(width, length)) / (2 * np.pi)


def rectangle_stress(lx: Floats, ly: Floats, x: Floats, y: Floats, z: Floats) -> Floats:
    """At (x, y) from the rectangle's centre."""
    total: Floats = np.sum([corner_stress(lx / 2 + i * x, ly / 2 + j * y, z) for i in (1, -1) for j in (1, -1)], axis=0)
    return total


def circle_centre_stress(radius: Floats, z: Floats) -> Floats:
    return 1 - (z / np.hypot(radius, z)) ** 3


def circle_centre_area(radius: Floats, z: Floats) -> Floats:
    slant = np.hypot(radius, z)
    return z + 2 * radius - slant - radius**2 / slant


def circle_stress(radius: Floats, r: Floats, z: Floats) -> Floats:
    """At r from the centre, as an integral round the edge, since no elementary form exists."""
    total = np.zeros(np.broadcast(radius, r, z).shape)
    for cos in np.cos((np.arange(_ARC_POINTS) + 0.5) * np.pi / _ARC_POINTS):
        squared = radius**2 + r**2 - 2 * radius * r * cos
        total += circle_centre_stress(np.sqrt(squared), z) * radius * (radius - r * cos) / squared
    return total / _ARC_POINTS


def point_stress(r_squared: Floats, z: Floats) -> Floats:
    """Per unit force."""
    squared = r_squared + z * z
    return 1.5 / np.pi * z**3 / (squared * squared * np.sqrt(squared))
