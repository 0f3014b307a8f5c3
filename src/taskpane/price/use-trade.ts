import { useMemo, useState } from "react";
import type { Refusal } from "../../engine/services/errors";
import { move } from "../../engine/services/markets";
import {
  attempt,
  type Figure,
  type Leg,
  type ProfitCurve,
  readLeg,
  type Trade,
  type TypedLeg,
} from "../../engine/services/trades";
import { type Job, type Start, useJob } from "../jobs/use-job";
import { inWorker } from "../jobs/in-worker";
import type { PaneMarket } from "../market/pane-market";
import { FIRST_STRATEGY, legsOf } from "./strategies";

export const GREEKS = ["delta", "gamma", "vega", "theta", "rho"] as const;

export interface TradeState {
  /** Empty once the legs are no longer those of a strategy. */
  readonly strategy: string;
  readonly onStrategy: (strategy: string) => void;
  readonly typed: readonly TypedLeg[];
  readonly onTyped: (legs: readonly TypedLeg[]) => void;
  readonly prefersListed: boolean;
  readonly onPrefersListed: (prefersListed: boolean) => void;
  /** Each leg as it was read. Empty without a market. */
  readonly readings: readonly (Leg | Refusal)[];
  /** Defined once every leg can be read. */
  readonly trade: Trade | undefined;
  /** Prices, then volatilities. */
  readonly prices: Job<Trade, Figure[][]>;
  readonly greeks: Job<Trade, Figure[][]>;
  readonly profit: Job<Trade, ProfitCurve>;
  readonly comparison: Job<unknown, Figure[]>;
}

const findFigures = inWorker("legFigures");
const findPrices: Start<Trade, Figure[][]> = (trade, report) =>
  findFigures({ ...trade, figures: ["price", "vol"] }, report);
const findGreeks: Start<Trade, Figure[][]> = (trade, report) => findFigures({ ...trade, figures: GREEKS }, report);
const [findProfit, priceOnEach] = [inWorker("profitCurve"), inWorker("priceOnEach")];

const KEYSTROKE_MILLISECONDS = 80;

const isLeg = (reading: Leg | Refusal): reading is Leg => "quantity" in reading;

/** A trade that is priced as it is typed. The price comes first, since an American's Greeks take many times as long. */
export function useTrade(market: PaneMarket | undefined): TradeState {
  const [{ strategy, typed }, setLegs] = useState<{ strategy: string; typed: readonly TypedLeg[] }>({
    strategy: FIRST_STRATEGY,
    typed: legsOf(FIRST_STRATEGY),
  });
  const [prefersListed, onPrefersListed] = useState(true);

  const readings = useMemo(() => {
    if (!market) return [];
    const listing = { options: market.source.listed ?? [], isPreferred: prefersListed };
    return typed.map((leg) => attempt(() => readLeg(leg, market.parsed, listing)));
  }, [market, typed, prefersListed]);
  const trade = useMemo(
    () => (market && readings.every(isLeg) ? { market: market.text, legs: readings } : undefined),
    [market, readings],
  );
  const others = useMemo(() => {
    const { compared = [] } = market?.source ?? {};
    if (!trade || compared.length < 2) return undefined;
    return { legs: trade.legs, markets: compared.map(({ text }) => move(text, { spot: market?.spot })) };
  }, [market, trade]);

  const prices = useJob(findPrices, trade, KEYSTROKE_MILLISECONDS);
  const greeks = useJob(findGreeks, prices.result && trade);
  const profit = useJob(findProfit, prices.result && trade);
  const comparison = useJob(priceOnEach, prices.result && others);
  return {
    strategy,
    onStrategy: (strategy) => setLegs({ strategy, typed: legsOf(strategy, typed[0].expiry) }),
    typed,
    onTyped(legs) {
      const shapeOf = (all: readonly TypedLeg[]): string => all.map(({ quantity, type }) => quantity + type).join();
      setLegs({ strategy: shapeOf(legs) === shapeOf(typed) ? strategy : "", typed: legs });
    },
    prefersListed,
    onPrefersListed,
    readings,
    trade,
    prices,
    greeks,
    profit,
    comparison,
  };
}
