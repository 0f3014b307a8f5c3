import { check, InputError } from "../../core/errors";
import { type Additive, checkKinds, kindsOf, totalsBetween } from "../../models/families/additive";
import type { JumpKind } from "../../models/laws/gamma-jumps";
import { logRatio } from "../../numerics/log-ratio";
import { median } from "../../numerics/median";
import type { Slice } from "../../quotes/chain";

/**
 * What a fit is free to choose. Its unknowns are weights: the variance that each source adds to the log return in each
 * period. The diffusion is the first source, and the kinds of jump follow.
 */
export interface Grid {
  /** The end of each period. */
  readonly times: readonly number[];
  /** The smallest first. */
  readonly kinds: readonly JumpKind[];
  /** How many sources each period has. It never falls. */
  readonly widths: readonly number[];
}

/** The model's text has room for so many weights with their digits, and at most for so many with few. */
const USUAL_WEIGHTS = 3600;
const MOST_WEIGHTS = 5000;
const MOST_KINDS = 200;
/** Beyond this, even the coarsest kinds would not fit. */
const MOST_PERIODS = 120;
/** Each is tried in turn until the weights are few enough. */
const SHAPES = [32, 16, 8, 4, 2];
/** From one size to the next, in deviations of a kind's size, and at most in the logarithm. */
const SPACING = 1.5;
const WIDEST_STEP = Math.log(2);
/** In deviations of the log return: the smallest jump, by the first expiry's, and the largest that each expiry has. */
const SMALLEST = 0.2;
const REACH = 12;
/** In the log price, or in deviations where those are more. */
const LARGEST_DOWN = { size: 3, deviations: 3 };
const LARGEST_UP = { size: 0.7, deviations: 2 };

/** About the deviation of the log return up to the expiry. */
export function deviationOf({ quotes, years }: Slice): number {
  return median(quotes.map(({ impliedVol }) => impliedVol)) * Math.sqrt(years);
}

/** The expiries that end a period: all of them, unless they are too many. Then the most crowded go. */
export function periodEnds(slices: readonly Slice[]): Slice[] {
  const kept = [...slices];
  while (kept.length > MOST_PERIODS) {
    const gaps = kept.slice(2).map(({ years }, i) => years / kept[i].years);
    kept.splice(1 + gaps.indexOf(Math.min(...gaps)), 1);
  }
  return kept;
}

/** The largest jump that matters up to each expiry: far beyond its deviation, and beyond its farthest strike. */
function reachesOf(slices: readonly Slice[]): number[] {
  let reach = 0;
  return slices.map((slice) => {
    const distances = slice.quotes.map(({ strike }) => Math.abs(logRatio(strike, slice.forward)));
    return (reach = Math.max(reach, REACH * deviationOf(slice), 1.5 * Math.max(...distances)));
  });
}

/** Sizes in a fixed ratio, which are the same for every chain. Neighbours overlap, so equal weights make no ripple. */
function kindsFor(shape: number, deviations: readonly number[], reach: number): JumpKind[] {
  const step = Math.min(SPACING / Math.sqrt(shape), WIDEST_STEP);
  const [down, up] = [LARGEST_DOWN, LARGEST_UP].map(({ size, deviations: count }) =>
    Math.min(reach, Math.max(size, count * Math.max(...deviations))),
  );
  const kinds: JumpKind[] = [];
  for (let k = Math.floor(Math.log(SMALLEST * Math.min(...deviations)) / step); Math.exp(k * step) <= down; k++) {
    const size = +Math.exp(k * step).toPrecision(3);
    kinds.push({ mean: -size, shape });
    if (size <= Math.min(up, shape / 4)) kinds.push({ mean: size, shape });
  }
  return kinds;
}

const bySize = (a: JumpKind, b: JumpKind): number => Math.abs(a.mean) - Math.abs(b.mean) || a.mean - b.mean;

function checkHeld({ t, sigma, lambda, muJ, shape }: Partial<Additive>): void {
  const [given] = Object.entries({ t, sigma, lambda }).find(([, list]) => list) ?? [];
  if (given) {
    throw new InputError(
      `ADDITIVE cannot hold ${given} alone, since its periods are fitted together. Give muJ or shape only, or every parameter.`,
    );
  }
  if (muJ) checkKinds({ muJ, shape: shape ?? [SHAPES[0]] });
  else if (shape) check(shape.length === 1, "shape", `${shape.length} values`, "needs one value, unless muJ is given");
}

/** One period for each expiry, and the kinds that are held or else those that the quotes call for. */
export function gridFor(held: Partial<Additive>, slices: readonly Slice[]): Grid {
  checkHeld(held);
  const times = slices.map(({ years }) => years);
  const reaches = reachesOf(slices);
  const deviations = slices.map(deviationOf);
  const { muJ, shape } = held;
  const choices = muJ
    ? [kindsOf({ muJ, shape: shape ?? [SHAPES[0]] }).sort(bySize)]
    : (shape ?? SHAPES).map((one) => kindsFor(one, deviations, Math.max(...reaches)));
  const last = choices[choices.length - 1];
  const kinds = choices.find(({ length }) => length * times.length <= USUAL_WEIGHTS) ?? last;
  const rule = `${kinds.length} kinds of jump at ${times.length} expiries are too many for the model's text. Leave it out`;
  const isTooLarge = kinds.length > MOST_KINDS || kinds.length * times.length > MOST_WEIGHTS;
  check(!isTooLarge || !(muJ ?? shape), muJ ? "muJ" : "shape", muJ ? `${muJ.length} values` : shape?.[0], rule);
  const widths = reaches.map((reach) => 1 + kinds.filter(({ mean }) => muJ || Math.abs(mean) <= reach).length);
  return { times, kinds, widths };
}

/** A model's own periods and kinds. */
export function gridOfModel(values: Additive): Grid {
  const kinds = kindsOf(values).sort(bySize);
  const widths = values.t.map((time) => {
    const { counts } = totalsBetween(values, 0, time);
    const largest = Math.max(...values.muJ.map((mean, j) => (counts[j] > 0 ? Math.abs(mean) : 0)));
    return 1 + Math.max(kinds.filter(({ mean }) => Math.abs(mean) <= largest).length, 1);
  });
  return { times: values.t, kinds, widths };
}
