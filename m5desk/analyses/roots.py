"""Many bracketed searches at once. SciPy's take longer to import than these take to run."""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]


def find_roots(
    function: Callable[[Floats], Floats], low: ArrayLike, high: ArrayLike, tolerance: float = 1e-13
) -> Floats:
    """Where `function` changes sign between each `low` and `high`, by the Illinois method.

    `tolerance` is relative to the root. Where both ends have one sign, the result is one of them.
    """
    a, b = np.broadcast_arrays(np.asarray(low, float), np.asarray(high, float))
    fa, fb = function(a), function(b)
    for _ in range(200):
        going = (np.sign(fa) * np.sign(fb) < 0) & (np.abs(b - a) > tolerance * np.abs(b))
        if not going.any():
            break
        c = b - (b - a) * np.divide(fb, fb - fa, out=np.zeros(b.shape), where=going)
        fc = function(c)
        crossed = np.sign(fc) != np.sign(fb)
        a, fa = np.where(crossed, b, a), np.where(crossed, fb, np.where(going, fa / 2, fa))
        b, fb = c, fc
    return np.where(fa == 0, a, b)


def find_edge(
    holds: Callable[[Floats], NDArray[np.bool_]], inside: ArrayLike, outside: ArrayLike
) -> Floats:
    """The last value from `inside` towards `outside` at which `holds` is true, by bisection."""
    good, bad = np.broadcast_arrays(np.asarray(inside, float), np.asarray(outside, float))
    for _ in range(52):
        middle = (good + bad) / 2
        held = holds(middle)
        good, bad = np.where(held, middle, good), np.where(held, bad, middle)
    return good
