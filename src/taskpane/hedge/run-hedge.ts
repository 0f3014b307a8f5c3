import type { ProposedHedge } from "../../engine/services/books";
import { check, InputError, quote } from "../../engine/services/errors";
import { missingParameters, parsePartialModel } from "../../engine/services/models";
import type { Progress } from "../../engine/services/steps";
import type { Running } from "../../worker/running";
import { startJob } from "../../worker/start-job";
import { optionRows, requestOf } from "../chain/request-of";
import type { TypedOptions } from "../components/option-fields";
import { findSource } from "../desk/chain-source";
import { readModelOf } from "../desk/logged-model";
import type { Run } from "../desk/saved-calibration";
import { cancellable, type Cancellation } from "../jobs/cancellable";
import { typedNumber } from "../market/typed-market";
import { loadSource, type Source } from "../source/load-source";
import type { Workbook } from "../workbook";

/** The calibration in view under Quotes. */
export interface LoadedBasis {
  readonly name: string;
  readonly model: string;
  readonly run: Pick<Run, "asked" | "options" | "valuationDate">;
  readonly chain: Source;
}

interface SavedBasis {
  readonly name: string;
  /** Of the calibration's defined names. */
  readonly prefix: string;
  readonly run: Run;
  /** Without it, the chain is read from where the run found it. */
  readonly chain: Source | undefined;
}

/** All that a hedge depends on. */
export interface HedgeSetup {
  readonly workbook: Workbook;
  readonly book: Source;
  /** Without them, quoted options are chosen. */
  readonly hedges: Source | undefined;
  readonly basis: LoadedBasis | SavedBasis;
  readonly options: TypedOptions;
}

/** Of the run's error in price. */
const SAME_FIT = 1e-4;
/** An American chain's premiums settle to a share of the spread, by a path that depends on the start. */
const SAME_AMERICAN_FIT = 0.05;

/** The run's own options, then the page's. The fit holds what the run held, and the buckets follow the book. */
export function optionsOf({ basis: { run }, options }: HedgeSetup): string[][] {
  const asked = parsePartialModel(run.asked);
  const held = missingParameters(asked).length > 0 ? Object.keys(asked.values) : [];
  const fix = [...held, options.fix ?? ""].filter((name) => name.trim() !== "").join(", ");
  return optionRows({ ...run.options, ...options, buckets: options.buckets?.trim() || "book", fix, lotSize: "" });
}

/** A saved run's model and quotes. */
async function readRun(
  workbook: Workbook,
  { prefix, run, chain: given }: SavedBasis,
  { step }: Cancellation,
  onProgress: (progress: Progress) => void,
): Promise<Pick<LoadedBasis, "model" | "chain">> {
  async function readChain({ source }: Run): Promise<Source> {
    if (source.kind === "file") throw new InputError(`${quote("file", source.name)}: open it again, under Quotes.`);
    const area = await findSource(workbook, source);
    return step(() => loadSource({ workbook, area }, onProgress));
  }
  const chain = given ?? (await readChain(run));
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
  return { model, chain };
}

function lotSizeOf({ lotSize = "" }: TypedOptions): number | undefined {
  if (lotSize.trim() === "") return undefined;
  const size = typedNumber("Lot size", lotSize);
  check(size > 0, "Lot size", lotSize, "give the units of the underlying in one contract, such as 100");
  return size;
}

export function runHedge(setup: HedgeSetup, onProgress: (progress: Progress) => void): Running<ProposedHedge> {
  const { workbook, book, hedges, basis } = setup;
  return cancellable(async (cancellation) => {
    const lotSize = lotSizeOf(setup.options);
    const { model, chain } = "model" in basis ? basis : await readRun(workbook, basis, cancellation, onProgress);
    const request = { ...requestOf(chain, basis.run.options), options: optionsOf(setup) };
    const input = { ...request, book: book.grid, hedges: hedges?.grid, model: [[model]], lotSize };
    return cancellation.step(() => startJob("hedgeInLots", input, onProgress));
  });
}
