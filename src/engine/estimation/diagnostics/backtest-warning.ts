import { stage, type Steps } from "../../core/steps";
import { stepsUnlessNoAnswer, unlessNoAnswer } from "../../core/unless-no-answer";
import { KOU } from "../../models/families/kou";
import { NIG } from "../../models/families/nig";
import { NTS } from "../../models/families/nts";
import { missingParameters, type Model, type PartialModel } from "../../models/model";
import { distributionOf } from "../../risk/distribution";
import { valueAtRisk } from "../../risk/value-at-risk";
import { estimate, type FitMethod } from "../estimate";
import type { Sample } from "../sample/sample";
import { breachesOf, CONFIDENCES } from "./backtest";

/** A true model fails at some confidence in at most one sample of a hundred. */
const LEAST_P_VALUE = 0.01 / CONFIDENCES.length;
/** The families to try instead, in the order in which they most often pass on real histories. */
const RIVALS = [NIG, KOU, NTS];

/** What was asked of a fit. Each return spans `years`. */
export interface FitTask {
  readonly held: PartialModel;
  readonly method: FitMethod;
  readonly returns: readonly number[];
  readonly sample: Sample;
  readonly years: number;
}

interface Failure {
  readonly confidence: number;
  readonly count: number;
  readonly expected: number;
}

/** Undefined where the model's VaR cannot be computed. */
function failuresOf(model: Model, { returns, years }: FitTask): Failure[] | undefined {
  return unlessNoAnswer(() =>
    CONFIDENCES.flatMap((confidence) => {
      const limit = valueAtRisk(distributionOf(model, years), confidence, { kind: "return" });
      const { count, pValue } = breachesOf(returns, limit, confidence);
      return pValue < LEAST_P_VALUE ? [{ confidence, count, expected: returns.length * (1 - confidence) }] : [];
    }),
  );
}

/** Only a fit that has been tried on these returns, and has passed, is named. */
function* remedy(task: FitTask): Steps<string> {
  const { held, method, sample, years } = task;
  const { family, mu, location } = held;
  const free = missingParameters(held).length;
  const holdsSome = free < family.parameters.length || (mu ?? location) !== undefined;
  const trials: [PartialModel, string][] = [];
  if (method !== "mle" && free > 0) trials.push([held, 'Use method "mle", which passes.']);
  for (const rival of new Set([family, ...RIVALS])) {
    if (rival === family && !holdsSome) continue;
    const how = `${rival === family ? " with nothing held" : ""}${method === "mle" ? "" : ' by method "mle"'}`;
    trials.push([{ family: rival, values: {} }, `Fit ${rival.name}${how}, which passes.`]);
  }
  for (const [i, [trial, advice]] of trials.entries()) {
    const fitting = stepsUnlessNoAnswer(estimate(trial, sample, "mle", years));
    const found = yield* stage(fitting, i / trials.length, (i + 1) / trials.length);
    if (found && failuresOf(found.model, task)?.length === 0) return advice;
  }
  const names = RIVALS.map(({ name }) => name).join(", ");
  return `None of ${names} passes on them; check the returns, or take VaR from their own percentiles.`;
}

/** Says how far a model's VaR misses the returns that it was fitted to, and what does better. Nothing for a good fit. */
export function* backtestWarnings(model: Model, task: FitTask): Steps<string[]> {
  const failures = failuresOf(model, task);
  if (!failures?.length) return [];
  const counts = failures.map(({ confidence, count, expected }) => {
    const due = expected < 10 ? Number(expected.toPrecision(2)) : Math.round(expected);
    return `${count} breaches for ${due} expected at ${Number((100 * confidence).toFixed(1))}%`;
  });
  const farthest = failures[failures.length - 1];
  const effect = farthest.count > farthest.expected ? "understates" : "overstates";
  return [
    `The VaR fails its back-test on these returns, and ${effect} the risk: ${counts.join("; ")}. ${yield* remedy(task)}`,
  ];
}
