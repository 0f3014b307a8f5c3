import { useMemo, useState } from "react";
import { rankParameters } from "../../engine/services/books";
import { spellOptions } from "../../engine/services/cells";
import { spellExclusions } from "../../engine/services/chains";
import { parseModel } from "../../engine/services/models";
import type { TypedOptions } from "../components/option-fields";
import { useSteady } from "../components/use-steady";
import { isModelOf } from "../desk/logged-model";
import type { DeskCalibration } from "../desk/read-desk";
import type { Run } from "../desk/saved-calibration";
import { useDesk } from "../desk/use-desk";
import { familyName } from "../format";
import { type JobControls, useJob } from "../jobs/use-job";
import { useWriting, type Writing } from "../jobs/use-writing";
import { LOADED } from "../market/use-markets";
import { type SharedWork, useSharedWork } from "../shared-work";
import { type ChosenSource, useSource } from "../source/use-source";
import type { Workbook } from "../workbook";
import { type HedgeResult, hedgeSheet } from "./hedge-sheet";
import { type HedgeSetup, type LoadedBasis, optionsOf, runHedge } from "./run-hedge";

export interface HedgeState {
  readonly book: ChosenSource;
  readonly hedges: ChosenSource;
  readonly chain: ChosenSource;
  readonly deskJob: JobControls;
  readonly calibrations: readonly DeskCalibration[] | undefined;
  readonly calibration: DeskCalibration | undefined;
  /** The calibration under Quotes, unless it is saved. It is the chosen one while `calibration` is undefined. */
  readonly loaded: LoadedBasis | undefined;
  readonly needsFile: boolean;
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

/** In place of a saved calibration's name, which cannot be empty. */
export const UNSAVED = "";

function useLoadedBasis({
  chain: { setup, leftOut },
  calibration: { fit, isOutOfDate },
}: SharedWork): LoadedBasis | undefined {
  return useMemo(() => {
    if (!fit || isOutOfDate || !setup.source) return undefined;
    const { model, valuationDate } = fit.calibration;
    const run = { asked: fit.name, valuationDate, options: { ...setup.options, exclude: spellExclusions(leftOut) } };
    return { name: familyName(model), model, run, chain: setup.source };
  }, [fit, isOutOfDate, setup, leftOut]);
}

export function useHedge(workbook: Workbook, isShown: boolean): HedgeState {
  const work = useSharedWork();
  const { book, markets } = work;
  const [hedges, chain] = [useSource(workbook), useSource(workbook)];
  const [chosen, onCalibration] = useState<string>();
  const [options, onOptions] = useState<TypedOptions>({});
  const [asked, setAsked] = useState<HedgeSetup>();

  const deskJob = useDesk(workbook, isShown);
  const calibrations = deskJob.state.status === "failed" ? undefined : deskJob.last?.result.calibrations;
  const inView = useLoadedBasis(work);
  const isInView = (run: Run | undefined): boolean => !!run && !!inView && isModelOf(run, inView.model);
  const twin = calibrations?.find(({ runs }) => runs.some(isInView));
  const loaded = twin ? undefined : inView;
  // Until one is chosen here, the calibration is that of the market on the other pages.
  const shared = markets.key === LOADED ? (twin?.name ?? UNSAVED) : markets.source?.name;
  const isUnsaved = loaded !== undefined && ((chosen ?? shared) === UNSAVED || calibrations?.length === 0);
  const named = calibrations?.find(({ name }) => name === (chosen ?? shared)) ?? calibrations?.[0];
  const calibration = useSteady(isUnsaved ? undefined : named);
  const fileAtHand =
    calibration?.current?.source.kind === "file" && isInView(calibration.current) ? inView?.chain : undefined;
  const quotes = chain.source ?? fileAtHand;
  const saved = useMemo(() => {
    const run = calibration?.current;
    return run && { name: calibration.name, prefix: calibration.prefix, run, chain: quotes };
  }, [calibration, quotes]);
  const basis = isUnsaved ? loaded : saved;

  // A range that was chosen but not read must not pass for none.
  const areRead = [hedges, chain].every(({ loading }) => ["idle", "done"].includes(loading.state.status));
  const setup = useMemo(
    (): HedgeSetup | undefined =>
      basis && book.source && areRead
        ? { workbook, basis, options, book: book.source, hedges: hedges.source }
        : undefined,
    [workbook, basis, options, book.source, hedges.source, areRead],
  );
  const job = useJob(runHedge, asked === setup ? setup : undefined);

  const result = useMemo((): HedgeResult | undefined => {
    if (!job.result || !setup) return undefined;
    const family = familyName(job.result.model);
    const runs = (calibration?.runs ?? [])
      .filter(({ model, modelHash }) => !modelHash && familyName(model) === family)
      .map(({ model }) => parseModel(model));
    return {
      hedge: job.result,
      ranking: rankParameters(job.result.risks, runs),
      runs: runs.length,
      calibration: setup.basis.name,
      valuationDate: setup.basis.run.valuationDate,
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
    loaded,
    needsFile: calibration?.current?.source.kind === "file" && !fileAtHand,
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
