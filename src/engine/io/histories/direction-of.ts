/** 1 where the values never fall, −1 where they never rise, and otherwise 0. */
export function directionOf(values: readonly number[]): number {
  if (values.every((value, i) => value >= values[Math.max(i - 1, 0)])) return 1;
  return values.every((value, i) => value <= values[Math.max(i - 1, 0)]) ? -1 : 0;
}
