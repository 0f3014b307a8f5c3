import { grossOf, type Risk, type RiskKind, type RiskLine } from "../books/risk-report";
import { type Aim, cancelInTurn } from "./cancel-in-turn";

/** The risk of a book or of one unit, and what its vega would be if it were all at the money. */
export interface Exposure {
  readonly risks: readonly Risk[];
  readonly fullVega: number;
}

export interface HedgeSolution {
  readonly quantities: readonly number[];
  /** The targets that are left, the largest first, if they are much. */
  readonly unreached: readonly RiskLine[];
}

export type Targets = (line: RiskLine) => boolean;

/** In units of an instrument's own vega, and of the book's. */
const FIRM = { weakest: 0.05, largest: 5 };
/** Options near the money feel a rotation a little, which is no reason to trade them against each other. */
const SKEWED = { weakest: 0.2, largest: 5 };
const FAINT = { weakest: 1e-3, largest: 1 };
/** Of the full vega: an instrument with less is measured against this, so that a worthless one is not bought in bulk. */
const LEAST_SIZE = { unit: 0.1, book: 1e-4 };
/** Of the risks that were to be cancelled. */
const NOTABLE_REST = 0.05;

const ofKind =
  (wanted: RiskKind): Targets =>
  ({ kind }) =>
    kind === wanted;

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** The vega against which a book's or a unit's risks are measured. Never 0. */
export function vegaSizeOf({ risks, fullVega }: Exposure, of: "book" | "unit"): number {
  return Math.max(grossOf(risks, "expiry"), grossOf(risks, "rotation"), LEAST_SIZE[of] * fullVega) || 1;
}

/** The aim of cancelling only the total of the risks. */
function summed({ instruments, book, ...limits }: Aim): Aim {
  const totals = instruments[0].map((_, i) => sum(instruments.map((risks) => risks[i])));
  return { ...limits, instruments: [totals], book: [sum(book)] };
}

/**
 * The quantities that cancel the targets. By default they cancel, as far as the instruments go, the parallel vega, the
 * buckets, the rotation and the vega of each expiry, and only the buckets count as targets.
 */
export function solveHedge(book: Exposure, units: readonly Exposure[], chosen: Targets | undefined): HedgeSolution {
  const [bookSize, unitSizes] = [vegaSizeOf(book, "book"), units.map((unit) => vegaSizeOf(unit, "unit"))];
  const rows = book.risks.map((line, k) => {
    const instruments = units.map(({ risks }, i) => risks[k].value / unitSizes[i]);
    const own = line.value / bookSize;
    // Each parameter has a unit of its own, so its largest figure serves as 1.
    const scale = line.kind === "parameter" ? Math.max(Math.abs(own), ...instruments.map(Math.abs)) || 1 : 1;
    return { line, instruments: instruments.map((risk) => risk / scale), own: own / scale };
  });
  const aim = (targets: Targets, limits: typeof FIRM): Aim => {
    const picked = rows.filter(({ line }) => targets(line));
    return { ...limits, instruments: picked.map(({ instruments }) => instruments), book: picked.map(({ own }) => own) };
  };

  const targets = chosen ?? ofKind("bucket");
  const main = aim(targets, FIRM);
  const aims = chosen
    ? [main, { ...main, weakest: FAINT.weakest }]
    : [summed(main), main, aim(ofKind("rotation"), SKEWED), aim(ofKind("expiry"), FIRM), { ...main, ...FAINT }];
  const amounts = cancelInTurn(aims, units.length);

  const rests = rows
    .filter(({ line }) => targets(line))
    .map(({ line, instruments, own }) => ({
      line,
      before: Math.abs(own),
      after: Math.abs(own + sum(instruments.map((risk, i) => risk * amounts[i]))),
    }))
    .sort((a, b) => b.after - a.after);
  const sumOf = (when: "before" | "after"): number => sum(rests.map((rest) => rest[when]));
  const isSpanned = sumOf("after") <= NOTABLE_REST * Math.max(sumOf("before"), LEAST_SIZE.unit);
  return {
    quantities: amounts.map((amount, i) => (amount * bookSize) / unitSizes[i]),
    unreached: isSpanned ? [] : rests.filter(({ after }) => after > rests[0].after / 4).map(({ line }) => line),
  };
}
