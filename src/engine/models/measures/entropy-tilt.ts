import { NoAnswerError, quote } from "../../core/errors";
import { type Law, realCumulant } from "../law";
import { longestUpJump, sectorOf, spansOf } from "../laws/entropy";
import { jumpsOnSide, sampleJumps } from "../laws/entropy-samples";
import { findTilt } from "./find-tilt";

/** In the logarithm of the jump size, as a share of the density's sector. */
const STEP_SHARE = 0.1;
/** And as a multiple of the reciprocal of the size at which the tilt cuts the up jumps off. */
const CUT_OFF_STEP = 0.3;
/** Nodes made for the first of these suit every β between the two. Any other β is found again, on nodes of its own. */
const [STRONG_BETA, WEAK_BETA] = [-16, -0.01];

/** β ↦ ∫ (exp(x) − 1)·(exp(β·(exp(x) − 1)) − 1) ν(dx), on nodes made for a β near `expected`. */
function addedGrowth(year: Law, expected: number): (beta: number) => number {
  const { jumps } = year;
  if (!jumps) return () => 0;
  const spans = spansOf(year, expected);
  const step = Math.min(STEP_SHARE * sectorOf(jumps), CUT_OFF_STEP / longestUpJump(spans, expected));
  const nodes = spans.flatMap((span) => {
    const { sizes, logMasses, tailFactor } = sampleJumps(jumps, span, 0, step);
    return sizes.map(({ re: x }, j) => {
      const logMass = logMasses[j].re + (j === 0 ? Math.log1p(tailFactor(2)) : 0);
      // Kept as a logarithm, since a mass that underflows can meet a return or a tilt that overflows.
      const logGain = logMass + Math.max(x, 0) + Math.log(-Math.expm1(-Math.abs(x)));
      return { side: span.side, simpleReturn: Math.expm1(x), logGain };
    });
  });
  return (beta) => {
    if (beta === 0) return 0;
    return nodes.reduce((sum, { side, simpleReturn, logGain }) => {
      const logTilt = beta * simpleReturn;
      return sum + side * (logTilt > 50 ? Math.exp(logGain + logTilt) : Math.exp(logGain) * Math.expm1(logTilt));
    }, 0);
  };
}

/**
 * The β of the minimal-entropy measure (Salhi 2017, Theorem 3.2), at which the price grows at `carry`.
 * `year` is the untilted law over one year, and `variance` that of its Brownian part.
 */
export function entropyTilt(year: Law, variance: number, location: number, carry: number): number {
  const untilted = location + realCumulant(year, 1);
  const search = (expected: number): ReturnType<typeof findTilt> => {
    const added = addedGrowth(year, expected);
    const growthAt = (beta: number): number => untilted + variance * beta + added(beta);
    return findTilt(growthAt, carry, -Infinity, jumpsOnSide(year, 1) ? 0 : Infinity);
  };
  let found = search(STRONG_BETA);
  if ("tilt" in found && found.tilt !== 0 && (found.tilt < STRONG_BETA || found.tilt > WEAK_BETA))
    found = search(found.tilt);
  if ("tilt" in found) return found.tilt;

  const target = `rate − dividend, ${+carry.toPrecision(12)}`;
  const cause =
    untilted < carry && jumpsOnSide(year, 1)
      ? `Untilted it grows at ${quote("mu", +untilted.toPrecision(12))}, below ${target}, and a tilt that raised this ` +
        'would make the up jumps infinitely many. Use "esscher" or "mean", or a higher mu.'
      : `Its price moves only one way against ${target}, which is an arbitrage. Use "mean", or change mu.`;
  throw new NoAnswerError(`${quote("measure", "entropy")}: this model has none. ${cause}`);
}
