import type { EarlyExercise } from "../../instruments/instrument";
import type { Method } from "../method";
import { dynamicsOf } from "./dynamics-of";
import { earlyExerciseValue } from "./early-exercise";

/** Finite differences in the price and its variance, for HESTON and BATES. */
export const TWO_FACTOR: Method<EarlyExercise> = {
  covers: ({ kind }, { model }) => model.family.dynamics !== undefined && (kind === "american" || kind === "bermudan"),
  value: (option, market) => earlyExerciseValue(option, market, dynamicsOf(market)),
};
