/** Lagrange's cubic through the values at −1, 0, 1 and 2. */
export function cubic(x: number, before: number, from: number, to: number, after: number): number {
  const inner = (x * (x - 1)) / 6;
  const outer = ((x + 1) * (x - 2)) / 2;
  return inner * ((2 - x) * before + (x + 1) * after) + outer * ((x - 1) * from - x * to);
}
