import { checkPositive } from "../../core/checks";
import { dividendsUpTo } from "../../curves/curves";
import type { Asian } from "../../instruments/instrument";
import { hasIndependentIncrements } from "../../models/increment-law";
import type { Method } from "../method";
import { arithmeticAsian } from "./arithmetic";
import { geometricAsian } from "./geometric";

export const ASIAN: Method<Asian> = {
  covers: (option, { model, curves }) =>
    option.kind === "asian" &&
    hasIndependentIncrements(model) &&
    !(option.isGeometric && dividendsUpTo(curves, option.years).length > 0),
  *value(option, market) {
    checkPositive("spot", market.curves.spot);
    if (!option.isFloating) checkPositive("strike", option.strike);
    return option.isGeometric ? geometricAsian(option, market) : yield* arithmeticAsian(option, market);
  },
};
