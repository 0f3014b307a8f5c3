import { useMemo, useState } from "react";
import type { BookVarRequest, ScenariosRequest } from "../../engine/services/book-values";
import { check } from "../../engine/services/errors";
import type { TypedOptions } from "../components/option-field";
import { inWorker } from "../jobs/in-worker";
import { type Job, type Start, TYPING_MILLISECONDS, useJob } from "../jobs/use-job";
import type { PaneMarket } from "../market/pane-market";
import { typedNumber } from "../market/typed-market";
import type { ReturnsModel } from "../shared-work";
import type { Source } from "../source/load-source";
import type { JobInput, JobResult } from "../../worker/jobs";

export const FIRST_SETTINGS = { spotStep: "5%", volStep: "20%", days: "0", confidence: "99%", horizon: "1" };

const SPOT_STEPS = [-4, -3, -2, -1, 0, 1, 2, 3, 4];
const VOL_STEPS = [-1, 0, 1, 2, 3];

type BookRequest = JobInput<"book">;
type Typed<Request, Key extends keyof typeof FIRST_SETTINGS> = Request & Readonly<Record<Key, string>>;
type GridInput = Typed<BookRequest, "spotStep" | "volStep" | "days">;
type VarInput = Typed<BookRequest & ReturnsModel, "confidence" | "horizon">;

/** A field that asks for a percentage takes 5 as 5%. */
const typedPercent = (name: string, text: string): number => typedNumber(name, text.includes("%") ? text : `${text}%`);

export function scenariosOf({ book, market, spotStep, volStep, days }: GridInput): ScenariosRequest {
  const [spot, vol] = [typedPercent("Spot step", spotStep), typedPercent("Volatility step", volStep)];
  check(spot > 0 && spot < 0.25, "Spot step", spotStep, "give more than 0% and less than 25%");
  check(vol > 0 && vol < 1, "Volatility step", volStep, "give more than 0% and less than 100%");
  const times = (step: number) => (count: number) => Number((count * step).toPrecision(12));
  return {
    book,
    market,
    spotMoves: SPOT_STEPS.map(times(spot)),
    volMoves: VOL_STEPS.map(times(vol)),
    days: typedNumber("Days", days),
  };
}

export function varOf({ book, market, model, periodsPerYear, confidence: typed, horizon }: VarInput): BookVarRequest {
  const given = typedNumber("Confidence", typed);
  const [confidence, periods] = [given > 1 ? given / 100 : given, typedNumber("Horizon", horizon)];
  check(confidence >= 0.5 && confidence < 1, "Confidence", typed, "give at least 50% and less than 100%");
  check(periods > 0, "Horizon", horizon, "give a number above 0");
  return { book, market, model, confidence, years: periods / periodsPerYear };
}

const [valueBook, scenarios, bookVar] = [inWorker("book"), inWorker("scenarios"), inWorker("bookVar")];
const findGrid: Start<GridInput, JobResult<"scenarios">> = (input, report) => scenarios(scenariosOf(input), report);
const findVar: Start<VarInput, JobResult<"bookVar">> = (input, report) => bookVar(varOf(input), report);

export interface RiskState {
  readonly options: TypedOptions;
  readonly onOptions: (options: TypedOptions) => void;
  readonly valued: Job<BookRequest, JobResult<"book">>;
  /** True once every position has a value. Scenarios and VaR wait for that. */
  readonly isWhole: boolean;
  readonly grid: Job<GridInput, JobResult<"scenarios">>;
  readonly valueAtRisk: Job<VarInput, JobResult<"bookVar">>;
}

/** BOOK, SCENARIOS and BOOKVAR, kept up to date. */
export function useRisk(
  market: PaneMarket | undefined,
  book: Source | undefined,
  model: ReturnsModel | undefined,
): RiskState {
  const [options, onOptions] = useState<TypedOptions>({});
  const [spotStep, volStep, days, confidence, horizon] = Object.entries(FIRST_SETTINGS).map(
    ([key, first]) => options[key]?.trim() || first,
  );
  const request = useMemo(() => market && book && { book: book.grid, market: market.text }, [market?.text, book]);
  const valued = useJob(valueBook, request, TYPING_MILLISECONDS);
  const whole = typeof valued.result?.total.value === "number" ? request : undefined;
  const gridInput = useMemo(() => whole && { ...whole, spotStep, volStep, days }, [whole, spotStep, volStep, days]);
  const varInput = useMemo(
    () => whole && model && { ...whole, ...model, confidence, horizon },
    [whole, model, confidence, horizon],
  );
  return {
    options,
    onOptions,
    valued,
    isWhole: whole !== undefined,
    grid: useJob(findGrid, gridInput, TYPING_MILLISECONDS),
    valueAtRisk: useJob(findVar, varInput, TYPING_MILLISECONDS),
  };
}
