// The slips of a morning's paste that would still calibrate, and so would reach prices unnoticed.
import { counted, day, level, percent, plain } from "../format";
import { SHORTEST_TAIL } from "./fingerprint";
import type { Summary } from "./new-run";
import type { Run } from "./saved-calibration";

const LARGEST_MOVE = 1.25;
const FEWEST_QUOTES = 0.5;
const WORST_FIT = 2;
/** A volatility error this small is a good fit, however much it has grown. */
const SMALL_ERROR = 0.005;

type Doubt = (next: Summary, before: Run) => string | false;

const hasSameQuotes = (next: Summary, before: Run): boolean => next.fingerprint.quotes === before.fingerprint.quotes;
const dayOfSaving = ({ savedAt }: Summary): string => new Date(savedAt).toDateString();

const sameQuotes: Doubt = (next, before) =>
  hasSameQuotes(next, before) &&
  `The quotes are the same as in run ${before.number}, of ${day(before.valuationDate)}. Have the new ones been pasted?`;

const earlierDate: Doubt = (next, before) =>
  next.valuationDate < before.valuationDate &&
  `The valuation date, ${day(next.valuationDate)}, is before that of run ${before.number}, ${day(before.valuationDate)}.`;

const unchangedDate: Doubt = (next, before) =>
  next.valuationDate === before.valuationDate &&
  !hasSameQuotes(next, before) &&
  dayOfSaving(next) !== dayOfSaving(before) &&
  `The quotes have changed since run ${before.number}, but the valuation date is still ${day(next.valuationDate)}.`;

const leftOverRows: Doubt = (next, before) => {
  const same = next.fingerprint.tails.filter((tail, index) => tail === before.fingerprint.tails[index]).length;
  // Within a day, the user may have corrected a few quotes and left the rest.
  if (same === 0 || hasSameQuotes(next, before) || next.valuationDate === before.valuationDate) return false;
  const count = plain(SHORTEST_TAIL * 2 ** (same - 1));
  return `The last ${count} quotes or more are as in run ${before.number}. If a shorter chain was pasted over it, clear the rows left below.`;
};

const otherColumns: Doubt = (next, before) => {
  const lost = before.fingerprint.columns.filter((column) => !next.fingerprint.columns.includes(column));
  const roles = lost.map((column) => column.split(":")[0]).join(", ");
  return lost.length > 0 && `The columns read as ${roles} in run ${before.number} are missing, or have other headers.`;
};

const lostSpot: Doubt = (next, before) =>
  next.spot === null &&
  before.spot !== null &&
  `Run ${before.number} had a spot, and this chain gives none. Type it above.`;

const exerciseOf = ({ isAmerican }: Summary): string => (isAmerican ? "American" : "European");

const otherExercise: Doubt = (next, before) =>
  next.isAmerican !== before.isAmerican &&
  `The quotes are read as ${exerciseOf(next)}, and were read as ${exerciseOf(before)} in run ${before.number}.`;

const otherUnderlying: Doubt = ({ fingerprint: { forward } }, { number, fingerprint }) =>
  Math.abs(Math.log(forward / fingerprint.forward)) > Math.log(LARGEST_MOVE) &&
  `The first forward is ${level(forward)}, and was ${level(fingerprint.forward)} in run ${number}. Is this the same underlying?`;

const fewQuotes: Doubt = (next, before) =>
  next.quotes < FEWEST_QUOTES * before.quotes &&
  `The fit uses only ${counted(next.quotes, "quote")}, against ${plain(before.quotes)} in run ${before.number}.`;

const worseFit: Doubt = (next, before) =>
  next.volRmse > Math.max(WORST_FIT * before.volRmse, SMALL_ERROR) &&
  `The volatility error is ${percent(next.volRmse)}, against ${percent(before.volRmse)} in run ${before.number}.`;

const OF_THE_FIT = [
  sameQuotes,
  earlierDate,
  unchangedDate,
  otherColumns,
  lostSpot,
  otherExercise,
  otherUnderlying,
  fewQuotes,
  worseFit,
];

/** Why the user should look before this run replaces the one in use. The cells last held the chain of `latest`. */
export function doubtsAbout(next: Summary, inUse: Run, latest: Run): string[] {
  const ofTheCells = [leftOverRows, ...(next.valuationDate === latest.valuationDate ? [] : [sameQuotes])];
  const doubts = [...OF_THE_FIT.map((doubt) => doubt(next, inUse)), ...ofTheCells.map((doubt) => doubt(next, latest))];
  return [...new Set(doubts.filter((doubt) => doubt !== false))];
}
