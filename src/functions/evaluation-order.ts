import type { Input } from "./input";

/** Fewer cells fit the engine's cache in any order, and sorting more would hold the thread too long. */
const FEWEST_TO_GROUP = 128;
const MOST_TO_GROUP = 500_000;

function cellAt({ cells }: Input<unknown>, row: number, column: number): unknown {
  const cellsOfRow = cells[cells.length === 1 ? 0 : row];
  return cellsOfRow[cellsOfRow.length === 1 ? 0 : column];
}

/**
 * The places 0 to size − 1, with those that share both keys next to each other. A long range that mixes models and
 * expiries then meets each pair in one run, so its work is shared however many pairs there are.
 */
function groupedPlaces(
  size: number,
  outerKey: (place: number) => unknown,
  innerKey: (place: number) => unknown,
): Int32Array {
  const groups = new Map<unknown, Map<unknown, number>>();
  const groupOfPlace = new Int32Array(size);
  const counts: number[] = [];
  for (let place = 0; place < size; place++) {
    const [outer, inner] = [outerKey(place), innerKey(place)];
    let within = groups.get(outer);
    if (!within) groups.set(outer, (within = new Map()));
    let group = within.get(inner);
    if (group === undefined) within.set(inner, (group = counts.push(0) - 1));
    counts[(groupOfPlace[place] = group)]++;
  }

  const nextSlots = new Int32Array(counts.length);
  let taken = 0;
  for (const within of groups.values()) {
    for (const group of within.values()) {
      nextSlots[group] = taken;
      taken += counts[group];
    }
  }
  const places = new Int32Array(size);
  groupOfPlace.forEach((group, place) => (places[nextSlots[group]++] = place));
  return places;
}

/** Undefined where the sheet's own order will do. */
export function evaluationOrder(
  inputs: readonly Input<unknown>[],
  size: number,
  columns: number,
): Int32Array | undefined {
  const [model, years] = ["model", "years"].map((name) => inputs.find((input) => input.name === name));
  if (size < FEWEST_TO_GROUP || size > MOST_TO_GROUP || !model || !years) return undefined;
  const keyIn = (input: Input<unknown>) => (place: number) => cellAt(input, (place / columns) | 0, place % columns);
  return groupedPlaces(size, keyIn(model), keyIn(years));
}
