import { calibrateSurface } from "../calibration/calibrate";
import type { Calibration } from "../calibration/calibration";
import { stage, type Steps } from "../core/steps";
import type { Cell, Grid } from "../io/cells/cells";
import { readOptions } from "../io/cells/options";
import { CHAIN_OPTIONS, type ChainOptions } from "../io/chains/chain-options";
import { type ChainRequest, readChainWith } from "../io/chains/read-chain";
import { partialModelFromCells } from "../io/models/model-from-cells";
import type { PartialModel } from "../models/model";
import type { OptionChain } from "../quotes/chain";
import { requireQuotes } from "../quotes/require-quotes";

export { calibrateSurface } from "../calibration/calibrate";
export type { Calibration, FitErrors, FittedSlice } from "../calibration/calibration";
export { spreadVols } from "../calibration/spread-vols";
export { hasSpreads, objectiveOf } from "../calibration/targets";
export { atTheMoney, fitPowerLaw, powerLawAt, standardMoneyness } from "../calibration/term-structure";
export { calibrationTable } from "../io/results/calibration-table";

/** The chain that a calibration needs: one with quotes left. */
export function* readQuotes(cells: Grid, date: Cell, options: ChainOptions): Steps<OptionChain> {
  const chain = yield* readChainWith(cells, date, options);
  requireQuotes(chain);
  return chain;
}

/** CALIBRATE. Parameters that are given are held. */
export function* calibrate(held: PartialModel, cells: Grid, date: Cell, options: ChainOptions): Steps<Calibration> {
  const chain = yield* stage(readQuotes(cells, date, options), 0, 0.1);
  return yield* stage(calibrateSurface(held, chain), 0.1, 1);
}

/** The same, with the model and the options as cells. */
export function calibrateCells({
  model,
  chain,
  valuationDate,
  options,
}: ChainRequest & { readonly model: Grid }): Steps<Calibration> {
  return calibrate(partialModelFromCells(model), chain, valuationDate, readOptions(options, CHAIN_OPTIONS));
}
