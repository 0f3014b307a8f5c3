import { chainRequest } from "../cells-in";
import { jobResult } from "../cells-out";
import { rememberedJob } from "../remembered-job";
import { modelCellsIn } from "../single-values";

/**
 * Calibrates a model to a pasted option chain, and gives its text, its parameters and the errors of the fit.
 * @customfunction CALIBRATE
 * @param model A model's name, such as "HESTON". Parameters that you give are held fixed: "ATS(alpha=0)".
 * @param chain The chain as pasted, with its title and header rows.
 * @param [valuationDate] The day of the quotes. Leave it out where the chain states it.
 * @param [options] Text such as "objective=vol, maxDays=365", or names and values in two columns.
 * @cancelable
 */
export function calibrate(
  model: unknown[][],
  chain: unknown[][],
  valuationDate?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return jobResult(invocation!, () =>
    rememberedJob("calibrationTable", {
      model: modelCellsIn(model),
      ...chainRequest(chain, valuationDate, options),
    }),
  );
}
