import { useMemo, useState } from "react";
import {
  type ChainRequest,
  DEFAULT_SETTINGS,
  type Exclusion,
  type OptionChain,
  type Recognition,
  spellExclusions,
} from "../../engine/services/chains";
import { startJob } from "../../worker/start-job";
import type { OptionProps, TypedOptions } from "../components/option-fields";
import { type JobControls, type Start, TYPING_MILLISECONDS, useJob } from "../jobs/use-job";
import type { Source } from "../source/load-source";
import { type LeftOutProps, toggled } from "./left-out";
import { requestOf } from "./request-of";

/** What the user has said about a chain. It is replaced whole, so results can be tied to it. */
export interface Setup {
  readonly source: Source | undefined;
  /** Every chain option but `exclude`, and the valuation date. */
  readonly options: TypedOptions;
}

export interface Chain extends OptionProps, LeftOutProps {
  readonly setup: Setup;
  /** Recognising the chain and then filtering it. */
  readonly job: JobControls;
  /** The latest for this source, kept while a correction is being tried. */
  readonly recognition: Recognition | undefined;
  /** Why the chain cannot be read as it is. */
  readonly problem: string | undefined;
  /** Never stale. */
  readonly market: OptionChain | undefined;
  /** The market, or the one before while it is worked out again. */
  readonly marketToShow: OptionChain | undefined;
}

const recognise: Start<ChainRequest, Recognition> = (request, onProgress) => startJob("recognise", request, onProgress);
const readMarket: Start<ChainRequest, OptionChain> = (request, onProgress) => startJob("market", request, onProgress);

function only(options: TypedOptions, isWanted: (key: string) => boolean): TypedOptions {
  return Object.fromEntries(Object.entries(options).filter(([key]) => isWanted(key)));
}

/** The rate and the yield are not among these, since a table of volatilities cannot be read without them. */
const OF_THE_FORWARDS = ["cashDividends", "exercise", "underlyingType"];

/** Most thresholds suit the next chain too. A date, a spot, a strike or a column would be silently wrong there. */
const suitsAnyChain = (key: string): boolean => key in DEFAULT_SETTINGS && key !== "minStrike" && key !== "maxStrike";

/** A source with the user's options, and the market that follows from them. */
export function useChain(source: Source | undefined): Chain {
  const [setup, setSetup] = useState<Setup>({ source, options: {} });
  const [leftOut, setLeftOut] = useState<readonly Exclusion[]>([]);
  // For a user who goes back to an earlier source.
  const [left] = useState(() => new WeakMap<Source, { setup: Setup; leftOut: readonly Exclusion[] }>());
  if (setup.source !== source) {
    if (setup.source) left.set(setup.source, { setup, leftOut });
    const before = source && left.get(source);
    setSetup(before?.setup ?? { source, options: only(setup.options, suitsAnyChain) });
    setLeftOut(before?.leftOut ?? []);
  }

  // Kept as text, so that a change of threshold does not have the chain recognised again.
  const hints = JSON.stringify(
    only(setup.options, (key) => !(key in DEFAULT_SETTINGS) && !OF_THE_FORWARDS.includes(key)),
  );
  const reading = useMemo(() => source && requestOf(source, JSON.parse(hints)), [source, hints]);
  const request = useMemo(
    () => source && requestOf(source, { ...setup.options, exclude: spellExclusions(leftOut) }),
    [source, setup, leftOut],
  );

  const recognising = useJob(recognise, reading, TYPING_MILLISECONDS);
  const isReadable = recognising.result !== undefined && recognising.result.problem === undefined;
  const filtering = useJob(readMarket, isReadable ? request : undefined, TYPING_MILLISECONDS);
  const job = isReadable ? filtering : recognising;
  const ofThisSource = <Result>(last: { input: ChainRequest; result: Result } | undefined): Result | undefined =>
    last?.input.chain === source?.grid ? last?.result : undefined;
  const marketToShow = job.state.status === "running" ? ofThisSource(filtering.last) : filtering.result;

  return {
    setup,
    job,
    recognition: ofThisSource(recognising.last),
    problem: recognising.result?.problem,
    market: filtering.result,
    marketToShow,
    options: setup.options,
    onOptions: (options) => setSetup({ source, options }),
    leftOut,
    onToggle: (item) => setLeftOut(toggled(leftOut, item, marketToShow?.contracts ?? [])),
  };
}
