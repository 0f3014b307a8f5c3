import type { Steps } from "./steps";

const ITEMS_A_STEP = 4096;

/** Visits each index from `start` to just before `end`, and yields every few thousand. */
export function* visitInSteps(start: number, end: number, label: string, visit: (index: number) => void): Steps<void> {
  for (let from = start; from < end; from += ITEMS_A_STEP) {
    yield { fraction: from / end, label };
    for (let index = from; index < Math.min(from + ITEMS_A_STEP, end); index++) visit(index);
  }
}

export function* mapInSteps<Item, Result>(
  items: readonly Item[],
  label: string,
  convert: (item: Item, index: number) => Result,
): Steps<Result[]> {
  const results = new Array<Result>(items.length);
  for (let from = 0; from < items.length; from += ITEMS_A_STEP) {
    yield { fraction: from / items.length, label };
    const end = Math.min(from + ITEMS_A_STEP, items.length);
    for (let index = from; index < end; index++) results[index] = convert(items[index], index);
  }
  return results;
}
