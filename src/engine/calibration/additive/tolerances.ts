import type { Model } from "../../models/model";
import { clamp } from "../../numerics/clamp";
import { logRatio } from "../../numerics/log-ratio";
import { median } from "../../numerics/median";
import type { Slice } from "../../quotes/chain";
import type { Objective } from "../../quotes/settings";
import { scoreSlice } from "../score";
import { LEAST_SHARE_OF_MEDIAN_SPREAD, type TargetSlice, vegaOf } from "../targets";

/** The tolerance of a quote that has one price, as a share of its volatility. */
const SINGLE_PRICE = { least: 5e-4, most: 1e-2 };
/** In medians of the scatter. A normal error is then within its tolerance five times in six. */
const SCATTERS = 2;
/** As a share of the volatility. A tighter spread is fitted as this one, which the prices' own error allows. */
const TIGHTEST = 1e-4;

/** How far quotes stray from their neighbours, as a share of their volatility, once a smooth model is taken off. */
function scatterOf(smooth: Model, slice: Slice): number {
  const gaps = scoreSlice(smooth, slice).impliedVols.map((vol, k) => vol / slice.quotes[k].impliedVol - 1);
  return median(gaps.slice(2).map((gap, k) => Math.abs(gaps[k + 1] - (gaps[k] + gap) / 2))) || 0;
}

/** For each quote, the error in price that does not matter: half its spread, or else the noise of its expiry's prices. */
function ownTolerances(smooth: Model, slice: Slice): number[] {
  const { quotes } = slice;
  const spreads = quotes.map(({ bid, ask }) => ask - bid).filter((spread) => spread > 0);
  const least = LEAST_SHARE_OF_MEDIAN_SPREAD * median(spreads);
  const noise =
    spreads.length > 0 ? 0 : clamp(SCATTERS * scatterOf(smooth, slice), SINGLE_PRICE.least, SINGLE_PRICE.most);
  return quotes.map((quote) => {
    const unit = quote.impliedVol * vegaOf(slice, quote);
    return noise ? noise * unit : Math.max((quote.ask - quote.bid) / 2, least / 2, TIGHTEST * unit);
  });
}

/** Each weight is one over a tolerance in price. The price and vol objectives give all quotes their median tolerance. */
export function toleratedTargets(smooth: Model, slices: readonly Slice[], objective: Objective): TargetSlice[] {
  const own = slices.map((slice) => ownTolerances(smooth, slice));
  const units = slices.map((slice) => slice.quotes.map((quote) => (objective === "vol" ? vegaOf(slice, quote) : 1)));
  const usual = median(own.flatMap((ofSlice, i) => ofSlice.map((tolerance, k) => tolerance / units[i][k])));
  return slices.map((market, i) => ({
    market,
    targets: market.quotes.map((quote, k) => ({
      quote,
      moneyness: logRatio(quote.strike, market.forward),
      weight: 1 / (objective === "spread" ? own[i][k] : usual * units[i][k]),
    })),
  }));
}
