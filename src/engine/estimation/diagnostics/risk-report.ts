import type { Steps } from "../../core/steps";
import { unlessNoAnswer } from "../../core/unless-no-answer";
import { BS } from "../../models/families/bs";
import { createModel, type Model } from "../../models/model";
import { distributionOf } from "../../risk/distribution";
import { conditionalValueAtRisk, valueAtRisk } from "../../risk/value-at-risk";
import type { Sample } from "../sample/sample";
import { type Breaches, breachesOf, CONFIDENCES } from "./backtest";
import { historicalRisk, lossesOver, type TailRisk } from "./historical-risk";

export interface RiskRow {
  readonly periods: number;
  readonly confidence: number;
  readonly model: TailRisk;
  readonly historical: TailRisk;
  readonly normal: TailRisk;
}

/** How often the returns that were fitted broke the VaR of one period. */
export interface Backtest {
  readonly confidence: number;
  readonly expected: number;
  readonly model?: Breaches;
  readonly normal?: Breaches;
}

export interface RiskReport {
  readonly risks: readonly RiskRow[];
  readonly backtests: readonly Backtest[];
}

function horizonsFor(periodsPerYear: number): number[] {
  if (periodsPerYear > 100) return [1, 5, 10, 21];
  if (periodsPerYear > 20) return [1, 2, 4, 13];
  return periodsPerYear > 6 ? [1, 3, 6, 12] : [1, 2, 3, 4];
}

function riskOf(model: Model, years: number, confidence: number): TailRisk {
  const [threshold, conditional] = [valueAtRisk, conditionalValueAtRisk].map((measure) =>
    unlessNoAnswer(() => measure(distributionOf(model, years), confidence, { kind: "return" })),
  );
  return { valueAtRisk: threshold, conditional };
}

/** A model's VaR and CVaR beside those of the returns themselves and of the normal law that fits them. */
export function* riskReport(
  model: Model,
  returns: readonly number[],
  { mean, deviation }: Sample,
  periodsPerYear: number,
): Steps<RiskReport> {
  const sigma = deviation * Math.sqrt(periodsPerYear);
  const normal = createModel({ family: BS, values: { sigma }, location: mean * periodsPerYear });
  const horizons = horizonsFor(periodsPerYear);
  const risks: RiskRow[] = [];
  for (const [i, periods] of horizons.entries()) {
    const losses = lossesOver(returns, periods);
    for (const confidence of CONFIDENCES) {
      yield { fraction: i / horizons.length, label: "Measuring risk" };
      const [ofModel, ofNormal] = [model, normal].map((one) => riskOf(one, periods / periodsPerYear, confidence));
      risks.push({
        periods,
        confidence,
        model: ofModel,
        historical: historicalRisk(losses, confidence),
        normal: ofNormal,
      });
    }
  }

  const backtests = risks
    .filter(({ periods }) => periods === 1)
    .map(({ confidence, model, normal }) => {
      const tested = ({ valueAtRisk: limit }: TailRisk): Breaches | undefined =>
        limit === undefined ? undefined : breachesOf(returns, limit, confidence);
      return {
        confidence,
        expected: returns.length * (1 - confidence),
        model: tested(model),
        normal: tested(normal),
      };
    });
  return { risks, backtests };
}
