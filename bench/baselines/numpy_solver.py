"""The full-wave model of docs/model.md in vectorised NumPy, for narrow-wall slots and ordinary layers.

It is meant to be as fast as NumPy allows at an accuracy of 1e-5, so it has the TypeScript solver's shortcuts: three
basis functions, about sixty nodes that stay fixed over the band, product-integration tails, a cleared pole and an
extrapolating predictor. Both sides of the slot are summed in one matrix product.
"""
import cmath
import math
from functools import lru_cache

import numpy as np
from scipy.optimize import brentq
from scipy.special import hankel1e, jv

LIGHT_MM_GHZ = 299.792458
ORDERS = np.arange(3)
P, Q = np.triu_indices(3)
PAIR_SIGN = np.round(np.cos((P - Q) * np.pi / 2))
SUMMED_UP_TO_U = 150.0
TOLERANCE = 2e-6

# Where each entry of the 5 x 5 matrix (E_x orders 0-2, E_y orders 1-2) lies among the 3 x 6 sums.
_PAIR = np.zeros((3, 3), int)
_PAIR[P, Q] = _PAIR[Q, P] = np.arange(6)
_ORDER, _IS_Y = np.array([0, 1, 2, 1, 2]), np.array([0, 0, 0, 1, 1])
ENTRY = 6 * (_IS_Y[:, None] + _IS_Y) + _PAIR[_ORDER[:, None], _ORDER]
FIRST_UNIT = np.array([1, 0, 0, 0, 0], complex)


@lru_cache(None)
def legendre(count):
    return np.polynomial.legendre.leggauss(count)


def gauss(edges, count):
    x, w = legendre(count)
    edges = np.asarray(edges)
    half = np.diff(edges)[:, None] / 2
    return (edges[:-1, None] + half * (1 + x)).ravel(), (half * w).ravel()


def products(u):
    j = jv(ORDERS[:, None], u)
    return j[P] * j[Q] * PAIR_SIGN[:, None] / np.pi


@lru_cache(None)
def tail(start, panels):
    """Nodes, and the function that spreads samples over them: u*Y is a polynomial in log u on each panel."""
    edges = np.log(start) + np.log(8) * np.arange(panels + 1)
    logs = gauss(edges, 6)[0].reshape(panels, 6)
    nodes = np.exp(np.append(logs, edges[-1] + 1))

    def spread(u):
        x = np.log(u)
        shares = np.zeros((len(u), len(nodes)))
        for i, row in enumerate(logs):
            inside = (x >= edges[i]) & (x < edges[i + 1])
            powers = np.vander(x[inside] - row.mean(), 6)
            shares[inside, 6 * i : 6 * i + 6] = powers @ np.linalg.inv(np.vander(row - row.mean(), 6))
        shares[x >= edges[-1], -1] = 1
        return shares * nodes / u[:, None]

    return nodes, spread


def mean_beyond(limit, spread):
    v, weight = gauss([0, 0.01, 0.1, 1], 8)
    h = hankel1e(ORDERS[:, None], limit / v)
    return ((h[P] * h[Q].conj()).real * PAIR_SIGN[:, None] / (2 * np.pi) * weight * limit / v**2) @ spread(limit / v)


@lru_cache(None)
def outside_rule(start, panels):
    height = min(0.4 * start, 2)
    u, weight = gauss(np.append(height * (1 + 1j) * np.array([0, 0.1, 0.35, 1]), [0.6 * start + 0.8j * height, start]), 6)
    nodes, spread = tail(start, panels)
    fine, fine_weight = gauss(np.append(np.geomspace(start, 4 + start, 8), np.linspace(6 + start, SUMMED_UP_TO_U, 70)), 8)
    far = (products(fine) * fine_weight) @ spread(fine) + mean_beyond(SUMMED_UP_TO_U, spread)
    return np.append(u, nodes), np.hstack([products(u) * weight, far])


@lru_cache(None)
def inside_tables(spacing, start, panels):
    u = spacing * np.arange(1, int(SUMMED_UP_TO_U / spacing) + 1)
    nodes, spread = tail(start, panels)
    own = int(np.sum(u < start))
    return u, jv(ORDERS[:, None], u), own, nodes, spread(u[own:]), mean_beyond(u[-1] + spacing / 2, spread)


def tail_layout(start, half_width, layers):
    start = 2 ** (math.ceil(2 * math.log2(start)) / 2)
    settled = max(12 * start, 3 * half_width / layers[0][0] if layers else 0)
    return start, min(6, math.ceil(math.log(settled / start, 8)))


def carry(e, h, layers, kt2, k0):
    """Y_E/j and j*Y_H through the layers, farthest first. None stands for metal."""
    for thickness, eps in reversed(layers):
        p = np.sqrt(kt2 - eps)
        t = np.tanh(p * (thickness * k0))
        own = eps / p
        if e is None:
            e, h = own / t, p / t
        else:
            e, h = own * (e + own * t) / (own + e * t), p * (h + p * t) / (p + h * t)
    return e, h


class Solver:
    """`fill` and `cover` are lists of (thickness in mm, eps) from the slot."""

    def __init__(self, wall, width, centre, fill, cover, highest_ghz):
        self.wall, self.w, self.fill, self.cover = wall, width / 2, fill, cover
        k0w = 2 * np.pi * highest_ghz / LIGHT_MM_GHZ * self.w
        densest = lambda layers: math.sqrt(max([1] + [eps for _, eps in layers]))
        outer, outer_weights = outside_rule(*tail_layout(2 * k0w * densest(cover), self.w, cover))
        spacing = np.pi * self.w / wall
        u, bessel, own, nodes, shares, mean = inside_tables(spacing, *tail_layout(2.2 * k0w * densest(fill), self.w, fill))
        phi = bessel * np.cos(u * (centre / self.w) + ORDERS[:, None] * np.pi / 2)
        terms = phi[P] * phi[Q] * (2 * self.w / wall)
        self.outer = len(outer)
        self.u2 = np.concatenate([outer, u[:own], nodes]) ** 2
        self.weights = np.hstack([outer_weights, terms[:, :own], terms[:, own:] @ shares + mean]).T.copy()
        self.kernels = np.empty((3, len(self.u2)), complex)

    def tune(self, ghz):
        self.k0 = 2 * np.pi * ghz / LIGHT_MM_GHZ
        self.kx2 = self.u2 / (self.k0 * self.w) ** 2

    def guide(self, s):
        current, voltage = 1, 0
        for thickness, eps in reversed(self.fill):
            p = cmath.sqrt(s - eps) + 1e-30
            cosh, sinh = cmath.cosh(p * thickness * self.k0), cmath.sinh(p * thickness * self.k0)
            current, voltage = cosh * current + p * sinh * voltage, cosh * voltage + sinh / p * current
        return current, voltage

    def equation(self, s, opening=1):
        kx2, n = self.kx2, self.outer
        kt2 = kx2 + s
        p = np.sqrt(1j - 1j * kt2[:n]) * cmath.exp(0.25j * math.pi)
        outer, inner = carry(1 / p, p, self.cover, kt2[:n], self.k0), carry(None, None, self.fill, kt2[n:], self.k0)
        e, h = np.concatenate((outer[0], inner[0])) / kt2, np.concatenate((outer[1], inner[1])) / kt2
        self.kernels[0], self.kernels[1], self.kernels[2] = kx2 * e - s * h, cmath.sqrt(s) * (e + h), s * e / kx2 - h
        slot = 1 / complex(np.linalg.solve((self.kernels @ self.weights).take(ENTRY), FIRST_UNIT)[0])
        current, voltage = self.guide(s)
        return voltage * slot - opening * current * self.w / self.wall

    def root(self, s, slope, opening=1, tolerance=TOLERANCE):
        """The secant method, whose first step uses the slope at the previous root."""
        value = self.equation(s, opening)
        slope = slope or (self.equation(s - 1e-4j, opening) - value) / -1e-4j
        for iteration in range(20):
            step = -value / slope
            s += step
            if abs(step) * (0.02 if iteration else 0.1) < tolerance:
                return s, slope
            following = self.equation(s, opening)
            slope, value = (following - value) / step, following
        raise ArithmeticError("no root")

    def closed(self, ghz):
        self.tune(ghz)
        voltage = lambda s: self.guide(s)[1].real
        high = max(eps for _, eps in self.fill)
        while voltage(high - 0.25) > 0:
            high -= 0.25
        return brentq(voltage, high - 0.25, high, xtol=1e-10)

    def identify(self, ghz):
        s, slope = complex(self.closed(ghz), -1e-6), None
        for opening in (0.25, 0.6):
            s, slope = self.root(s, slope, opening, 1e-3)
        return self.root(s, slope)

    def follow(self, frequencies, first):
        """Yields s at each frequency after the first, whose root and slope are `first`."""
        s, slope = first
        trail = [(frequencies[0] ** -2, s)]
        for ghz in frequencies[1:]:
            at = ghz**-2
            if len(trail) == 1:
                guess = s - self.closed(frequencies[0]) + self.closed(ghz)
            else:
                guess = sum(y * math.prod((at - o) / (x - o) for o, _ in trail if o != x) for x, y in trail)
            self.tune(ghz)
            s, slope = self.root(guess, slope)
            trail = trail[-3:] + [(at, s)]
            yield s
