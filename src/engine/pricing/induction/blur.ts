import { Complex } from "../../numerics/complex";
import { deviationOf } from "./extent";
import type { Move, Process } from "./process";

/** What the moves between two times do to a sharp edge: where they carry it, and over what width they smooth it. */
export interface Blur {
  readonly shift: number;
  /** The deviation, for a normal law. 0 where the law is nearly an atom. */
  readonly width: number;
}

/** The width is read where the transform has fallen by this many powers of e. */
const FALL = 6;
const FREQUENCY_RATIO = 2;
const HIGHEST_FREQUENCY = 1e8;

/** The blurs between any two of some times, the first of which is today. */
export class Blurs {
  private readonly frequencies: number[] = [];
  /** For each frequency u that was needed, the fall and the phase over u of the transform up to each time. */
  private readonly columns: { falls: Float64Array; shifts: Float64Array }[] = [];

  /** `moves` lead from each time to the next. */
  constructor(
    process: Process,
    years: number,
    private readonly moves: readonly Move[],
  ) {
    for (let u = 2 / deviationOf(process.move(0, years)); u < HIGHEST_FREQUENCY; u *= FREQUENCY_RATIO)
      this.frequencies.push(u);
  }

  private column(index: number): { falls: Float64Array; shifts: Float64Array } {
    if (index < this.columns.length) return this.columns[index];
    const { moves } = this;
    const [falls, shifts] = [new Float64Array(moves.length + 1), new Float64Array(moves.length + 1)];
    const [s, cumulant] = [new Complex(0, this.frequencies[index]), new Complex()];
    moves.forEach(({ law, power, drift }, i) => {
      if (law !== moves[i - 1]?.law) law.cumulant(s, cumulant).shift(law.ripple?.(s) ?? 0);
      falls[i + 1] = falls[i] - power * cumulant.re;
      shifts[i + 1] = shifts[i] + drift + (power * cumulant.im) / s.im;
    });
    return (this.columns[index] = { falls, shifts });
  }

  /** Between the times of these indices. */
  between(from: number, to: number): Blur {
    let [shift, before] = [0, 0];
    for (let index = 0; index < this.frequencies.length; index++) {
      const { falls, shifts } = this.column(index);
      const fall = falls[to] - falls[from];
      shift = shifts[to] - shifts[from];
      if (fall >= FALL) {
        const share = (fall - FALL) / (fall - before);
        return {
          shift,
          width: Math.sqrt(2 * FALL) / (this.frequencies[index] * (1 - share + share / FREQUENCY_RATIO)),
        };
      }
      before = fall;
    }
    return { shift, width: 0 };
  }
}
