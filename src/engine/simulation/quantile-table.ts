import { SMALLEST_UNIFORM } from "../models/samplers/random";

/** A point of a quantile function x(y), where y is the log of the odds that X ≤ x. An exponential tail is a line. */
export interface QuantileNode {
  readonly x: number;
  readonly y: number;
  /** dx/dy, which is infinite where the law has no mass. */
  readonly slope: number;
}

const [START, SCALE, CONSTANT, LINEAR, SQUARE, CUBE, FIELDS] = [0, 1, 2, 3, 4, 5, 6];
/** No uniform has a y beyond this. */
const FARTHEST_Y = -Math.log(SMALLEST_UNIFORM) + 1e-6;
const GUIDES = 256;
/** The three-point Gauss–Legendre rule on [0, 1], and the widest stretch of y that it is given. */
const GAUSS = [-1, 0, 1].map((i) => ({ at: 0.5 + i * Math.sqrt(0.15), weight: (i === 0 ? 8 : 5) / 18 }));
const WIDEST_PANEL = 0.25;

/** Hermite's cubic in t from 0 to 1, with its end slopes capped so that it never falls (Fritsch and Carlson 1980). */
export function cubicBetween(left: QuantileNode, right: QuantileNode): [linear: number, square: number, cube: number] {
  const rise = right.x - left.x;
  const [start, end] = [left, right].map(({ slope }) => Math.min(slope * (right.y - left.y), 3 * rise));
  return [start, 3 * rise - 2 * start - end, start + end - 2 * rise];
}

/** A quantile function: cubic between its nodes, with exponential tails beyond them. */
export class QuantileTable {
  private readonly pieces: Float64Array;
  /** For equal bands of chance, the first piece that reaches into each. */
  private readonly guide = new Uint32Array(GUIDES);

  /** The nodes are in order of x. A stretch over which y does not rise has no mass, and is skipped. */
  constructor(nodes: readonly QuantileNode[]) {
    const [first, last] = [nodes[0], nodes[nodes.length - 1]];
    const pieces: number[] = [];
    const addTail = ({ x, y, slope }: QuantileNode, start: number): void => {
      const linear = slope < Infinity ? slope : 0;
      pieces.push(start, 1, x + linear * (start - y), linear, 0, 0);
    };
    addTail(first, Math.min(first.y, -FARTHEST_Y));
    let left = first;
    for (const right of nodes) {
      if (right.y > left.y) pieces.push(left.y, 1 / (right.y - left.y), left.x, ...cubicBetween(left, right));
      left = right.y < left.y ? { ...right, y: left.y } : right;
    }
    addTail(last, left.y);
    this.pieces = Float64Array.from([...pieces, Infinity]);

    for (let band = 1, piece = 0; band < GUIDES; band++) {
      while (this.pieces[piece + FIELDS] <= Math.log(band / (GUIDES - band))) piece += FIELDS;
      this.guide[band] = piece;
    }
  }

  quantile(chance: number): number {
    const y = Math.log(chance / (1 - chance));
    let piece = this.guide[(chance * GUIDES) | 0];
    while (this.pieces[piece + FIELDS] <= y) piece += FIELDS;
    return this.valueAt(piece, y);
  }

  /** The mean of f over what the table gives for uniform draws. */
  meanOf(f: (x: number) => number): number {
    const { pieces } = this;
    let sum = 0;
    for (let piece = 0; piece + FIELDS < pieces.length; piece += FIELDS) {
      const from = Math.max(pieces[piece + START], -FARTHEST_Y);
      const length = Math.min(pieces[piece + FIELDS], FARTHEST_Y) - from;
      const panels = Math.ceil(length / WIDEST_PANEL);
      for (let panel = 0; panel < panels; panel++) {
        for (const { at, weight } of GAUSS) {
          const y = from + ((panel + at) * length) / panels;
          const odds = Math.exp(y);
          sum += (((weight * length) / panels) * odds * f(this.valueAt(piece, y))) / ((1 + odds) * (1 + odds));
        }
      }
    }
    return sum;
  }

  private valueAt(piece: number, y: number): number {
    const { pieces } = this;
    const t = (y - pieces[piece + START]) * pieces[piece + SCALE];
    return (
      pieces[piece + CONSTANT] + t * (pieces[piece + LINEAR] + t * (pieces[piece + SQUARE] + t * pieces[piece + CUBE]))
    );
  }
}
