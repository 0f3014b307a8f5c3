// By the implicit function theorem, the change of the best fit solves one linear system for every shift. The system is
// that of a refit to the model's own prices, shifted, with the model as its prior: its errors then stay as they are, and
// a weight of 0 stays on its bound.
import { NoAnswerError } from "../../core/errors";
import type { Steps } from "../../core/steps";
import type { Additive } from "../../models/families/additive";
import type { Model } from "../../models/model";
import { compressRows } from "../../numerics/compress-rows";
import { logRatio } from "../../numerics/log-ratio";
import { addScaled, type Blocks, mapBlocks, runningSums, smoother, sumsOfLater } from "../../numerics/running-sums";
import type { Slice, Surface } from "../../quotes/chain";
import type { FitResponse, VolShift } from "../fit-response";
import { scoreSlice } from "../score";
import { type TargetSlice, vegaOf } from "../targets";
import { gridOfModel, periodEnds } from "./grid";
import { linearise } from "./linearise";
import { stiffnessOf } from "./prior";
import { exactValues, weightsOf } from "./weights";

/**
 * The stiffness of the prior, beside errors as shares of each volatility. A calibration's guide would follow the shift
 * too, so this one holds nothing back, however wide the spreads: it only chooses among the changes that follow.
 */
const STIFFNESS = 1e-7;
/** Of a weight. */
const LARGEST_CHANGE = 0.5;

/** Each error is a share of the model's volatility at that strike. */
function ownTargets(model: Model, market: Slice): TargetSlice {
  const { impliedVols } = scoreSlice(model, market);
  const targets = market.quotes.map((quoted, k) => {
    // A model that is far below a quote has no vega there to speak of.
    const quote = { ...quoted, impliedVol: Math.max(impliedVols[k], quoted.impliedVol / 2) };
    const weight = 1 / (quote.impliedVol * vegaOf(market, quote));
    return { quote, moneyness: logRatio(quote.strike, market.forward), weight };
  });
  return { market, targets };
}

/** How a model that was fitted to the surface follows each shift. Within its reach, a response is a valid model. */
export function* additiveResponses(model: Model, surface: Surface, shifts: readonly VolShift[]): Steps<FitResponse[]> {
  const values = model.values as Additive;
  const grid = gridOfModel(values);
  const weights = weightsOf(values, grid);
  const slices = periodEnds(surface.slices);
  const rows: Blocks[] = [];
  const forces = shifts.map(() => mapBlocks(weights, () => 0));
  for (const [i, variances] of runningSums(weights).entries()) {
    yield { fraction: i / slices.length, label: "Differentiating the fit" };
    const own = ownTargets(model, slices[i]);
    const slopes = linearise(own, grid.kinds, variances)?.slopes;
    if (!slopes) throw new NoAnswerError("ADDITIVE cannot price these quotes, so it has no vegas. Try another model.");
    rows.push(compressRows(slopes, new Array<number>(slopes.length).fill(1), 0));
    own.targets.forEach(({ quote }, k) =>
      shifts.forEach((shift, n) => {
        const size = shift(slices[i], quote.strike);
        if (size !== 0) addScaled(forces[n][i], slopes[k], size / quote.impliedVol);
      }),
    );
  }

  const stiffness = stiffnessOf(grid, slices, STIFFNESS);
  const freedoms = mapBlocks(weights, (weight, i, j) => weight / stiffness[i][j]);
  const solve = smoother(freedoms, rows);
  return forces.map((force) => {
    const change = solve(sumsOfLater(force));
    const rates = mapBlocks(change, (one, i, j) => one && Math.abs(one) / weights[i][j]);
    const weightsAt = (size: number): Blocks => mapBlocks(weights, (weight, i, j) => weight + size * change[i][j]);
    return {
      at: (size) => ({ ...model, values: exactValues(grid, values, weightsAt(size)) }),
      reach: LARGEST_CHANGE / Math.max(...rates.map((block) => Math.max(...block))),
    };
  });
}
