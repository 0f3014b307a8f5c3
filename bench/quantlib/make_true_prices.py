"""Writes true-prices.json from the oracle: python3 bench/quantlib/make_true_prices.py"""

import json
import sys
from pathlib import Path

HERE = Path(__file__).parent
sys.path.insert(0, str(HERE.parent.parent / "test" / "reference"))
from oracle import Law, prices

MODELS = [
    "HESTON(v0=0.04, kappa=1.5, theta=0.04, xi=0.6, rho=-0.7)",
    "BATES(v0=0.04, kappa=1.5, theta=0.04, xi=0.6, rho=-0.7, lambda=0.4, muJ=-0.12, sigmaJ=0.18)",
    "VG(sigma=0.12, nu=0.2, theta=-0.14)",
]


def case(model, days):
    """Every fifth of the 100 strikes 80, 80.4, ..."""
    law = Law(model, days / 365)
    calls = [float(prices(law, 100, 80 + 0.4 * i, days / 365, 0.05, 0)[0]) for i in range(0, 100, 5)]
    return {"model": model, "days": days, "calls": [round(call, 16) for call in calls]}


(HERE / "true-prices.json").write_text(json.dumps([case(model, days) for model in MODELS for days in (1, 30, 365)]))
