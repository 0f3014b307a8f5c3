import type { GreekName } from "../../pricing/fourier/greeks";

const POINT = 0.01;

/** What turns a Greek into a desk's: per point of volatility or of rate, and per calendar day. */
export const DESK_UNITS: Readonly<Record<GreekName, number>> = {
  delta: 1,
  gamma: 1,
  theta: 1 / 365,
  rho: POINT,
  vega: POINT,
  vanna: POINT,
  volga: POINT * POINT,
};
