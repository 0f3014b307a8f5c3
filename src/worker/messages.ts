import { InputError, NoAnswerError } from "../engine/services/errors";
import type { Progress } from "../engine/services/steps";
import type { JobName } from "./jobs";

/** Excel can keep functions.js for a day after worker.js is replaced, so a job whose input changes needs a new name. */
export type Request =
  | { readonly kind: "start"; readonly id: number; readonly name: JobName; readonly input: unknown }
  | { readonly kind: "cancel"; readonly id: number };

export type Reply =
  | { readonly kind: "progress"; readonly id: number; readonly progress: Progress }
  | { readonly kind: "result"; readonly id: number; readonly result: unknown }
  | { readonly kind: "failure"; readonly id: number; readonly name: string; readonly message: string };

/** Messages drop an error's class, which decides what a cell shows. */
export function reviveError(name: string, message: string): Error {
  if (name === "InputError") return new InputError(message);
  return name === "NoAnswerError" ? new NoAnswerError(message) : new Error(message);
}
