import type { Barrier, Contract, EarlyExercise, Touch } from "../../instruments/instrument";
import { barrierValue } from "../knock-outs";
import type { Method } from "../method";
import { dynamicsOf } from "./dynamics-of";
import { earlyExerciseValue } from "./early-exercise";
import { knockOutValue } from "./knock-out";

const KINDS: readonly Contract["kind"][] = ["american", "bermudan", "barrier", "touch"];

/** Finite differences in the price and its variance, for HESTON and BATES. */
export const TWO_FACTOR: Method<EarlyExercise | Barrier | Touch> = {
  covers: ({ kind }, { model }) => model.family.dynamics !== undefined && KINDS.includes(kind),
  value: (option, market) =>
    option.kind === "barrier" || option.kind === "touch"
      ? barrierValue(option, market, (claim) => knockOutValue(claim, market))
      : earlyExerciseValue(option, market, dynamicsOf(market)),
};
