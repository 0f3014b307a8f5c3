import { BoundedCache } from "../../core/bounded-cache";
import { NoAnswerError, quote } from "../../core/errors";
import { rememberLast } from "../../core/remember-last";
import { atOnce } from "../../core/steps";
import { termsAt } from "../../curves/curves";
import { checkTerms, logMoneyness, type Terms } from "../../curves/terms";
import type { European } from "../../instruments/instrument";
import { type Payoff, signOf } from "../../instruments/payoff";
import { formatModel } from "../../models/format-model";
import { lawOf, type Model } from "../../models/model";
import { clamp } from "../../numerics/clamp";
import { europeanPrice } from "../fourier/price";
import type { Method } from "../method";
import type { ClassicalMethod, ExpiryPricer } from "./method";

/** A grid can hold megabytes, so fewer are kept than of the default method's contours. */
const pricers = new BoundedCache<string, ExpiryPricer>(64);
const textOf = rememberLast(formatModel);

function pricerOf(method: ClassicalMethod, model: Model, years: number, isDigital: boolean): ExpiryPricer {
  const key = `${method.text} ${textOf(model)} ${years} ${isDigital}`;
  return pricers.get(key, () => method.prepare(lawOf(model, years), isDigital));
}

/** The price of a European option by one of the classical methods, under the mean-correcting measure. */
function priceByMethod(method: ClassicalMethod, model: Model, payoff: Payoff, terms: Terms): number {
  checkTerms(terms);
  const { spot, strike, years, rate, dividend } = terms;
  if (years === 0) return europeanPrice(model, payoff, terms);
  const moneyness = logMoneyness(terms);
  const { type, value, error } = pricerOf(method, model, years, payoff.isDigital)(moneyness);
  const refusal = (cause: string): NoAnswerError =>
    new NoAnswerError(`${quote("method", method.text)}: at ${quote("strike", strike)} ${cause}, or leave method out.`);
  if (!(error <= method.tolerance)) {
    const reach = Number.isFinite(error) ? `may reach ${error.toExponential(1)}, above` : "cannot be kept within";
    throw refusal(`its error ${reach} ${quote("tolerance", method.tolerance)}. Change its settings`);
  }

  const callLessPut = -Math.expm1(moneyness);
  const floor = payoff.isDigital ? 0 : Math.max(signOf(type) * callLessPut, 0);
  const ceiling = payoff.isDigital || type === "call" ? 1 : Math.exp(moneyness);
  const bounded = clamp(value, floor, ceiling);
  if (!(Math.abs(value - bounded) <= method.tolerance))
    throw refusal("its grid gives a price outside the no-arbitrage bounds. Use a finer grid");

  if (payoff.isDigital) return Math.exp(-rate * years) * (payoff.type === type ? bounded : 1 - bounded);
  const parity = payoff.type === type ? 0 : signOf(payoff.type) * callLessPut;
  return spot * Math.exp(-dividend * years) * (bounded + parity);
}

export function classical(method: ClassicalMethod): Method<European> {
  return {
    covers: ({ kind }) => kind === "european",
    value(option, { model, curves }) {
      const terms = termsAt(curves, option);
      const error = method.tolerance * (option.isDigital ? 1 : terms.spot);
      return atOnce({ value: priceByMethod(method, model, option, terms), error });
    },
  };
}
