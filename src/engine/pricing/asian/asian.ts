import { checkPositive } from "../../core/checks";

import type { Asian } from "../../instruments/instrument";
import { hasIndependentIncrements } from "../../models/increment-law";
import { checkDates } from "../induction/check-dates";
import { refinedValues } from "../induction/shared-solves";
import type { Method } from "../method";
import { arithmeticAsian } from "./arithmetic";
import { geometricAsian } from "./geometric";

export const ASIAN: Method<Asian> = {
  covers: (option, { model }) => option.kind === "asian" && hasIndependentIncrements(model),
  ...refinedValues<Asian>(function* (option, market, refine) {
    checkPositive("spot", market.curves.spot);
    if (!option.isFloating) checkPositive("strike", option.strike);
    checkDates(option, "EXOTIC");
    return yield* (option.isGeometric ? geometricAsian : arithmeticAsian)(option, market, refine);
  }),
};
