// What ATS, ATSPOWER and ATSCLOCK have in common. At each time, the law is NTS with that time's sigma, k and eta.
import { check } from "../../core/errors";
import { clamp } from "../../numerics/clamp";
import type { Shape } from "../family";
import type { Law } from "../law";
import { temperedClockLaw } from "../laws/tempered-clock";
import { ABOVE_ZERO, type Parameter } from "../parameter";
import { CLOCK_INDEX, fromSkewForm, guessClocked } from "./clock-family";

export type AtsSlice = { sigma: number; k: number; eta: number };

/** A calibration leaves alpha here unless it is given. */
export const DEFAULT_ALPHA = 0.5;

export const ATS_INDEX: Parameter = { ...CLOCK_INDEX, search: undefined, isChosen: true };

export const KNOT_TIMES: Parameter = {
  name: "t",
  meaning: "Years to each knot, increasing",
  aliases: ["times", "years"],
  domain: ABOVE_ZERO,
  isList: true,
};

export function atsLaw(alpha: number, { sigma, k, eta }: AtsSlice, years: number): Law {
  return temperedClockLaw(alpha, fromSkewForm(sigma, k, eta), years);
}

/** The times must increase, and each list must have one value for each of them. */
export function checkKnots(t: readonly number[], lists: Readonly<Record<string, readonly number[]>>): void {
  for (let i = 1; i < t.length; i++)
    check(t[i] > t[i - 1], `t[${i + 1}]`, t[i], `must be later than the time before it, ${t[i - 1]}`);
  for (const [name, list] of Object.entries(lists)) {
    check(list.length === t.length, name, `[${list.join(", ")}]`, `needs ${t.length} values, one for each time in t`);
  }
}

export function guessSlice(shape: Shape): AtsSlice {
  const { sigma, nu, theta } = guessClocked(shape);
  return { sigma, k: nu, eta: clamp(-theta / (sigma * sigma) - 0.5, 0.05, 1e3) };
}
