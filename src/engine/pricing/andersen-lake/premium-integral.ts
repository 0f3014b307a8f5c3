import { exp } from "../../numerics/elementary";
import { gaussLegendre } from "../../numerics/gauss-legendre";
import { normalTail, quickDensity } from "../../numerics/normal";
import { type Boundary, levelAt } from "./boundary";

/** A value with its first two derivatives in the level. */
export interface Sums {
  value: number;
  slope: number;
  curvature: number;
}

const RULE = gaussLegendre(8);
/** A boundary this many deviations away is out of reach. */
const FAR = 6.2;
/** The rule is right to 1e-9 while the distance to the boundary changes by fewer deviations than this in a panel. */
const WIDEST_SWING = 3;
const NARROWEST = 1e-12;
const FIELDS = 5;

/** A time at which the put may be exercised. */
interface Edge {
  readonly v: number;
  readonly wait: number;
  readonly deviation: number;
  /** The level today from which the median path meets the boundary then. */
  readonly centre: number;
}

interface Panel {
  readonly near: Edge;
  readonly far: Edge;
  halves: readonly [Panel, Panel] | undefined;
  /** For each abscissa: centre, 1 / deviation, and the weights of the cash, of the share and of the density. */
  table: number[] | undefined;
}

/**
 * The value of receiving the interest on the strike, less the dividends, whenever the spot is under a boundary in the
 * last `span` years of the option's life. Each spot halves the panels that it needs to, and leaves them for the next.
 * The variable is v, where the years left are span·(1 − v²)³.
 */
export class PremiumIntegral {
  /** The boundary's level when the span begins. */
  readonly level: number;
  private readonly rootOfSpan: number;
  private readonly whole: Panel;

  constructor(
    private readonly boundary: Boundary,
    private readonly years: number,
    private readonly span: number,
  ) {
    this.rootOfSpan = span === boundary.horizon ? 1 : Math.cbrt(span / boundary.horizon);
    this.level = levelAt(boundary, this.rootOfSpan);
    this.whole = { near: this.edgeAt(0), far: this.edgeAt(1), halves: undefined, table: undefined };
  }

  /** Adds the integral, or for a lower boundary takes it away. */
  addTo(sums: Sums, level: number, spot: number, panel = this.whole): void {
    const { near, far } = panel;
    const farDistance = (level - far.centre) / far.deviation;
    // The distance is not monotonic in a panel that starts about today, so there the drift is left out of one end.
    const isFirst = near.v === 0 && far.wait > 2 * near.wait;
    const nearDistance = (level - near.centre) / (isFirst ? far.deviation : near.deviation);
    const least = Math.min(nearDistance, farDistance);
    const most = Math.max(nearDistance, farDistance);
    if (least > FAR) return;
    const { rate, dividend } = this.boundary.diffusion;
    const isSteep = most + far.deviation > -FAR && (isFirst || most - least > WIDEST_SWING + Math.max(least - 1, 0));
    const decay = Math.max(Math.abs(rate), Math.abs(dividend)) * (far.wait - near.wait);
    if ((isSteep || decay > 1 || panel === this.whole) && far.v - near.v > NARROWEST) {
      const halves = (panel.halves ??= this.halve(panel));
      this.addTo(sums, level, spot, halves[0]);
      this.addTo(sums, level, spot, halves[1]);
    } else this.addPanel(sums, level, spot, (panel.table ??= this.tabulate(panel)));
  }

  private addPanel(sums: Sums, level: number, spot: number, table: readonly number[]): void {
    let cash = 0;
    let share = 0;
    let slope = 0;
    let curvature = 0;
    for (let at = 0; at < table.length; at += FIELDS) {
      const perDeviation = table[at + 1];
      const d2 = (level - table[at]) * perDeviation;
      if (d2 > FAR) continue;
      const density = quickDensity(d2);
      const cashWeight = table[at + 2];
      const gain = table[at + 4] * density * perDeviation;
      cash += cashWeight * normalTail(d2, density);
      slope -= gain;
      curvature += gain * d2 * perDeviation;
      if (table[at + 3] === 0) continue;
      share += table[at + 3] * spot * normalTail(d2 + 1 / perDeviation);
      curvature += (cashWeight - table[at + 4]) * density * perDeviation;
    }
    const { side } = this.boundary;
    sums.value += side * (cash - share);
    sums.slope += side * (slope - share);
    sums.curvature += side * (curvature - share);
  }

  private edgeAt(v: number): Edge {
    const { sigma, rate, dividend } = this.boundary.diffusion;
    const square = v * v;
    const wait = this.years - this.span + this.span * square * (3 - square * (3 - square));
    const level = levelAt(this.boundary, this.rootOfSpan * (1 - square));
    const centre = level - (rate - dividend - (sigma * sigma) / 2) * wait;
    return { v, wait, deviation: sigma * Math.sqrt(wait), centre };
  }

  private halve({ near, far }: Panel): [Panel, Panel] {
    const middle = this.edgeAt((near.v + far.v) / 2);
    return [
      { near, far: middle, halves: undefined, table: undefined },
      { near: middle, far, halves: undefined, table: undefined },
    ];
  }

  private tabulate({ near, far }: Panel): number[] {
    const { sigma, rate, dividend } = this.boundary.diffusion;
    const table: number[] = [];
    for (let j = 0; j < RULE.weights.length; j++) {
      const { v, wait, deviation, centre } = this.edgeAt(near.v + (far.v - near.v) * RULE.abscissae[j]);
      const weight = 6 * this.span * v * (1 - v * v) * (1 - v * v) * (far.v - near.v) * RULE.weights[j];
      const cash = rate * weight * exp(-rate * wait);
      const share = dividend === 0 ? 0 : dividend * weight * exp(-dividend * wait);
      const gain = dividend === 0 ? cash : cash - share * exp(centre - (sigma * sigma * wait) / 2);
      table.push(centre, 1 / deviation, cash, share, gain);
    }
    return table;
  }
}
