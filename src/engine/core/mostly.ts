/** Whether more than half of the values pass. */
export function mostly<Value>(values: readonly Value[], passes: (value: Value) => unknown): boolean {
  return values.filter((value) => passes(value)).length > values.length / 2;
}
