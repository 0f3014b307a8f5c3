// The methods of PRICE and the paths of EXOTIC share only the models, so each checks the other.
import { CATALOGUE } from "../../../src/engine/models/catalogue";
import { formatModel } from "../../../src/engine/models/format-model";
import { hasIndependentIncrements } from "../../../src/engine/models/increment-law";
import { createModel } from "../../../src/engine/models/model";
import { monteCarlo } from "../../../src/engine/pricing/monte-carlo/monte-carlo";
import { expectNear } from "../../support/near";
import { CASH_DIVIDENDS, price, SLOPED, valuation } from "../../support/valuations";

const BARRIERS = [
  "down-and-out call(barrier=94, rebate=3, steps=4)",
  "up-and-in put(barrier=102, rebate=2, steps=4)",
  "double knock-out put(lower=85, upper=108, steps=4)",
  "one-touch(barrier=105, steps=4)",
  "no-touch(barrier=93, steps=4)",
];
const OTHERS = [
  "asian call(steps=4, fixings=2, average=103)",
  "floating asian put(steps=4, fixings=1, average=98)",
  "geometric asian put(steps=4)",
  "floating geometric asian call(steps=4, fixings=2, average=97)",
  "lookback put(steps=4, extreme=96)",
  "floating lookback put(steps=4)",
];
/** A seed fixes every draw, and one comparison in 15,000 would miss by so many standard errors. */
const MOST_ERRORS = 4;

const MODELS = CATALOGUE.map((family) => createModel({ family, values: family.example })).filter(
  (model) => hasIndependentIncrements(model) || model.family.dynamics,
);

test.each(MODELS.map((model, i) => [model.family.name, model, i]))("%s", (_, model, index) => {
  const text = formatModel(model);
  const types = hasIndependentIncrements(model) ? [...BARRIERS, ...OTHERS] : BARRIERS;
  types.forEach((type, i) => {
    // Each contract meets both markets, under every other model.
    const isPlain = (index + i) % 2 === 0;
    const terms = isPlain ? { strike: 101 } : { ...SLOPED, cashDividends: CASH_DIVIDENDS, interval: 0.15 };
    const simulated = valuation(text, type, terms, monteCarlo({ paths: 20_000, seed: i }));
    expect(simulated.error).toBeLessThan(0.05 * simulated.value);
    expectNear(price(text, type, terms), simulated.value, MOST_ERRORS * simulated.error);
  });
});
