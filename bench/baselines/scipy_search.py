"""studies/cross-section.ts by SciPy's differential evolution at its defaults, then SLSQP, on the NumPy solver.

Usage: scipy_search.py SEED [TARGET]. With TARGET it is told the answer: it tries SLSQP every five generations and
stops once that reaches TARGET degrees.
"""
import json
import math
import sys
from functools import lru_cache

import numpy as np
from scipy.optimize import differential_evolution, minimize

from numpy_solver import LIGHT_MM_GHZ, Solver

FREQUENCIES = np.linspace(8, 11, 9)  # The TypeScript search also explores on nine points.
LOW, HIGH = np.array([1.5, 0, 1.2, 0.25, 2]), np.array([5, 12, 10.2, 3, 10])
evaluations = 0


@lru_cache(64)
def analyse(x, at_slot, frequencies=tuple(FREQUENCIES)):
    """The beam's distance from the line and the leaked power at each frequency, or a graded penalty."""
    global evaluations
    evaluations += 1
    offset, thickness, eps, cover_thickness, cover_eps = (LOW + (HIGH - LOW) * np.array(x)).tolist()
    fill = [layer for layer in [(thickness, eps), (23 - thickness, 1)] if layer[0] > 1e-6]
    solver = Solver(10, 3, offset, fill if at_slot else fill[::-1], [(cover_thickness, cover_eps)], 11)
    top = solver.closed(11)
    if top > 1.6:
        return 100 + top
    try:
        first = solver.identify(8)
        roots = [first[0]]
        for s in solver.follow(frequencies, first):
            if s.real >= 1:
                return 100 + top
            roots.append(s)
    except (ArithmeticError, np.linalg.LinAlgError):
        return 100 + top
    zeta, ghz = np.sqrt(roots), np.array(frequencies)
    if zeta.real.max() >= 1:
        return 100 + top
    leaked = 1 - np.exp(2 * zeta.imag * (2 * math.pi * ghz / LIGHT_MM_GHZ) * 600)
    return np.degrees(np.arccos(zeta.real)) - (60 - 10 * (ghz - 8)), leaked


def margins(error, leaked):
    return np.concatenate([0.1 - error[[0, -1]], 0.1 + error[[0, -1]], 10 * (leaked - 0.9)])


def penalised(x):
    values = analyse(tuple(x[:5]), bool(x[5]))
    if isinstance(values, float):
        return 10 * values
    return abs(values[0]).max() + 5 * np.maximum(0, -margins(*values)).sum()


def polish(x):
    """Minimises a ceiling on the distances over the study's 13 points. Returns the nonlinearity, if feasible."""
    band = tuple(np.linspace(8, 11, 13))

    def constraints(z):
        values = analyse(tuple(np.clip(z[:5], 0, 1)), bool(x[5]), band)
        if isinstance(values, float):
            return np.full(3 * len(band) + 4, -values)
        return np.concatenate([z[5] - values[0], z[5] + values[0], margins(*values)])

    found = minimize(
        lambda z: z[5], [*x[:5], 3], jac=lambda z: np.eye(6)[5], method="SLSQP", bounds=[(0, 1)] * 5 + [(0, 50)],
        constraints={"type": "ineq", "fun": constraints}, options={"eps": 2e-4, "ftol": 1e-5},
    )
    return found.x[5] if constraints(found.x).min() > -1e-3 else math.inf


target = float(sys.argv[2]) if len(sys.argv) > 2 else None
polished = []


def reached(intermediate_result):
    if intermediate_result.nit % 5 == 0:
        polished.append(polish(intermediate_result.x))
        return polished[-1] <= target
    return False


with np.errstate(all="ignore"):
    evolved = differential_evolution(
        penalised, [(0, 1)] * 6, integrality=[False] * 5 + [True], seed=int(sys.argv[1]), polish=False,
        callback=reached if target else None,
    )
    if not polished or polished[-1] > target:
        polished.append(polish(evolved.x))
print(json.dumps({"nonlinearity": min(*polished, 99), "evaluations": evaluations}))
