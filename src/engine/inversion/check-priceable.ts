import { InputError, quote } from "../core/errors";
import { formatModel } from "../models/format-model";
import { lawOf, type Model } from "../models/model";
import { priceDeviation } from "../models/price-deviation";
import { cumulantsOf } from "./cumulants";

/** 1,000% a year, less rounding. */
const SLIP_VOLATILITY = 10 - 1e-9;

const passed = new WeakSet<Model>();

/** Refuses a model whose price has no finite mean, or whose volatility can only be a percentage typed as a whole number. */
export function checkPriceable(model: Model): void {
  if (passed.has(model)) return;
  // Rare crashes inflate the log return's deviation, and rare leaps the price's. A slip inflates both.
  const volatility = priceDeviation(model, 1) >= SLIP_VOLATILITY ? Math.sqrt(cumulantsOf(lawOf(model, 1))[1]) : 0;
  if (volatility >= SLIP_VOLATILITY) {
    const { sigma } = model.values;
    const typed = typeof sigma === "number" && sigma >= 1 && sigma < 500 ? sigma : 20;
    throw new InputError(
      `${quote("model", formatModel(model))}: its volatility is ${Math.round(100 * volatility)}% a year. ` +
        `Give each parameter as a decimal or with its sign: ${Number((typed / 100).toPrecision(12))} or ${typed}%, not ${typed}.`,
    );
  }
  passed.add(model);
}
