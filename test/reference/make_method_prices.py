"""python3 make_method_prices.py > ../engine/pricing/method-prices.json

The oracle's calls and digital calls, against which the classical methods are tested and measured.
"""

import json

from gmpy2 import exp, log, mpfr
from oracle import Law, prices

SPOT, RATE, DIVIDEND, STRIKES = 100, 0.03, 0.01, (60, 90, 100, 107.5, 140)
MODELS = (
    "BS(sigma=0.2)",
    "MERTON(sigma=0.15, lambda=0.5, muJ=-0.12, sigmaJ=0.15)",
    "VG(sigma=0.12, nu=0.2, theta=-0.14)",
    "NIG(sigma=0.16, nu=0.3, theta=-0.18)",
    "HESTON(v0=0.04, kappa=1.5, theta=0.04, xi=0.6, rho=-0.7)",
)

cases = []
for model in MODELS:
    for days in (1, 30, 365):
        years = days / 365
        law, t = Law(model, years), mpfr(years)
        forward = SPOT * exp((mpfr(RATE) - DIVIDEND) * t)
        calls = [float(prices(law, SPOT, strike, years, RATE, DIVIDEND)[0]) for strike in STRIKES]
        digitals = [float(exp(-RATE * t) * law.above(log(strike / forward))) for strike in STRIKES]
        cases.append({"model": model, "days": days, "call": calls, "digital call": digitals})
print(json.dumps({"spot": SPOT, "rate": RATE, "dividend": DIVIDEND, "strikes": STRIKES, "cases": cases}))
