import { atOnce } from "../../core/steps";
import { termsAt } from "../../curves/curves";
import type { European } from "../../instruments/instrument";
import { ACCURACY } from "../../inversion/trusted";
import type { Method } from "../method";
import { europeanPrice } from "./price";

/** The default for European options: the contour integral. */
export const FOURIER: Method<European> = {
  isQuick: true,
  covers: ({ kind }) => kind === "european",
  value(option, { model, curves }) {
    const terms = termsAt(curves, option);
    const error = ACCURACY * (option.isDigital ? 1 : Math.max(terms.spot, terms.strike));
    return atOnce({ value: europeanPrice(model, option, terms), error });
  },
};
