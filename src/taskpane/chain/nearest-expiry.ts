export interface Dated {
  readonly expiry: number;
  readonly years: number;
}

/** Where to look first: the very short expiries are the least typical. */
const TYPICAL_YEARS = 0.25;

/** The item with that expiry or the nearest to it, and without an expiry a typical one. */
export function nearestExpiry<Item extends Dated>(items: readonly Item[], expiry?: number): Item {
  const distance = (item: Item): number =>
    Math.abs(expiry === undefined ? item.years - TYPICAL_YEARS : item.expiry - expiry);
  return items.reduce((best, item) => (distance(item) < distance(best) ? item : best));
}
