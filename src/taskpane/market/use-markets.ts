import { useEffect, useMemo, useState } from "react";
import type { Refusal } from "../../engine/services/errors";
import { marketOf, move, parseMarket } from "../../engine/services/markets";
import { attempt, listedOptions } from "../../engine/services/trades";
import type { CalibrationState } from "../chain/use-calibration";
import type { Chain } from "../chain/use-chain";
import type { TypedOptions } from "../components/option-field";
import { useSteady } from "../components/use-steady";
import { toTheEnd } from "../jobs/to-the-end";
import { type JobControls, useJob } from "../jobs/use-job";
import type { ChosenSource } from "../source/use-source";
import type { Workbook } from "../workbook";
import { exampleMarket } from "./example-market";
import type { MarketSource, PaneMarket } from "./pane-market";
import { readSavedMarkets } from "./saved-markets";
import { firstTyped, typedMarket, typedNumber } from "./typed-market";

/** A saved market's key is its defined name, which none of these can be. */
export const [LOADED, TYPED, EXAMPLE] = ["loaded chain", "typed market", "example market"];
/** The pages that show a market. */
const PRICING_PAGES = ["Price", "Surface", "Scenarios"];

export interface Markets {
  readonly choices: readonly (readonly [key: string, name: string])[];
  readonly key: string;
  readonly onKey: (key: string) => void;
  readonly typed: TypedOptions;
  readonly onTyped: (typed: TypedOptions) => void;
  /** As typed. Empty for the market's own. */
  readonly spot: string;
  readonly onSpot: (spot: string) => void;
  /** Reads a chain, from the file or else the selection, and calibrates to it. */
  readonly onChain: (file?: File) => void;
  readonly savedJob: JobControls;
  readonly source: MarketSource | undefined;
  readonly market: PaneMarket | undefined;
  readonly problem: string | undefined;
}

interface Inputs {
  readonly workbook: Workbook;
  readonly page: string;
  readonly quotes: ChosenSource;
  readonly chain: Chain;
  readonly calibration: CalibrationState;
}

const readSaved = toTheEnd(readSavedMarkets);
const isRefusal = (value: object | undefined): value is Refusal => value !== undefined && "message" in value;

/** They are read again whenever they may have changed: on another page, or in the workbook. */
function useSaved(workbook: Workbook, page: string): { job: JobControls; saved: MarketSource[] | undefined } {
  const visit = useMemo(() => (PRICING_PAGES.includes(page) ? { workbook } : undefined), [workbook, page]);
  const job = useJob(readSaved, visit);
  useEffect(() => {
    window.addEventListener("focus", job.retry);
    return () => window.removeEventListener("focus", job.retry);
  }, []);
  return { job, saved: useSteady(job.state.status === "failed" ? [] : job.last?.result) };
}

/** The market of the model in view under Quotes, while it is that of the chain as it stands. */
function useLoaded({ quotes, chain: { market: chain }, calibration }: Inputs): MarketSource | Refusal | undefined {
  const { comparison, isOutOfDate, job } = calibration;
  const isCurrent = quotes.loading.state.status !== "running" && !isOutOfDate;
  const fit = isCurrent && job.state.status !== "running" ? calibration.fit : undefined;
  return useMemo(() => {
    if (!fit || !chain || !comparison) return undefined;
    return attempt(() => {
      const compared = comparison.fits.map(({ name, calibration }) => ({ name, text: marketOf(calibration, chain) }));
      const { text } = compared[comparison.fits.indexOf(fit)];
      return { name: `${fit.name} on ${quotes.source?.name}`, text, listed: listedOptions(chain), compared };
    });
  }, [fit, chain, comparison]);
}

/** Gives a function that loads a chain, which is then calibrated as soon as it can be. */
function useCalibrateOnLoad({ quotes, calibration: { calibrate } }: Inputs): (file?: File) => void {
  const [isWaiting, setWaiting] = useState(false);
  const { status } = quotes.loading.state;
  useEffect(() => {
    if (!isWaiting || status === "running" || (status === "done" && !calibrate)) return;
    setWaiting(false);
    if (status === "done") calibrate?.();
  });
  return (file) => {
    quotes.onChoose(file);
    setWaiting(true);
  };
}

function paneMarket(source: MarketSource, typedSpot: string): PaneMarket {
  const spot = typedSpot.trim() === "" ? undefined : typedNumber("spot", typedSpot);
  const text = spot === undefined ? source.text : move(source.text, { spot });
  return { source, spot, text, parsed: parseMarket(text) };
}

/** The markets that there are, and the one that is chosen. A chain that has just been loaded takes over. */
export function useMarkets(inputs: Inputs): Markets {
  const { workbook, page, quotes } = inputs;
  const [choice, setChoice] = useState({ key: "", spot: "", quotes: quotes.source });
  const [typed, onTyped] = useState(firstTyped);
  const choose = (key: string): void => setChoice({ key, spot: "", quotes: quotes.source });
  if (choice.quotes !== quotes.source) choose(LOADED);

  const { job: savedJob, saved } = useSaved(workbook, page);
  const loaded = useLoaded(inputs);
  const loadChain = useCalibrateOnLoad(inputs);
  const loadedName = loaded && !isRefusal(loaded) ? loaded.name : (quotes.source?.name ?? "A new chain");
  const choices = [
    ...(quotes.source || choice.key === LOADED ? [[LOADED, loadedName] as const] : []),
    ...(saved ?? []).map(({ name, definedName }) => [definedName!, `${name} (saved)`] as const),
    [EXAMPLE, "Synthetic example"] as const,
    [TYPED, "Type a market…"] as const,
  ];
  const [key] = choices.find(([key]) => key === choice.key) ?? choices[0];

  const isExample = key === EXAMPLE && saved !== undefined;
  const example = useMemo(() => (isExample ? exampleMarket() : undefined), [isExample]);
  const found = useMemo(() => {
    if (key === EXAMPLE) return example;
    if (key === TYPED) return attempt(() => typedMarket(typed));
    const own = key === LOADED ? loaded : saved?.find(({ definedName }) => definedName === key);
    if (!own || isRefusal(own)) return own;
    // A calibration that has been saved is both: it has a name, and its quotes are at hand.
    const twin = [loaded, ...(saved ?? [])].find(
      (other) => other !== own && other && "text" in other && other.text === own.text,
    );
    return { ...(twin as MarketSource | undefined), ...own };
  }, [key, example, typed, loaded, saved]);
  const source = isRefusal(found) ? undefined : found;
  const market = useMemo(() => source && attempt(() => paneMarket(source, choice.spot)), [source, choice.spot]);

  return {
    choices,
    key,
    onKey: choose,
    typed,
    onTyped,
    spot: choice.spot,
    onSpot: (spot) => setChoice({ ...choice, key, spot }),
    onChain(file) {
      choose(LOADED);
      loadChain(file);
    },
    savedJob,
    source,
    market: isRefusal(market) ? undefined : market,
    problem: [found, market].find(isRefusal)?.message,
  };
}
