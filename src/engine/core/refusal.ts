import { InputError, NoAnswerError } from "./errors";
import type { Steps } from "./steps";

/** An InputError or a NoAnswerError as plain data, which can stand in a table and cross from the Worker. */
export interface Refusal {
  readonly name: string;
  readonly message: string;
}

/** Any other error is a fault of the program, and goes on. */
export function refusalOf(error: unknown, lead = ""): Refusal {
  if (!(error instanceof InputError || error instanceof NoAnswerError)) throw error;
  return { name: error.name, message: lead + error.message };
}

export function* orRefusal<Result>(steps: Steps<Result>): Steps<Result | Refusal> {
  try {
    return yield* steps;
  } catch (error) {
    return refusalOf(error);
  }
}

/** Plain data has lost the error's class, which decides what a cell shows. */
export function errorOf({ name, message }: Refusal): Error {
  if (name === "InputError") return new InputError(message);
  return name === "NoAnswerError" ? new NoAnswerError(message) : new Error(message);
}
