import { atOnce } from "../core/steps";
import { discountAt, forwardAt, growthAt } from "../curves/curves";
import type { Forward } from "../instruments/instrument";
import type { Method } from "./method";

/** A forward needs no model. */
export const FORWARD: Method<Forward> = {
  isQuick: true,
  covers: ({ kind }) => kind === "forward",
  value({ strike, years }, { curves }) {
    const discount = discountAt(curves, years);
    const delta = discount * Math.exp(growthAt(curves, years));
    return atOnce({ value: discount * (forwardAt(curves, years) - strike), error: 0, delta, gamma: 0 });
  },
};
