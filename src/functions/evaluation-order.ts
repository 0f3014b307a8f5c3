/**
 * The places 0 to size − 1, with those that share both keys next to each other. A long range that mixes models and
 * expiries then meets each pair in one run, so its work is shared however many pairs there are.
 */
export function groupedPlaces(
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
