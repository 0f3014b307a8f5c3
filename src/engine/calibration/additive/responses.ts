// How the weights follow a shift of the quotes, to first order. Each period first grows or shrinks as a whole, and one
// linear system then gives, for every shift, the least correction that moves the model's own volatilities by it. The
// fit's errors stay as they are, and a weight of 0 stays on its bound.
import { NoAnswerError } from "../../core/errors";
import type { Steps } from "../../core/steps";
import type { Additive } from "../../models/families/additive";
import type { Model } from "../../models/model";
import { compressRows } from "../../numerics/compress-rows";
import { logRatio } from "../../numerics/log-ratio";
import {
  addScaled,
  type Blocks,
  dot,
  mapBlocks,
  runningSums,
  smoother,
  sumsOfLater,
  total,
} from "../../numerics/running-sums";
import type { Slice, Surface } from "../../quotes/chain";
import type { FitResponse, VolShift } from "../fit-response";
import { scoreSlice } from "../score";
import { type TargetSlice, vegaOf } from "../targets";
import { deviationOf, type Grid, gridOfModel, periodEnds } from "./grid";
import { linearise } from "./linearise";
import { stiffnessOf } from "./prior";
import { exactValues, weightsOf } from "./weights";

/**
 * The stiffness of the prior, beside errors as shares of each volatility. A calibration's guide would follow the shift
 * too, so this one holds nothing back, however wide the spreads: it only chooses among the changes that follow.
 */
const STIFFNESS = 1e-7;
/** In deviations of the log return. Vanillas hardly tell jumps smaller than this from the diffusion. */
const SMALL_JUMP = 0.5;
/** Of its period's variance. A smaller weight would have to grow many times over to matter, which cuts the reach. */
const SMALL_WEIGHT = 1e-4;
/** Of a weight. */
const LARGEST_CHANGE = 0.5;
const LABEL = "Differentiating the fit";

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

/**
 * How freely a correction moves each weight. Trading the diffusion for small jumps gains the vanillas next to nothing,
 * but decides how often a path touches a barrier. So those keep their shares, the diffusion as the smallest jump does.
 */
function freedomsOf(grid: Grid, slices: readonly Slice[], weights: Blocks): Blocks {
  const stiffness = stiffnessOf(grid, slices, STIFFNESS);
  const smallJumps = slices.map((slice) => SMALL_JUMP * deviationOf(slice));
  const smallWeights = weights.map((block) => SMALL_WEIGHT * total(block));
  return mapBlocks(weights, (weight, i, j) => {
    const firmness = 1 + (smallJumps[i] / grid.kinds[Math.max(j - 1, 0)].mean) ** 2;
    return weight && weight ** 2 / (weight + smallWeights[i]) / (firmness * stiffness[i][j]);
  });
}

/**
 * Scales all the weights of each period alike, to come nearest to the moves that are wanted of its expiry's errors.
 * `forces` is the pull of the moves that are left, on the sums of the weights up to each expiry.
 */
function scalePeriods(weights: Blocks, slopes: readonly Blocks[], wanted: Blocks): { scaling: Blocks; forces: Blocks } {
  const sum = new Float64Array(weights[weights.length - 1].length);
  const forces = mapBlocks(weights, () => 0);
  const scaling = weights.map((block, i) => {
    const left = wanted[i].map((move, k) => move - dot(slopes[i][k], sum));
    const moves = Float64Array.from(slopes[i], (row) => dot(row, block));
    const growth = dot(moves, left) / dot(moves, moves) || 0;
    slopes[i].forEach((row, k) => addScaled(forces[i], row, left[k] - growth * moves[k]));
    addScaled(sum, block, growth);
    return block.map((weight) => growth * weight);
  });
  return { scaling, forces };
}

/** How a model that was fitted to the surface follows each shift. Within its reach, a response is a valid model. */
export function* additiveResponses(model: Model, surface: Surface, shifts: readonly VolShift[]): Steps<FitResponse[]> {
  const values = model.values as Additive;
  const grid = gridOfModel(values);
  const weights = weightsOf(values, grid);
  const slices = periodEnds(surface.slices);
  const owns: TargetSlice[] = [];
  const slopes: Blocks[] = [];
  const rows: Blocks[] = [];
  for (const [i, variances] of runningSums(weights).entries()) {
    yield { fraction: i / slices.length / 2, label: LABEL };
    owns.push(ownTargets(model, slices[i]));
    const own = linearise(owns[i], grid.kinds, variances)?.slopes;
    if (!own) throw new NoAnswerError("ADDITIVE cannot price these quotes, so it has no vegas. Try another model.");
    slopes.push(own);
    rows.push(compressRows(own, new Array<number>(own.length).fill(1), 0));
  }

  const solve = smoother(freedomsOf(grid, slices, weights), rows);
  const responses: FitResponse[] = [];
  for (const shift of shifts) {
    yield { fraction: (1 + responses.length / shifts.length) / 2, label: LABEL };
    const wanted = owns.map(({ market, targets }) =>
      Float64Array.from(targets, ({ quote }) => shift(market, quote.strike) / quote.impliedVol),
    );
    const { scaling, forces } = scalePeriods(weights, slopes, wanted);
    const change = mapBlocks(solve(sumsOfLater(forces)), (correction, i, j) => scaling[i][j] + correction);
    const rates = mapBlocks(change, (one, i, j) => one && Math.abs(one) / weights[i][j]);
    const weightsAt = (size: number): Blocks => mapBlocks(weights, (weight, i, j) => weight + size * change[i][j]);
    responses.push({
      at: (size) => ({ ...model, values: exactValues(grid, values, weightsAt(size)) }),
      reach: LARGEST_CHANGE / Math.max(...rates.map((block) => Math.max(...block))),
    });
  }
  return responses;
}
