/** Fails, with both numbers, unless they are within the absolute tolerance. */
export function expectNear(got, expected, tolerance) {
  if (!(Math.abs(got - expected) <= tolerance)) throw new Error(`Expected ${expected} ± ${tolerance}, but got ${got}.`);
}
