import { yearsBetween } from "../../../core/calendar";
import { groupBy } from "../../../core/group-by";
import type { Steps } from "../../../core/steps";
import type { ListedQuote } from "../../../quotes/listing";
import type { Cell } from "../../cells/cells";
import { readNumberColumns } from "../../cells/number-columns";
import type { DecimalMark } from "../../cells/number-text";
import { readShare, type Share } from "../../cells/read-share";
import { cellAt, isFilled } from "../../cells/rows";
import type { ChainOptions } from "../chain-options";
import { DECIMAL_REMEDY } from "../list-quotes";
import type { Scan } from "../scan-chain";
import { percent, type Remarks } from "./read-vols";
import type { StatedTerms } from "./stated-terms";
import type { ExpiryTerms } from "./vol-forwards";
import type { Term } from "./vol-words";

export interface TermSources {
  readonly scan: Scan;
  /** One for each of the scan's. */
  readonly quotes: readonly ListedQuote[];
  readonly stated: StatedTerms;
  readonly valuationDate: number;
  readonly mark: DecimalMark | undefined;
  readonly areVolsPercent: boolean;
  /** The column of spots gives each expiry's forward. */
  readonly listsForwards: boolean;
}

/** Few currencies pay more than this, and few tables in percent stay below it. */
const HIGHEST_FRACTION = 0.2;

/** Rates and yields share a unit. Their size tells it, and failing that a % in their labels. */
function rateScale(
  shares: readonly (Share | undefined)[],
  labels: string,
  areVolsPercent: boolean,
  isColumn: boolean,
  remarks: Remarks,
): number {
  const largest = shares.reduce(
    (most, share) => (share && !share.isPercent ? Math.max(most, Math.abs(share.value)) : most),
    0,
  );
  const isLarge = largest > HIGHEST_FRACTION;
  const isMarked = /%|pct|percent/i.test(labels);
  const arePercent = isLarge || (isMarked && areVolsPercent);
  // A single cell is often formatted as a percentage, beside volatilities that are not.
  if (largest > 0 && largest <= 1 && arePercent !== areVolsPercent && (arePercent || isColumn)) {
    const reading = percent(arePercent ? largest / 100 : largest);
    remarks.warnings.push(
      `The sheet's rate or yield of ${largest} is read as ${reading}; if that is wrong, write it with a % sign or give the options rate and dividend.`,
    );
  }
  return arePercent ? 100 : 1;
}

/** What columns, or failing them captions, state for each expiry that lies ahead. */
export function* expiryTerms(sources: TermSources, options: ChainOptions, remarks: Remarks): Steps<ExpiryTerms[]> {
  const { scan, quotes, stated, valuationDate, mark, areVolsPercent, listsForwards } = sources;
  const ahead = [...quotes.keys()].filter((i) => !quotes[i].fault && (quotes[i].expiry ?? 0) > valuationDate);
  const groups = [...groupBy(ahead, (i) => quotes[i].expiry ?? 0)].sort(([a], [b]) => a - b);
  const { layout } = scan.quotes[0];
  const column = (term: Term): (Cell | undefined)[] => {
    const cells = groups.map(([, rows]) => rows.map((i) => cellAt(scan.quotes[i].cells, scan.quotes[i].layout[term])));
    // A 0 may be a blank, so it counts only where the column holds nothing else.
    const filled = cells.map((some) => some.find(isFilled));
    if (filled.some(isFilled)) return filled;
    const isShared = term === "rate" || term === "dividend" || groups.length === 1;
    return cells.map(([first]) => (isShared ? (stated[term]?.cell ?? first) : undefined));
  };
  const { forward } = yield* readNumberColumns({ forward: column("forward") }, DECIMAL_REMEDY, mark);
  const [rates, yields] = (["rate", "dividend"] as const).map((term) =>
    options[term] === undefined ? column(term).map(readShare) : [],
  );
  const labels = (["rate", "dividend"] as const).map((term) => scan.headers[layout[term] ?? -1] ?? stated[term]?.label);
  const scale = rateScale(
    [...rates, ...yields],
    labels.join(),
    areVolsPercent,
    (layout.rate ?? layout.dividend) !== undefined,
    remarks,
  );
  const fraction = (share: Share | undefined): number | undefined =>
    share && share.value / (share.isPercent ? 100 : scale);
  const discounts = column("discount").map((cell) => readShare(cell)?.value);
  return groups.map(([expiry, [first]], i) => ({
    expiry,
    years: yearsBetween(valuationDate, expiry),
    forward: forward[i] || (listsForwards ? quotes[first].spot : undefined),
    rate: fraction(rates[i]),
    dividend: fraction(yields[i]),
    discount: discounts[i] || undefined,
  }));
}
