// One figure that cannot be computed must not cost a report all the others.
import { NoAnswerError } from "./errors";
import type { Steps } from "./steps";

function pardon(error: unknown): undefined {
  if (!(error instanceof NoAnswerError)) throw error;
}

export function unlessNoAnswer<Result>(compute: () => Result): Result | undefined {
  try {
    return compute();
  } catch (error) {
    return pardon(error);
  }
}

export function* stepsUnlessNoAnswer<Result>(steps: Steps<Result>): Steps<Result | undefined> {
  try {
    return yield* steps;
  } catch (error) {
    return pardon(error);
  }
}
