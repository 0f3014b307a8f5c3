import { checkPositive, checkRate, checkYears } from "../core/checks";
import { logRatio } from "../numerics/log-ratio";

/** The market terms of one European option. Rates are continuously compounded, and time is in years. */
export interface Terms {
  readonly spot: number;
  readonly strike: number;
  readonly years: number;
  readonly rate: number;
  readonly dividend: number;
  /** True where the rates were read off curves. A chain may imply a yield far beyond 100% over a few days. */
  readonly isFromCurves?: boolean;
}

export function checkTerms({ spot, strike, years, rate, dividend, isFromCurves }: Terms): void {
  checkPositive("spot", spot);
  checkPositive("strike", strike);
  checkYears(years);
  if (isFromCurves) return;
  checkRate("rate", rate);
  checkRate("dividend", dividend);
}

/** ln(strike / forward), to full relative precision near the money. */
export function logMoneyness({ spot, strike, years, rate, dividend }: Terms): number {
  return logRatio(strike, spot) - (rate - dividend) * years;
}
