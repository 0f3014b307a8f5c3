import { dividendsUpTo, escrowedSpot } from "../../curves/curves";
import type { EarlyExercise, Instrument } from "../../instruments/instrument";
import { signOf } from "../../instruments/payoff";
import type { Market } from "../market";
import { exerciseDates, exerciseIncome } from "./exercise-dates";
import type { Exercise } from "./exercise-induction";
import { type Process, processOf } from "./process";

/** An American or Bermudan call or put, as a put on exp(x) with a strike of 1. */
export interface ExerciseProblem {
  readonly process: Process;
  /** Today's x, and the money that a value of 1 stands for. */
  readonly x: number;
  readonly unit: number;
  /** False where exercising early never pays. */
  readonly hasPremium: boolean;
  /** True where the dates only approach the contract's as their density grows. */
  readonly isLimit: boolean;
  exercises(density: number): Exercise[];
}

export function exerciseProblem(option: Instrument<EarlyExercise>, market: Market): ExerciseProblem {
  const { type, strike, years } = option;
  const { curves } = market;
  const isCall = type === "call";
  const process = processOf(market, isCall ? "shares" : "cash");
  const spot = escrowedSpot(curves, years);
  const earns = exerciseIncome(process, years) > 0;
  return {
    process,
    x: signOf(type) * Math.log(strike / spot),
    unit: isCall ? spot : strike,
    hasPremium: earns || (isCall && dividendsUpTo(curves, years).length > 0),
    isLimit: earns && option.kind === "american",
    exercises: (density) =>
      exerciseDates(option, curves, process, density).map((date) => {
        const share = date.strike / strike;
        return { years: date.years, cash: isCall ? 1 : share, shares: isCall ? share : 1 };
      }),
  };
}
