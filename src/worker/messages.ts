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
