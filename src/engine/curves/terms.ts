import { checkPositive, checkRate, checkYears } from "../core/checks";
import { logRatio } from "../numerics/log-ratio";

/** The market terms of one European option. Rates are continuously compounded, and time is in years. */
export interface Terms {
  readonly spot: number;
  readonly strike: number;
  readonly years: number;
  readonly rate: number;
  readonly dividend: number;
}

export function checkTerms({ spot, strike, years, rate, dividend }: Terms): void {
  checkPositive("spot", spot);
  checkPositive("strike", strike);
  checkYears(years);
  checkRate("rate", rate);
  checkRate("dividend", dividend);
}

/** ln(strike / forward), to full relative precision near the money. */
export function logMoneyness({ spot, strike, years, rate, dividend }: Terms): number {
  return logRatio(strike, spot) - (rate - dividend) * years;
}
