import { type ReactElement, useMemo } from "react";
import { InputError } from "../../engine/services/errors";
import type { Levels, MarketPair, ProfitSplit } from "../../engine/services/market-changes";
import { parseMarket } from "../../engine/services/markets";
import { type Column, DataTable } from "../components/data-table";
import { Hint } from "../components/text";
import { capitalised, decimals, level, percent } from "../format";
import { cancellable } from "../jobs/cancellable";
import { inWorker } from "../jobs/in-worker";
import { JobStatus } from "../jobs/job-status";
import { type Start, useJob } from "../jobs/use-job";
import { money } from "../market/figures";
import { readNamedText } from "../market/saved-markets";
import { useSharedWork } from "../shared-work";
import { tenorsOf } from "../surface/axes";
import type { Workbook } from "../workbook";
import { DefinedNames, runName } from "./defined-names";

interface Props {
  readonly workbook: Workbook;
  readonly prefix: string;
  /** The numbers of two runs. */
  readonly from: number;
  readonly to: number;
}

interface Changes {
  readonly markets: MarketPair;
  readonly tenors: readonly string[];
  readonly levels: readonly Levels[];
}

const [marketLevels, splitProfit] = [inWorker("marketLevels"), inWorker("splitProfit")];
const CAUSES: readonly (keyof ProfitSplit)[] = ["spot", "time", "volatility", "rest", "total"];

const findChanges: Start<Props, Changes> = ({ workbook, prefix, from, to }, onProgress) =>
  cancellable(async ({ step }) => {
    const names = new DefinedNames(await workbook.names());
    async function marketOf(run: number): Promise<string> {
      const text = await readNamedText(workbook, names, runName(prefix, run, "Market"));
      if (!text) throw new InputError(`Run ${run} has no market on its sheet, so there is nothing to compare.`);
      return text;
    }
    const markets = { before: await marketOf(from), after: await marketOf(to) };
    const tenors = tenorsOf(parseMarket(markets.after));
    return { markets, tenors, levels: await step(() => marketLevels({ ...markets, tenors }, onProgress)) };
  });

/** To two places, with its sign. */
function signed(change: number): string {
  const shown = Math.round(100 * change) / 100 + 0;
  return `${shown > 0 ? "+" : ""}${decimals(shown, 2)}`;
}

function LevelsView({ tenors, levels: [before, after] }: Changes): ReactElement {
  const cell = (now: string, change: string): ReactElement => (
    <>
      {now}
      <Hint>{change}</Hint>
    </>
  );
  const inPoints = (title: string, key: "vol" | "riskReversal"): Column<number> => ({
    title,
    cell: (i) => cell(percent(after.tenors[i][key]), signed(100 * (after.tenors[i][key] - before.tenors[i][key]))),
  });
  const columns: Column<number>[] = [
    { title: "Tenor", cell: (i) => tenors[i], isText: true },
    {
      title: "Forward",
      cell: (i) => cell(level(after.tenors[i].forward), signed(after.tenors[i].forward - before.tenors[i].forward)),
    },
    inPoints("Volatility", "vol"),
    inPoints("Risk reversal", "riskReversal"),
  ];
  return (
    <>
      <span>
        Spot {level(after.spot)}, {signed(100 * (after.spot / before.spot - 1))}%
      </span>
      <DataTable label="Changes by tenor" columns={columns} items={[...tenors.keys()]} />
      <Hint>Each change stands under its figure. Volatility is at the forward, and the risk reversal at 25 delta.</Hint>
    </>
  );
}

/** How the market moved between two runs, and what that did to the book. */
export function ChangesView({ workbook, prefix, from, to }: Props): ReactElement {
  const book = useSharedWork().book.source;
  const changes = useJob(
    findChanges,
    useMemo(() => ({ workbook, prefix, from, to }), [workbook, prefix, from, to]),
  );
  const markets = changes.result?.markets;
  const profit = useJob(
    splitProfit,
    useMemo(() => markets && book && { ...markets, book: book.grid }, [markets, book]),
  );
  const split = profit.result;
  return (
    <>
      <JobStatus job={changes} label="Comparing" />
      {changes.result && <LevelsView {...changes.result} />}
      <JobStatus job={profit} label="Revaluing the book" />
      {split && (
        <DataTable
          label="Profit by cause"
          items={CAUSES}
          columns={[
            { title: "Cause", cell: capitalised, isText: true },
            { title: "Profit", cell: (cause) => money(split[cause]) },
          ]}
        />
      )}
      {markets && (
        <Hint>
          {book
            ? `${book.name}, as if held throughout. The causes are applied in this order, and the rest is rates and dividends.`
            : "Load a book under Risk to see its profit by cause."}
        </Hint>
      )}
    </>
  );
}
