import { clamp } from "../numerics/clamp";
import type { Values } from "./family";
import type { Parameter } from "./parameter";

export interface Coordinate {
  /** The parameter to name in a warning when the coordinate ends on a bound. Absent where a bound is no surprise. */
  readonly parameter?: string;
  readonly lowest: number;
  readonly highest: number;
  /** True where the coordinate is the increase over the one before it. */
  readonly isIncrement?: boolean;
  /** Where only one expiry depends on the coordinate's level, its index. */
  readonly expiry?: number;
}

/**
 * A box of coordinates of order one, in which an optimiser moves the parameters that are not held.
 * Both functions speak of levels: increments are already summed.
 */
export interface SearchSpace<Own extends Values = Values> {
  readonly coordinates: readonly Coordinate[];
  valuesAt(levels: readonly number[]): Own;
  levelsOf(values: Own): number[];
}

/** One coordinate for each parameter that is not held, over its search range. */
export function boxSpace<Own extends Values>(parameters: readonly Parameter[], held: Partial<Own>): SearchSpace<Own> {
  const free = parameters.flatMap(({ name, search, isList }) => {
    if (!search || isList || held[name] !== undefined) return [];
    const isLog = search[0] > 0;
    const toLevel = (value: number): number => (isLog ? Math.log(clamp(value, ...search)) : clamp(value, ...search));
    return [{ name, toLevel, toValue: isLog ? Math.exp : Number, search }];
  });
  return {
    coordinates: free.map(({ name, toLevel, search }) => ({
      parameter: name,
      lowest: toLevel(search[0]),
      highest: toLevel(search[1]),
    })),
    valuesAt: (levels) =>
      ({ ...held, ...Object.fromEntries(free.map(({ name, toValue }, i) => [name, toValue(levels[i])])) }) as Own,
    levelsOf: (values) => free.map(({ name, toLevel }) => toLevel(values[name] as number)),
  };
}
