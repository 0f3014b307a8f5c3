import type { Hedge } from "../../engine/services/books";
import { InputError, quote } from "../../engine/services/errors";
import { missingParameters, parsePartialModel } from "../../engine/services/models";
import type { Progress } from "../../engine/services/steps";
import type { Running } from "../../worker/running";
import { startJob } from "../../worker/start-job";
import { optionRows, requestOf } from "../chain/request-of";
import type { TypedOptions } from "../components/option-fields";
import { findSource } from "../desk/chain-source";
import { readModelOf } from "../desk/logged-model";
import type { Run } from "../desk/saved-calibration";
import { cancellable } from "../jobs/cancellable";
import { loadSource, type Source, type SourceRequest } from "../source/load-source";
import type { Workbook } from "../workbook";

/** All that a hedge depends on. */
export interface HedgeSetup {
  readonly workbook: Workbook;
  readonly book: Source;
  /** Without them, quoted options are chosen. */
  readonly hedges: Source | undefined;
  /** Of the calibration's defined names. */
  readonly prefix: string;
  readonly run: Run;
  /** Without it, the chain is read from where the run found it. */
  readonly chain: Source | undefined;
  readonly options: TypedOptions;
}

/** Of the run's error in price. */
const SAME_FIT = 1e-4;
/** An American chain's premiums settle to a share of the spread, by a path that depends on the start. */
const SAME_AMERICAN_FIT = 0.05;

/** The run's own options, then the page's. The fit holds what the run held, and the buckets follow the book. */
export function optionsOf({ run, options }: HedgeSetup): string[][] {
  const asked = parsePartialModel(run.asked);
  const held = missingParameters(asked).length > 0 ? Object.keys(asked.values) : [];
  const fix = [...held, options.fix ?? ""].filter((name) => name.trim() !== "").join(", ");
  return optionRows({ ...run.options, ...options, buckets: options.buckets?.trim() || "book", fix });
}

async function readChain(
  { workbook, run: { source }, chain }: HedgeSetup,
  load: (cells: SourceRequest) => Promise<Source>,
): Promise<Source> {
  if (chain) return chain;
  if (source.kind === "file") throw new InputError(`${quote("file", source.name)}: open it again, under Quotes.`);
  return load({ workbook, area: await findSource(workbook, source) });
}

export function runHedge(setup: HedgeSetup, onProgress: (progress: Progress) => void): Running<Hedge> {
  const { workbook, book, hedges, prefix, run } = setup;
  return cancellable(async ({ step }) => {
    const chain = await readChain(setup, (cells) => step(() => loadSource(cells, onProgress)));
    const model = await readModelOf(workbook, prefix, run);
    const request = requestOf(chain, run.options);
    // New quotes may have been pasted over the run's. Only its own give its model the same error.
    const surface = await step(() => startJob("market", request));
    const { errors } = await step(() => startJob("calibrateSurface", { model, surface }));
    const { forward } = surface.slices[0];
    const allowed = surface.american
      ? SAME_AMERICAN_FIT * run.rmse + 1e-5 * forward
      : SAME_FIT * run.rmse + 1e-9 * forward;
    if (!(Math.abs(errors.rmse - run.rmse) <= allowed)) {
      throw new InputError(
        `${quote("chain", chain.name)}: these are not the quotes of run ${run.number}. Refresh the calibration, or give its quotes under Quotes.`,
      );
    }
    const options = optionsOf(setup);
    const input = { ...request, options, book: book.grid, hedges: hedges?.grid, model: [[model]] };
    return step(() => startJob("proposeHedge", input, onProgress));
  });
}
