"""python3 make_entropy_prices.py > ../engine/measures/entropy-prices.json

Minimal-entropy parameters, prices and their slopes in beta, by a route that shares nothing with the engine:
Gauss-Legendre panels on the real jump axis, and Lewis's integral up the line Re s = 1/2. Needs numpy and scipy.
"""

import json

import numpy as np
from scipy.optimize import brentq
from scipy.special import gamma, kve

RATE, LOCATION, STRIKES = 0.02, 0.3, (70, 97, 100, 110, 150)


def gauss(edges):
    nodes, weights = np.polynomial.legendre.leggauss(24)
    half = np.diff(edges)[:, None] / 2
    return (edges[:-1, None] + half * (1 + nodes)).ravel(), (half * weights).ravel()


def clocked(alpha, sigma, nu, theta):
    rate, order = (1 - alpha) / nu, alpha + 0.5
    root = np.sqrt(theta**2 + 2 * rate * sigma**2)
    scale = 2 * rate ** (1 - alpha) / (gamma(1 - alpha) * sigma * np.sqrt(2 * np.pi))
    return (
        lambda s: rate / alpha * (1 - (1 - (theta * s + sigma**2 * s**2 / 2) / rate) ** alpha),
        lambda x: scale * (root / abs(x)) ** order * kve(order, abs(x) * root / sigma**2) * np.exp((theta * x - root * abs(x)) / sigma**2),
    )


def cgmy(C, G, M, Y):
    return (
        lambda s: C * gamma(-Y) * ((M - s) ** Y - M**Y + (G + s) ** Y - G**Y),
        lambda x: C * np.exp(-np.where(x > 0, M, G) * abs(x)) / abs(x) ** (1 + Y),
    )


def case(text, law, years):
    cumulant, density = law
    highest = 10.0
    while years * cumulant(0.5 + 1j * highest).real > -32:
        highest *= 1.1
    width = min(0.05, 20 / highest)
    r, dr = gauss(np.concatenate([width * 0.5 ** np.arange(230, 0, -1), np.arange(width, 6, width)]))
    x = np.concatenate([-r, r])
    mass = np.concatenate([dr, dr]) * density(x)

    def change(beta):
        return mass * np.expm1(beta * np.expm1(x))

    beta = brentq(lambda b: LOCATION + cumulant(1.0) + np.sum(np.expm1(x) * change(b)) - RATE, -30, 0, xtol=1e-15)
    added = change(beta)

    def tilted(s):
        return years * (cumulant(s) + np.sum(np.expm1(s * x) * added))

    u, du = gauss(np.concatenate([[0, 0.5, 1, 2, 4, 8, 16], np.arange(32, highest + 40, 40)]))
    s = 0.5 + 1j * u
    transform = np.exp(np.array([tilted(z) for z in s]) - s * tilted(1.0)) / (s * (s - 1))
    moneyness = np.log(np.array(STRIKES) / 100) - RATE * years

    def invert(integrand):
        return [100 * np.sum(np.exp((1 - s) * k) * integrand * du).real / np.pi for k in moneyness]

    def tilted_slope(s):
        return years * np.sum(np.expm1(s * x) * np.expm1(x) * (mass + added))

    calls = [100 + integral for integral in invert(transform)]
    slopes = invert(transform * (np.array([tilted_slope(z) for z in s]) - s * tilted_slope(1.0)))
    return {"model": f"{text[:-1]}, location={LOCATION})", "years": years, "beta": beta, "calls": calls, "slopes": slopes}


cases = [
    case("NIG(0.18, 0.05, -0.2)", clocked(0.5, 0.18, 0.05, -0.2), 0.5),
    case("NIG(0.18, 0.05, -0.2)", clocked(0.5, 0.18, 0.05, -0.2), 0.02),
    case("NTS(0.3, 0.2, 0.04, -0.1)", clocked(0.3, 0.2, 0.04, -0.1), 0.25),
    case("NTS(0.7, 0.2, 0.04, -0.1)", clocked(0.7, 0.2, 0.04, -0.1), 0.02),
    case("NTS(0.7, 0.2, 0.04, -0.1)", clocked(0.7, 0.2, 0.04, -0.1), 5),
    case("CGMY(1, 8, 14, 0.6)", cgmy(1, 8, 14, 0.6), 0.5),
    case("CGMY(0.05, 7, 12, 1.4)", cgmy(0.05, 7, 12, 1.4), 0.02),
    case("CGMY(0.01, 7, 12, 1.7)", cgmy(0.01, 7, 12, 1.7), 2),
]
print(json.dumps({"spot": 100, "rate": RATE, "strikes": STRIKES, "cases": cases}))
