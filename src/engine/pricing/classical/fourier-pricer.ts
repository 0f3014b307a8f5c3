// Carr–Madan, Lewis and the fractional FFT differ only in their rule, and in how they take its sum at many strikes.
import { check, NoAnswerError, quote } from "../../core/errors";
import type { Law } from "../../models/law";
import { Complex } from "../../numerics/complex";
import { Aliasing, momentTable } from "./aliasing";
import { checkDamping, chooseGrid, chooseLine, END_NODES, type GridSettings, mostEvaluations } from "./choose-grid";
import { DampedTransform } from "./damped-transform";
import { Envelope } from "./envelope";
import { interpolate, interpolationError } from "./interpolate";
import { AIM, type ExpiryPricer } from "./method";
import type { Rule } from "./quadrature-rules";
import type { Interleaved, StrikeSums } from "./strike-sums";

export interface FourierScheme extends GridSettings {
  readonly tolerance: number;
  readonly rule: Rule;
  readonly sums: StrikeSums;
}

/** Of the sum of the terms' sizes. */
const ROUNDING = 1e-14;
/** Terms are not evaluated once all the rest add up to less than this share of the first. */
const NEGLIGIBLE = 1e-18;

function termsOf(
  transform: DampedTransform,
  line: number,
  envelope: Envelope,
  rule: Rule,
  { count, step }: { count: number; step: number },
): Interleaved {
  const highest = envelope.frequencyFor(NEGLIGIBLE * step * transform.envelope(line, step));
  const needed = Math.min(count, Math.ceil(highest / step) + 2);
  const most = mostEvaluations(transform.law);
  check(needed <= most, "n", count, `is too slow for a model with entropy at this expiry. Give at most ${most}`);
  const terms = new Float64Array(2 * count);
  const term = new Complex();
  for (let j = 0; j < needed; j++) {
    transform.at(line, (j + rule.offset) * step, term).scale(step * rule.weight(j, count));
    terms[2 * j] = term.re;
    terms[2 * j + 1] = term.im;
  }
  return terms;
}

function pricerOnLine(aliasing: Aliasing, scheme: FourierScheme): ExpiryPricer {
  const { rule, sums } = scheme;
  const { transform, line } = aliasing;
  const envelope = new Envelope(transform, line);
  const grid = chooseGrid(scheme, rule, aliasing, envelope, AIM * scheme.tolerance);
  const { count, step } = grid;
  const spacing = sums.spacing(count, step);
  const period = (2 * Math.PI) / step;

  // Whoever gives the size or the step asks for that grid, with its error.
  const isOwnGrid = scheme.n === undefined && scheme.step === undefined;
  // Past the ends of a grid whose step and damping were chosen together, the sum repeats but the price is negligible.
  const hasEnds = scheme.step !== undefined || (!isOwnGrid && scheme.alpha !== undefined);
  const truncation = scheme.n === undefined ? envelope.truncation((count - END_NODES) * step) : 0;
  const interpolation =
    scheme.n === undefined ? envelope.upTo(count * step, (u) => interpolationError(u * spacing)) : 0;
  const mass = step * transform.envelope(line, rule.offset * step) + envelope.upTo(count * step);
  const dampedError = truncation + interpolation + ROUNDING * mass;
  let sumAt: ((index: number) => number) | undefined;

  return (moneyness) => {
    if (hasEnds && Math.abs(moneyness) > period / 2) {
      throw new NoAnswerError(
        `${quote("step", +step.toPrecision(6))}: the strike is off this grid, which reaches ${(period / 2).toPrecision(3)} ` +
          "either side of the forward in log terms. Use a smaller step.",
      );
    }
    const undamping = transform.undamping(line, moneyness);
    const images = isOwnGrid ? aliasing.bound(period * rule.periodShare, moneyness) : 0;
    const error = images + undamping * dampedError;
    // A price that will be refused is not worth the transform.
    if (!(error <= scheme.tolerance)) return { ...transform.optionOf(line, NaN), error };
    sumAt ??= sums.prepare(termsOf(transform, line, envelope, rule, grid), step, rule.offset);
    return { ...transform.optionOf(line, undamping * interpolate(sumAt, moneyness / spacing)), error };
  };
}

export function fourierPricer(law: Law, isDigital: boolean, scheme: FourierScheme): ExpiryPricer {
  const transform = new DampedTransform(law, isDigital);
  const table = momentTable(transform);
  if (scheme.alpha !== undefined) {
    checkDamping(transform, scheme.alpha);
    return pricerOnLine(new Aliasing(transform, table, transform.pole + scheme.alpha), scheme);
  }
  const pricers: Partial<Record<1 | -1, ExpiryPricer>> = {};
  return (moneyness) => {
    const side = moneyness >= 0 ? 1 : -1;
    pricers[side] ??= pricerOnLine(chooseLine(transform, table, side, AIM * scheme.tolerance), scheme);
    return pricers[side](moneyness);
  };
}
