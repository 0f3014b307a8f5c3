import { requireQuotes } from "../../engine/services/chains";
import { InputError } from "../../engine/services/errors";
import type { Progress } from "../../engine/services/steps";
import type { Running } from "../../worker/running";
import { startJob } from "../../worker/start-job";
import { surfaceOf } from "../chain/compare-models";
import { requestOf } from "../chain/request-of";
import type { TypedOptions } from "../components/option-fields";
import { cancellable } from "../jobs/cancellable";
import { loadSource, type Source, type SourceRequest } from "../source/load-source";
import type { Workbook } from "../workbook";
import { findSource, sourceOf } from "./chain-source";
import { doubtsAbout } from "./doubts";
import { type NewRun, summaryOf } from "./new-run";
import { carriedOver, nextOptions, withoutExpired } from "./next-options";
import { readDesk, runToRepeat } from "./read-desk";
import type { ChainSource } from "./saved-calibration";
import { noSuchCalibration } from "./settings";

export interface RefreshRequest {
  readonly workbook: Workbook;
  readonly name: string;
  /** The day's date and spot, and any rate, dividend or expiry that has changed. */
  readonly typed: TypedOptions;
  readonly keepsLeftOut: boolean;
  /** In place of the saved cells. */
  readonly from?: File | "selection";
  /** A doubted run that the user has accepted. Its quotes are read again, since the doubt may have led to a paste. */
  readonly accepted?: PreparedRun;
}

export interface PreparedRun {
  readonly run: NewRun;
  readonly cells: Source;
  /** Reasons to ask the user before saving it. */
  readonly doubts: readonly string[];
  readonly notes: readonly string[];
}

const NO_DATE = 'valuationDate=""';

/** Reads the new quotes and calibrates to them as before. It writes nothing, so it can fail or be cancelled at any point. */
export function prepareRefresh(
  { workbook, name, typed, keepsLeftOut, from, accepted }: RefreshRequest,
  onProgress: (progress: Progress) => void,
): Running<PreparedRun> {
  async function locate(saved: ChainSource): Promise<SourceRequest> {
    if (accepted?.run.source.kind === "range")
      return { workbook, area: await findSource(workbook, accepted.run.source) };
    if (from) return { workbook, file: from === "selection" ? undefined : from };
    if (saved.kind === "file") throw new InputError(`The last chain came from ${saved.name}. Open today's file.`);
    return { workbook, area: await findSource(workbook, saved) };
  }

  return cancellable(async ({ step }) => {
    function stage<Result>(
      start: number,
      end: number,
      label: string,
      begin: (onProgress: (progress: Progress) => void) => Running<Result>,
    ): Promise<Result> {
      const report = (fraction: number): void => onProgress({ fraction: start + (end - start) * fraction, label });
      report(0);
      return step(() => begin(({ fraction }) => report(fraction)));
    }

    const saved = (await readDesk(workbook)).find((calibration) => calibration.name === name);
    if (!saved) throw noSuchCalibration(name);
    const before = runToRepeat(saved);
    const place = await locate(before.source);
    const cells = await stage(0, 0.2, "Reading the quotes", (report) => loadSource(place, report));
    if (accepted && JSON.stringify(cells.grid) === JSON.stringify(accepted.cells.grid))
      return { ...accepted, doubts: [] };
    // Cells found by the saved rule keep it, even on a day when the chain is short.
    const rule = accepted?.run.source ?? (from ? undefined : before.source);
    const source = rule?.kind === "range" ? { ...rule, ...cells.area } : await sourceOf(workbook, cells);

    const wanted = nextOptions(before, typed, keepsLeftOut);
    const request = requestOf(cells, wanted);
    const { problem, columns } = await stage(0.2, 0.3, "Reading the quotes", (report) =>
      startJob("recognise", request, report),
    );
    if (problem?.startsWith(NO_DATE))
      throw new InputError(`${NO_DATE}: the chain does not state its date. Type the valuation date.`);
    if (problem) throw new InputError(`${problem} The quotes were read from ${cells.name}.`);
    const market = await stage(0.3, 0.4, "Filtering", (report) => startJob("market", request, report));
    requireQuotes(market);
    const surface = surfaceOf(market);
    const calibration = await stage(0.4, 1, `Calibrating ${before.asked}`, (report) =>
      startJob("calibrateSurface", { model: before.asked, surface }, report),
    );

    const options = withoutExpired(wanted, market.valuationDate);
    const run = { fit: { name: before.asked, calibration }, market, source, options, columns };
    const doubts = doubtsAbout(summaryOf(run, new Date()), before, saved.runs[saved.runs.length - 1]);
    return {
      run,
      cells,
      doubts: doubts.every((doubt) => accepted?.doubts.includes(doubt)) ? [] : doubts,
      notes: carriedOver(options, typed),
    };
  });
}
