import { useMemo, useState } from "react";
import { rankParameters } from "../../engine/services/books";
import { spellOptions } from "../../engine/services/cells";
import { parseModel } from "../../engine/services/models";
import type { TypedOptions } from "../components/option-fields";
import { useSteady } from "../components/use-steady";
import type { DeskCalibration } from "../desk/read-desk";
import { useDesk } from "../desk/use-desk";
import { familyName } from "../format";
import { type JobControls, useJob } from "../jobs/use-job";
import { useWriting, type Writing } from "../jobs/use-writing";
import { useSharedWork } from "../shared-work";
import { type ChosenSource, useSource } from "../source/use-source";
import type { Workbook } from "../workbook";
import { type HedgeResult, hedgeSheet } from "./hedge-sheet";
import { type HedgeSetup, optionsOf, runHedge } from "./run-hedge";

export interface HedgeState {
  readonly book: ChosenSource;
  readonly hedges: ChosenSource;
  readonly chain: ChosenSource;
  readonly deskJob: JobControls;
  readonly calibrations: readonly DeskCalibration[] | undefined;
  readonly calibration: DeskCalibration | undefined;
  readonly onCalibration: (name: string) => void;
  readonly options: TypedOptions;
  readonly onOptions: (options: TypedOptions) => void;
  readonly job: JobControls;
  /** Undefined while something is still to be chosen, or a hedge is running. */
  readonly start: (() => void) | undefined;
  /** Any change of what it depends on removes it. */
  readonly result: HedgeResult | undefined;
  readonly writing: Writing;
  readonly write: (() => void) | undefined;
}

export function useHedge(workbook: Workbook, isShown: boolean): HedgeState {
  const { book } = useSharedWork();
  const [hedges, chain] = [useSource(workbook), useSource(workbook)];
  const [chosen, onCalibration] = useState<string>();
  const [options, onOptions] = useState<TypedOptions>({});
  const [asked, setAsked] = useState<HedgeSetup>();

  const deskJob = useDesk(workbook, isShown);
  const calibrations = deskJob.state.status === "failed" ? undefined : deskJob.last?.result.calibrations;
  const calibration = useSteady(calibrations?.find(({ name }) => name === chosen) ?? calibrations?.[0]);

  // A range that was chosen but not read must not pass for none.
  const areRead = [hedges, chain].every(({ loading }) => ["idle", "done"].includes(loading.state.status));
  const setup = useMemo((): HedgeSetup | undefined => {
    const run = calibration?.current;
    if (!run || !book.source || !areRead) return undefined;
    return {
      workbook,
      prefix: calibration.prefix,
      run,
      options,
      book: book.source,
      hedges: hedges.source,
      chain: chain.source,
    };
  }, [workbook, calibration, options, book.source, hedges.source, chain.source, areRead]);
  const job = useJob(runHedge, asked === setup ? setup : undefined);

  const result = useMemo((): HedgeResult | undefined => {
    if (!job.result || !setup || !calibration) return undefined;
    const family = familyName(setup.run.model);
    const runs = calibration.runs
      .filter(({ model, modelHash }) => !modelHash && familyName(model) === family)
      .map(({ model }) => parseModel(model));
    return {
      hedge: job.result,
      ranking: rankParameters(job.result.risks, runs),
      runs: runs.length,
      calibration: calibration.name,
      valuationDate: setup.run.valuationDate,
      source: setup.book.name,
      options: spellOptions(Object.fromEntries(optionsOf(setup))),
    };
  }, [job.result, setup, calibration]);

  const writing = useWriting(result);
  const write = async (result: HedgeResult): Promise<string> =>
    `Written to the sheet ${await workbook.addSheet(hedgeSheet(result))}.`;
  const canStart = setup && job.state.status !== "running" && deskJob.state.status === "done";
  return {
    book,
    hedges,
    chain,
    deskJob,
    calibrations,
    calibration,
    onCalibration,
    options,
    onOptions,
    job,
    start: canStart ? () => (asked === setup ? job.retry() : setAsked(setup)) : undefined,
    result,
    writing,
    write: result && !writing.isBusy ? () => writing.start(() => write(result)) : undefined,
  };
}
