// With cash dividends each level is a problem of its own, but one that changes slowly with the level. So a few levels
// are solved, on panels that halve until a polynomial through them will do. The panels do not depend on the spot.
import type { Steps } from "../../core/steps";
import type { Piecewise } from "../induction/piecewise";
import { integrateTouches } from "./integrate-touches";
import type { Excess } from "./lookback-valuation";

/** One level's solution today, and what the dividends ahead add to its distance. */
export interface Touches {
  readonly solution: Piecewise;
  readonly offset: number;
}

/** A panel is a stretch of u, which is the level for the lowest price and its reciprocal for the highest. */
interface Panel {
  readonly nodes: readonly number[];
  readonly touches: readonly Touches[];
}

export interface DividendTerms {
  readonly isHighest: boolean;
  readonly level: number;
  readonly spot: number;
  /** The present value of the dividends. */
  readonly escrow: number;
  readonly tolerance: number;
}

const SHARES = [0, 0.25, 0.5, 0.75, 1];
/** The polynomial that checks a panel does without this node. */
const LEFT_OUT = 1;
const MOST_PANELS = 16;
/** The panels go a little beyond the level, as the differences for the Greeks do. */
const MARGIN = 1.001;

/** The panel's part of the excess. */
function partOf({ nodes, touches }: Panel, { isHighest, level, spot, escrow }: DividendTerms): number {
  const sign = isHighest ? 1 : -1;
  const [start, end] = [nodes[0], Math.min(nodes[nodes.length - 1], level ** -sign)];
  if (!(end > start)) return 0;
  // Levels are compared at one distance from today's barrier. Below the dividends there is none, so the last serves.
  const base = isHighest || start > 1.5 * escrow ? escrow : 0;
  return touches.reduce((sum, { solution, offset }, i) => {
    const origin = (spot - escrow) * Math.exp(base ? 0 : offset);
    const distanceAt = (u: number): number => sign * Math.log((u ** -sign - base) / origin);
    function weight(distance: number): number {
      const gap = origin * Math.exp(sign * distance);
      const u = (base + gap) ** -sign;
      const basis = nodes.reduce(
        (product, node, k) => (k === i ? product : (product * (u - node)) / (nodes[i] - node)),
        1,
      );
      return basis * (isHighest ? origin : gap);
    }
    return sum + integrateTouches(solution, distanceAt(end), distanceAt(start), weight);
  }, 0);
}

/** Undefined where `solve` gives undefined. */
export function* dividendExcess(
  terms: DividendTerms,
  solve: (level: number) => Steps<Touches | undefined>,
): Steps<{ excess: Excess; error: number } | undefined> {
  const power = terms.isHighest ? -1 : 1;
  const last = MARGIN * terms.level ** power;
  const panels: (Panel & { error: number })[] = [];
  const top = 2 ** Math.ceil(Math.log2(last));
  // A level below the dividends is a very different problem, which is kept away from the levels that matter most.
  const edges = terms.isHighest ? [0, top] : [0, top / 4, top];
  let wanted = edges.slice(1).map((edge, i) => [edges[i], edge]);
  for (;;) {
    for (const [from, to] of wanted.filter(([start]) => start < last)) {
      const nodes = SHARES.map((share) => from + share * (to - from));
      const touches: Touches[] = [];
      for (const node of nodes) {
        const solved = yield* solve(node ** power);
        if (!solved) return undefined;
        touches.push(solved);
      }
      const isKept = (_: unknown, i: number): boolean => i !== LEFT_OUT;
      const rough = partOf({ nodes: nodes.filter(isKept), touches: touches.filter(isKept) }, terms);
      panels.push({ nodes, touches, error: Math.abs(partOf({ nodes, touches }, terms) - rough) });
    }
    const error = panels.reduce((sum, panel) => sum + panel.error, 0);
    if (!(error > terms.tolerance) || panels.length >= MOST_PANELS) {
      const excess: Excess = (level, spot) =>
        panels.reduce((sum, panel) => sum + partOf(panel, { ...terms, level, spot }), 0);
      return { excess, error };
    }
    const [{ nodes }] = panels.sort((a, b) => b.error - a.error).splice(0, 1);
    wanted = [
      [nodes[0], nodes[2]],
      [nodes[2], nodes[4]],
    ];
  }
}
