import { Blurs } from "./blur";
import { type Corridor, pointAt, type Roughness } from "./graded-mesh";
import type { KnockOutProblem } from "./knock-out-problem";
import type { Move } from "./process";

/** Where a knock-out's value, and the density of its live paths, are rough at each of some times. */
export class Roughnesses {
  readonly blurs: Blurs;

  /** `corridors` are at the times, today first, and `moves` lead from each to the next. */
  constructor(
    private readonly problem: KnockOutProblem,
    private readonly corridors: readonly Corridor[],
    moves: readonly Move[],
  ) {
    this.blurs = new Blurs(problem.process, problem.years, moves);
  }

  /** The strike, the far ends, and the step that each later date's barriers leave. */
  ofValue(date: number): Roughness[] {
    const last = this.corridors.length - 1;
    const { shift, width } = this.blurs.between(date, last);
    const { from, to } = this.corridors[last];
    const points = [this.problem.kink, from, to].filter(Number.isFinite);
    return [...points.map((x) => pointAt(x - shift, width)), ...this.steps(date, last - date, 1)];
  }

  /** Today's, with each date's step apart from the others. */
  ofToday(): Roughness[] {
    const last = this.corridors.length - 1;
    const found: Roughness[] = [];
    for (let date = 1; date <= last; date++) {
      const { shift, width } = this.blurs.between(0, date);
      const { from, to } = this.corridors[date];
      for (const x of [from, to, date === last ? this.problem.kink : NaN])
        if (Number.isFinite(x)) found.push(pointAt(x - shift, width));
    }
    return found;
  }

  /** The spot, and the step that each earlier date's barriers leave. */
  ofDensity(date: number): Roughness[] {
    const { shift, width } = this.blurs.between(0, date);
    return [pointAt(shift, width), ...this.steps(date, date - 1, -1)];
  }

  /** The steps from the next `count` dates in one direction, in groups that double. */
  private steps(date: number, count: number, direction: 1 | -1): Roughness[] {
    const found: Roughness[] = [];
    const blurTo = (other: number): { shift: number; width: number } =>
      this.blurs.between(Math.min(date, other), Math.max(date, other));
    for (let near = 1; near <= count; near *= 2) {
      const ends = [date + direction * near, date + direction * Math.min(2 * near - 1, count)];
      const [first, last] = ends.map(blurTo);
      // The density's steps are small, so cells need not be much shorter than the gap between them.
      const width = direction > 0 ? first.width : Math.max(first.width, Math.abs(first.shift) / near);
      const [one, other] = ends.map((end) => this.corridors[end]);
      const add = (a: number, b: number): void => {
        const [start, end] = [a - direction * first.shift, b - direction * last.shift];
        found.push({ from: Math.min(start, end), to: Math.max(start, end), width });
      };
      if (one.isBarrierBelow || other.isBarrierBelow) add(one.from, other.isBarrierBelow ? other.from : one.from);
      if (one.isBarrierAbove || other.isBarrierAbove) add(one.to, other.isBarrierAbove ? other.to : one.to);
    }
    return found;
  }
}
