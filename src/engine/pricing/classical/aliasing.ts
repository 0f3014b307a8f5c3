// A rule of step Δu adds to the damped price its own images, one period 2π/Δu apart. Azzone's (2025) Theorem 2.9 bounds
// them by a moment of the price. It holds for every moment between the same poles as the line, so the best is taken.
import type { DampedTransform } from "./damped-transform";

export interface Moment {
  readonly power: number;
  readonly logMoment: number;
}

const DISTANCES = Array.from({ length: 49 }, (_, i) => 2 ** (i / 2 - 4));
const STRIP_SHARES = [0.25, 0.5, 0.75, 0.9, 0.99];
const BETWEEN_POLES = [0.25, 0.5, 0.75];

function momentsAt(transform: DampedTransform, powers: readonly number[]): Moment[] {
  return powers
    .map((power) => ({ power, logMoment: transform.logMoment(power) }))
    .filter(({ logMoment }) => Number.isFinite(logMoment));
}

/** The moments at the poles, and at points spread over the whole strip. */
export function momentTable(transform: DampedTransform): Moment[] {
  const { law, pole } = transform;
  const outward = (from: number, edge: number): number[] => {
    const width = Math.abs(edge - from);
    const distances = [...DISTANCES, ...STRIP_SHARES.map((share) => share * width)].filter((one) => one < width);
    return distances.map((distance) => from + Math.sign(edge - from) * distance);
  };
  return momentsAt(transform, [0, 1, ...BETWEEN_POLES, ...outward(0, law.lower), ...outward(pole, law.upper)]);
}

export class Aliasing {
  /** The usable moments below the line and above it. */
  private readonly sides: readonly (readonly Moment[])[];

  constructor(
    readonly transform: DampedTransform,
    table: readonly Moment[],
    readonly line: number,
  ) {
    const { law, pole } = transform;
    const [from, to] = line > pole ? [pole, law.upper] : line > 0 ? [0, 1] : [law.lower, 0];
    const between = (low: number, high: number): readonly Moment[] => {
      const known = table.filter(({ power }) => power >= low && power <= high && power !== line);
      return known.length > 0 ? known : momentsAt(transform, [(low + high) / 2]);
    };
    this.sides = [between(from, line), between(line, to)];
  }

  bound(period: number, moneyness: number): number {
    const boundBy = ({ power, logMoment }: Moment): number => {
      const fall = Math.abs(power - this.line) * period;
      return Math.exp((this.transform.pole - power) * moneyness + logMoment - fall) / -Math.expm1(-fall);
    };
    return this.sides.reduce(
      (total, side) => total + side.reduce((least, one) => Math.min(least, boundBy(one)), Infinity),
      0,
    );
  }

  /** The period that brings the bound at the money down to about `error`. */
  periodFor(error: number): number {
    const needed = ({ power, logMoment }: Moment): number =>
      Math.max(logMoment + Math.log(2 / error), 1) / Math.abs(power - this.line);
    return Math.max(...this.sides.map((side) => Math.min(...side.map(needed))));
  }
}
