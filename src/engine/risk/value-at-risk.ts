// VaR is a quantile of the loss, and CVaR is VaR + E[(loss − VaR)⁺] / (1 − confidence): the minimum in
// Rockafellar and Uryasev's formula (Salhi 2017, §6). That holds where the loss has atoms too, as an option's does.
import { checkPositive } from "../core/checks";
import { type Payoff, signOf } from "../instruments/payoff";
import { EXCESS, sideOf } from "../inversion/kernels";
import { probability, trusted, vanilla } from "../inversion/trusted";
import { logRatio } from "../numerics/log-ratio";
import { checkProbability, type Distribution, otherSide, TAIL_ACCURACY, tailPoint } from "./distribution";

/** Minus the log return; the fall in the price; or what the seller of an option pays out. */
export type Loss =
  | { readonly kind: "return" }
  | { readonly kind: "price"; readonly spot: number }
  | { readonly kind: "option"; readonly spot: number; readonly strike: number; readonly payoff: Payoff };

interface Tail {
  readonly threshold: number;
  /** E[(loss − threshold)⁺]. */
  excess(): number;
}

function optionTail(
  { inverter, drift }: Distribution,
  confidence: number,
  { spot, strike, payoff }: Extract<Loss, { kind: "option" }>,
): Tail {
  checkPositive("strike", strike);
  const side = sideOf(payoff.type);
  const atStrike = logRatio(strike, spot) - drift;
  const chanceOfPaying = probability(inverter, atStrike, side);
  const pays = chanceOfPaying > 1 - confidence;
  if (payoff.isDigital) return { threshold: pays ? 1 : 0, excess: () => (pays ? 0 : chanceOfPaying) };

  const x = pays ? tailPoint(inverter, confidence, otherSide(side)) : atStrike;
  const level = pays ? spot * Math.exp(x + drift) : strike;
  return {
    threshold: Math.max(signOf(payoff.type) * (level - strike), 0),
    excess: () => level * vanilla(inverter, x, side),
  };
}

function tailOf(distribution: Distribution, confidence: number, loss: Loss): Tail {
  checkProbability("confidence", confidence);
  if (loss.kind !== "return") checkPositive("spot", loss.spot);
  if (loss.kind === "option") return optionTail(distribution, confidence, loss);

  const { inverter, drift } = distribution;
  const x = tailPoint(inverter, confidence, "above");
  if (loss.kind === "price") {
    return {
      threshold: -loss.spot * Math.expm1(x + drift),
      excess: () => loss.spot * Math.exp(x + drift) * vanilla(inverter, x, "below"),
    };
  }
  const tolerance = TAIL_ACCURACY * (1 - confidence) * Math.max(1, Math.abs(x));
  return { threshold: -(x + drift), excess: () => trusted(inverter.integrate(EXCESS, x, "below"), tolerance, "CVaR") };
}

export function valueAtRisk(distribution: Distribution, confidence: number, loss: Loss): number {
  return tailOf(distribution, confidence, loss).threshold;
}

/** The mean loss in the worst 1 − confidence of outcomes. */
export function conditionalValueAtRisk(distribution: Distribution, confidence: number, loss: Loss): number {
  const { threshold, excess } = tailOf(distribution, confidence, loss);
  return threshold + excess() / (1 - confidence);
}
