import { jumpDensityOf, type Law } from "../../models/law";
import type { JumpKind } from "../../models/laws/gamma-jumps";
import { lawOf, type Model } from "../../models/model";
import { clamp } from "../../numerics/clamp";
import { logRatio } from "../../numerics/log-ratio";
import { type Blocks, total } from "../../numerics/running-sums";
import type { Slice } from "../../quotes/chain";
import { deviationOf, type Grid } from "./grid";

/** In the logarithm of a jump's size. */
const STEP = 0.1;
/** Jumps this much smaller than the smallest kind add little to the variance. */
const TINY = 0.02;
/** How far beyond the outermost kind, as a ratio, jumps still count as of that kind. */
const MARGIN = 1.15;
/** A fitted guide may add nothing in a period, or nothing on one side. So this share of its average is mixed in. */
const BLEND = 0.1;
/** Of a period's variance. A weight of 0 could never grow. */
const LEAST_WEIGHT = 1e-6;

/** In distances of the farthest quote on a jump's side. Quotes tell little of a jump that lands beyond this. */
const UNSEEN = { down: 4, up: 2 };

/** The size about which a kind's variance lies. */
const centreOf = ({ mean, shape }: JumpKind): number => Math.abs(mean) * (1 + 1.5 / shape);

/** The variance of a law's jumps, shared out to the nearest kinds. That of the smallest goes to the diffusion. */
function levelsOf(law: Law, kinds: readonly JumpKind[]): Float64Array {
  const levels = new Float64Array(1 + kinds.length);
  const smallest = Math.min(...kinds.map(centreOf));
  for (const sign of [-1, 1]) {
    const side = [
      { source: 0, at: Math.log(smallest / MARGIN ** 2) },
      ...kinds.flatMap((kind, j) => (sign * kind.mean > 0 ? [{ source: j + 1, at: Math.log(centreOf(kind)) }] : [])),
    ].sort((a, b) => a.at - b.at);
    const end = side[side.length - 1].at + Math.log(MARGIN);
    for (let at = Math.log(TINY * smallest), next = 0; at < end; at += STEP) {
      while (next < side.length - 1 && side[next].at < at) next++;
      const [below, above] = [side[Math.max(next - 1, 0)], side[next]];
      const share = above.at > below.at ? clamp((at - below.at) / (above.at - below.at), 0, 1) : 1;
      const variance = Math.exp(3 * at) * jumpDensityOf(law, sign * Math.exp(at)) * STEP;
      levels[above.source] += share * variance;
      levels[below.source] += (1 - share) * variance;
    }
  }
  return levels;
}

/** The weights that come nearest to a pure-jump model. All are above 0. */
export function priorOf(guide: Model, { times, kinds, widths }: Grid): Blocks {
  const levels = times.map((years, i) => levelsOf(lawOf(guide, years), kinds.slice(0, widths[i] - 1)));
  return levels.map((level, i) => {
    const share = 1 - (times[i - 1] ?? 0) / times[i];
    const least = LEAST_WEIGHT * share * total(level);
    return level.map(
      (sum, j) => (1 - BLEND) * Math.max(sum - (levels[i - 1]?.[j] ?? 0), 0) + BLEND * share * sum + least,
    );
  });
}

/**
 * How firmly each weight keeps to its prior, which is `level` over about the period's variance. A jump far beyond the
 * quotes adds the same to all their prices, and a fit would spoil the wing for that, so it keeps far more firmly.
 */
export function stiffnessOf({ kinds, widths }: Grid, slices: readonly Slice[], level: number): Blocks {
  let [down, up] = [0, 0];
  return slices.map((slice, i) => {
    const { quotes, forward, years } = slice;
    const deviation = deviationOf(slice);
    down = Math.max(down, deviation, logRatio(forward, quotes[0].strike));
    up = Math.max(up, deviation, logRatio(quotes[quotes.length - 1].strike, forward));
    const usual = level / (deviation ** 2 * (1 - (slices[i - 1]?.years ?? 0) / years));
    const ofKind = ({ mean }: JumpKind): number =>
      usual * (1 + (mean / (mean < 0 ? UNSEEN.down * down : UNSEEN.up * up)) ** 4);
    return Float64Array.from([usual, ...kinds.slice(0, widths[i] - 1).map(ofKind)]);
  });
}
