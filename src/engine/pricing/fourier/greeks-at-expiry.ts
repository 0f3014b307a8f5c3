// At expiry a Greek is its limit as the time left shrinks to nothing.
import { NoAnswerError, quote } from "../../core/errors";
import type { Terms } from "../../curves/terms";
import { type Payoff, signOf } from "../../instruments/payoff";
import type { Model } from "../../models/model";
import { europeanPrice } from "./price";

/** In years for each squared unit of log-moneyness: too short for a diffusion to reach the strike, or for two jumps. */
const INSTANTS = [1e-8, 1e-10];
const SETTLED = 1e-5;

function noLimit(name: string, reason: string): NoAnswerError {
  return new NoAnswerError(`${quote("years", 0)}: ${name} has no limit at expiry ${reason}. Give a time above 0.`);
}

function diffuses({ family, values }: Model): boolean {
  return (family.levy?.diffusionVariance(values) ?? family.dynamics?.(values).v0 ?? 0) > 0;
}

/** How fast the option that is out of the money gains value with time, by the chance of a jump across the strike. */
function jumpPremium(model: Model, { isDigital }: Payoff, terms: Terms): number {
  const { spot, strike } = terms;
  const cheaper: Payoff = { type: strike > spot ? "call" : "put", isDigital };
  const [rough, fine] = INSTANTS.map((instant) => {
    const years = instant * Math.min(Math.log(strike / spot) ** 2, 1);
    return europeanPrice(model, cheaper, { ...terms, years }) / years;
  });
  if (Math.abs(rough - fine) <= SETTLED * (fine + SETTLED * (isDigital ? 1 : strike))) return fine;
  throw noLimit("theta", "that can be computed under this model");
}

function thetaAtExpiry(model: Model, payoff: Payoff, terms: Terms, isInTheMoney: boolean): number {
  const { spot, strike, rate, dividend } = terms;
  const premium = jumpPremium(model, payoff, terms);
  if (!isInTheMoney) return -premium;
  return payoff.isDigital ? rate + premium : signOf(payoff.type) * (dividend * spot - rate * strike) - premium;
}

export function greekAtExpiry(name: string, model: Model, payoff: Payoff, terms: Terms): number {
  const sign = signOf(payoff.type);
  if (terms.spot === terms.strike) {
    if (!payoff.isDigital && ["vega", "vanna", "volga", "rho"].includes(name)) return 0;
    if (!payoff.isDigital && name === "delta" && diffuses(model)) return sign / 2;
    throw noLimit(name, "with the spot on the strike");
  }
  const isInTheMoney = sign * (terms.spot - terms.strike) > 0;
  if (name === "theta") return thetaAtExpiry(model, payoff, terms, isInTheMoney);
  return name === "delta" && isInTheMoney && !payoff.isDigital ? sign : 0;
}
