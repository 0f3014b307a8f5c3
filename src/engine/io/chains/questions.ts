import { InputError } from "../../core/errors";
import { stage, type Steps } from "../../core/steps";
import type { Cell } from "../cells/cells";
import type { ChainOptions } from "./chain-options";

/** What the user adds to the cells. */
export interface Answers {
  readonly date: Cell;
  readonly options: ChainOptions;
}

/** One thing that the cells leave open. */
export interface Gap {
  /** Follows "The chain leaves open", as in "which underlying (SPX, VIX)". */
  readonly what: string;
  /** As in "underlying=SPX", or "spot=?" where no value can be suggested. Undefined for the valuation date. */
  readonly option?: string;
  /** Any answer that lets the reading go on. It serves only to find the other gaps. */
  readonly trial: Partial<Answers>;
}

/** A refusal that an answer lifts. Its own message is used where nothing else is missing. */
export class Question extends InputError {
  readonly gaps: readonly Gap[];

  constructor(message: string, ...gaps: Gap[]) {
    super(message);
    this.gaps = gaps;
  }
}

const MOST_ROUNDS = 8;

export function optionGap(what: string, option: string, options: ChainOptions): Gap {
  return { what, option, trial: { options } };
}

export const DATE_ORDER_GAP = optionGap("whether days (dmy) or months (mdy) come first", "dateOrder=?", {
  dateOrder: "dmy",
});

export function dateGap(date: number): Gap {
  return { what: "the day of its quotes", trial: { date } };
}

/** A question whose message names its gaps and gives the options to paste. */
export function askFor(...gaps: Gap[]): Question {
  const options = gaps.flatMap(({ option }) => option ?? []).join(", ");
  const remedies = [
    ...(gaps.some(({ option }) => !option) ? ["valuationDate"] : []),
    ...(options ? [`the options "${options}"${options.includes("?") ? ", with a value for each ?" : ""}`] : []),
  ];
  const open = gaps.map(({ what }) => what).join("; ");
  return new Question(`The chain leaves open: ${open}. Give ${remedies.join(" and ")}.`, ...gaps);
}

/**
 * Reads with the user's answers. Where that meets a question, it reads on with trial answers, so that one message
 * names all that is missing. `laterGaps` are those that the steps after the reading would meet.
 */
export function* askingOnce<Result>(
  read: (answers: Answers, isTrial: boolean) => Steps<Result>,
  given: Answers,
  laterGaps: (result: Result, answers: Answers) => Gap[],
): Steps<Result> {
  const asked: Question[] = [];
  const gaps: Gap[] = [];
  let answers = given;
  while (asked.length < MOST_ROUNDS) {
    try {
      const isTrial = asked.length > 0;
      const result = yield* stage(read(answers, isTrial), isTrial ? 1 : 0, 1);
      if (!isTrial) return result;
      gaps.push(...laterGaps(result, answers));
      break;
    } catch (error) {
      if (!(error instanceof InputError) || (asked.length === 0 && !(error instanceof Question))) throw error;
      // Any other refusal may be the fault of a trial answer.
      if (!(error instanceof Question) || error.gaps.some(({ what }) => gaps.some((gap) => gap.what === what))) break;
      asked.push(error);
      gaps.push(...error.gaps);
      for (const { trial } of error.gaps) {
        answers = { date: trial.date ?? answers.date, options: { ...answers.options, ...trial.options } };
      }
    }
  }
  throw gaps.length === asked[0].gaps.length ? asked[0] : askFor(...gaps);
}
