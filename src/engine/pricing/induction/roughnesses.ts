import type { Blurs } from "./blur";
import { type Corridor, pointAt, type Roughness } from "./graded-mesh";
import { pathsFrom, type Span } from "./spot-windows";

/** Where a knock-out's value, and the density of its live paths from a window, are rough on each date. */
export class Roughnesses {
  /** `corridors` are on the dates, with today's first. */
  constructor(
    readonly blurs: Blurs,
    readonly corridors: readonly Corridor[],
    readonly window: Span,
    readonly today: readonly Roughness[],
    private readonly kink: number,
  ) {}

  /** The strike, the far ends, and the step that each later date's barriers leave. */
  ofValue(date: number): Roughness[] {
    const last = this.corridors.length - 1;
    const { shift, width } = this.blurs.between(date, last);
    const { from, to, isBarrierBelow, isBarrierAbove } = this.corridors[last];
    const points = [this.kink, isBarrierBelow ? NaN : from, isBarrierAbove ? NaN : to].filter(Number.isFinite);
    return [...points.map((x) => pointAt(x - shift, width)), ...this.steps(date, last - date, 1)];
  }

  /** The window, and the step that each earlier date's barriers leave. */
  ofDensity(date: number): Roughness[] {
    const { shift, width } = this.blurs.between(0, date);
    return [pathsFrom(this.window, shift, width), ...this.steps(date, date - 1, -1)];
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
