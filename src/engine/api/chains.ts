import { choiceOption } from "../services/cells";
import * as chains from "../services/chains";
import { spellDate, yearsBetween } from "../services/dates";
import { check } from "../services/errors";
import { finish } from "../services/steps";
import type { CalibrationOptions } from "./calibrate";
import type { Rows } from "./plain-data";
import { chainRequest, numberIn, readTable } from "./read-arguments";

/** A row of LEVY.CHAIN. What could not be read or found is undefined. */
export interface ChainQuote {
  /** As in "2025-06-20". */
  expiry: string | undefined;
  years: number | undefined;
  type: "call" | "put" | undefined;
  strike: number | undefined;
  bid: number | undefined;
  ask: number | undefined;
  mid: number | undefined;
  impliedVol: number | undefined;
  delta: number | undefined;
  /** "used", or why not. */
  status: string;
  root: string;
  /** In the chain, from 1. */
  row: number;
}

export interface CurvePoint {
  years: number;
  discount: number;
  forward: number;
}

/** A row of LEVY.FORWARDS. */
export interface Forward extends CurvePoint {
  /** As in "2025-06-20". */
  expiry: string;
  rate: number;
  forwardBid: number | undefined;
  forwardAsk: number | undefined;
  pairs: number;
  r2: number | undefined;
  note: string;
  root: string;
}

/** Every listed contract, as LEVY.CHAIN gives them. */
export function chain(chain: string | Rows, options: CalibrationOptions = {}): ChainQuote[] {
  const { contracts, valuationDate } = finish(chains.readChain(chainRequest(chain, options)));
  return contracts.map(({ expiry, type, strike, bid, ask, mid, impliedVol, delta, status, root, row }) => {
    const time =
      expiry === undefined
        ? { expiry, years: undefined }
        : { expiry: spellDate(expiry), years: yearsBetween(valuationDate, expiry) };
    return { ...time, type, strike, bid, ask, mid, impliedVol, delta, status, root, row };
  });
}

/** The discount factor and forward of each expiry, as LEVY.FORWARDS gives them. */
export function forwards(chain: string | Rows, options: CalibrationOptions = {}): Forward[] {
  const read = finish(chains.readChain(chainRequest(chain, options)));
  chains.requireForwards(read);
  return read.forwards.map(
    ({ expiry, pairs, years, discount, rate, forward, forwardBid, forwardAsk, r2, note, root }) => {
      return {
        expiry: spellDate(expiry),
        years,
        discount,
        rate,
        forward,
        forwardBid,
        forwardAsk,
        pairs: pairs.length,
        r2,
        note,
        root,
      };
    },
  );
}

/** A curve through the result of `forwards` at any time, as LEVY.CURVE gives it. A yield needs the spot. */
export function curve(
  forwards: readonly Readonly<CurvePoint>[],
  years: number,
  what: "forward" | "discount" | "rate" | "dividend",
  spot?: number,
): number {
  check(Array.isArray(forwards), "forwards", typeof forwards, "give the result of forwards()");
  const rows = forwards.map((point: Partial<CurvePoint> | undefined) => [
    point?.years,
    point?.discount,
    point?.forward,
  ]);
  const points = chains.readCurve(readTable("forwards", [["years", "discount", "forward"], ...rows]));
  const level = spot === undefined ? undefined : numberIn("spot", spot);
  return chains.curve(points, numberIn("years", years), choiceOption(...chains.CURVE_VALUES)(what, "what"), level);
}
