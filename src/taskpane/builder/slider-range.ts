import type { Domain } from "../../engine/services/models";

export interface SliderRange {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

const TIMES_TYPICAL = 3;
const FEWEST_STEPS = 50;

/** Round steps within the domain. An open end stops at a few times the typical value; the field takes the rest. */
export function sliderRange(domain: Domain, typical: number): SliderRange {
  const reach = Number.isFinite(domain.max - domain.min) ? Infinity : TIMES_TYPICAL * (Math.abs(typical) || 1);
  const [low, high] = [Math.max(domain.min, -reach), Math.min(domain.max, reach)];
  const step = Number(`1e${Math.floor(Math.log10((high - low) / FEWEST_STEPS))}`);
  const stepsTo = (end: number): number => Math.round(end / step);
  const first = stepsTo(low) + (low === domain.min && domain.excludesMin ? 1 : 0);
  const last = stepsTo(high) - (high === domain.max && domain.excludesMax ? 1 : 0);
  return { min: Number((first * step).toPrecision(12)), max: Number((last * step).toPrecision(12)), step };
}
