// A knock-out, rolled back on one mesh for each span between dividends.
import type { Steps } from "../../core/steps";
import type { Barriers } from "../../instruments/instrument";
import { signOf } from "../../instruments/payoff";
import type { KnockOut } from "../knock-outs";
import { CraigSneyd } from "./craig-sneyd";
import { knockOutOnDate } from "./cut";
import { exerciseOnDate } from "./exercise";
import { knockOutMesh, type KnockOutProblem, levelsAt, nodesAt } from "./knock-out-mesh";
import { holdEnds, type Mesh, movedTo, repeatedOn, zerosOn } from "./mesh";
import type { Motion } from "./operator";
import { type Profile, profileOf, TIMES_KEPT } from "./profile";
import { finenessOf } from "./refine";
import { remembered } from "./solutions";
import {
  dividendsToday,
  includesTime,
  SAME_TIME,
  shortAtFirst,
  type Span,
  spansBack,
  stepsForJumps,
  stepTimes,
} from "./time-steps";

function dividendSpans({ curves, claim }: KnockOutProblem): Span[] {
  return spansBack(0, [...curves.cashDividends.map(({ years }) => years), claim.years]);
}

/**
 * For each unit of fineness. Every date leaves a step in the values, and those of the first dates are still sharp today.
 * A barrier that is always watched keeps a step where the variance is 0, which costs the scheme half an order.
 */
function stepCount({ from, to }: Span, { dates, years }: KnockOut): number {
  const length = to - from;
  if (!dates) return Math.max(50 * (length / years) ** 0.7, 4);
  return Math.max(18 * (length / years) ** 0.6, 1.2 + 5 * Math.sqrt(length / to));
}

/** The times of the steps, from the span's end back, for each period between two dates. */
function periodsOf({ dynamics, curves, claim }: KnockOutProblem, span: Span, level: number): number[][] {
  const dates = claim.dates?.filter((date) => date > span.from + SAME_TIME && date < span.to) ?? [];
  return spansBack(span.from, [...dates, span.to]).map((period) => {
    const count = stepCount(period, claim) + stepsForJumps(dynamics, period.to - period.from);
    return stepTimes(period, count * finenessOf(level), shortAtFirst, curves);
  });
}

function knockOutWork(problem: KnockOutProblem, level: number): number {
  const spans = dividendSpans(problem);
  const { logSpots, variances } = knockOutMesh(problem, spans[0], level);
  const steps = spans
    .flatMap((span) => periodsOf(problem, span, level))
    .reduce((sum, times) => sum + times.length - 1, 0);
  return logSpots.length * variances.length * steps;
}

function valuesAtExpiry({ dynamics, claim: { payoff, cash } }: KnockOutProblem, mesh: Mesh): Float64Array {
  const values = zerosOn(mesh);
  if (payoff) {
    const payoffs = mesh.logSpots.map((x) => signOf(payoff.type) * (Math.exp(x) - payoff.strike));
    exerciseOnDate(mesh, values, payoffs, dynamics, Infinity);
  }
  return repeatedOn(
    mesh,
    mesh.logSpots.map(() => cash),
  ).map((paid, n) => paid + values[n]);
}

function* solveKnockOut(problem: KnockOutProblem, level: number): Steps<Profile[]> {
  const { dynamics, curves, claim } = problem;
  const { dates, years, rebate } = claim;
  const profiles: Profile[] = [];
  let later: { mesh: Mesh; values: Float64Array } | undefined;

  for (const span of dividendSpans(problem)) {
    const mesh = knockOutMesh(problem, span, level);
    const isMoving = !dates && dividendsToday(curves, span.from, years) !== 0;
    const meshAt = (time: number): Mesh =>
      isMoving ? { ...mesh, logSpots: nodesAt(problem, mesh, span, time) } : mesh;
    const last = meshAt(span.to);
    const values = later ? movedTo(last, later.mesh, later.values) : valuesAtExpiry(problem, last);
    const cut = (levels: Barriers, wait: number): void => knockOutOnDate(last, values, levels, rebate, dynamics, wait);
    // A dividend on the last day may take the price through the lower barrier.
    if (isMoving && !later) cut({ lower: levelsAt(problem, years).lower }, Infinity);
    holdEnds(mesh, values, rebate);

    const scheme = new CraigSneyd(mesh, dynamics, curves);
    for (const times of periodsOf(problem, span, level)) {
      const [end, start] = [times[0], times[times.length - 1]];
      if (dates && (end < span.to - SAME_TIME || includesTime(dates, end))) cut(levelsAt(problem, end), end - start);
      for (let k = 0; k < times.length; k++) {
        if (k > 0) {
          const [from, to] = [times[k], times[k - 1]];
          scheme.prepare(from, to, isMoving ? motionBetween(meshAt(from), meshAt(to), to - from) : undefined);
          scheme.step(values);
          yield { fraction: 1 - from / years, label: "Rolling back the grid" };
        }
        if (start === 0 && k >= times.length - TIMES_KEPT)
          profiles.unshift(profileOf(meshAt(times[k]), values, dynamics.v0, times[k]));
      }
    }
    later = { mesh: meshAt(span.from), values };
  }
  return profiles;
}

function motionBetween({ logSpots: from }: Mesh, { logSpots: to }: Mesh, years: number): Motion {
  return { logSpots: from.map((x, i) => (x + to[i]) / 2), speeds: from.map((x, i) => (to[i] - x) / years) };
}

export const knockOutLevels = remembered(knockOutWork, solveKnockOut);
