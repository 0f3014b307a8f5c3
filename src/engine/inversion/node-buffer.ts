import { CAPACITY, nodes } from "./node-store";

const COLUMNS = Object.values(nodes);

/** Where the free part of the columns begins. */
let taken = 0;
let emptyings = 0;
/** How much of the columns may be used. It only grows when that would save work, since fresh memory is slow to touch. */
let limit = 8192;
/** How many nodes the last emptying took from rules that were then needed again. */
let missed = 0;

/** Finds room for this many nodes, and gives where it starts. */
function claim(room: number): number {
  if (taken + room > limit && (missed > limit / 8 || room > limit)) limit = Math.min(2 * limit + room, CAPACITY);
  if (taken + room > limit) {
    taken = missed = 0;
    emptyings++;
  }
  taken += room;
  return taken - room;
}

/** One rule's part of the node store. A full store is emptied, and each rule then computes its nodes again. */
export class NodeBuffer {
  start = 0;
  /** How many nodes it holds. */
  length = 0;
  private end = 0;
  private emptyingsSeen = -1;

  /** Must come before anything else, whenever another buffer may have grown since. */
  forgetIfEmptied(): void {
    if (this.emptyingsSeen === emptyings) return;
    this.emptyingsSeen = emptyings;
    missed += this.length;
    this.length = 0;
    this.start = this.end = -1;
  }

  /** Makes room for two more nodes, which may move the others. */
  reservePair(): void {
    if (this.start + this.length < this.end) return;
    if (this.end === taken && taken < limit) this.end = taken += 2;
    else this.move(Math.min(2 * this.length + 2, CAPACITY));
  }

  private move(room: number): void {
    const start = claim(room);
    this.emptyingsSeen = emptyings;
    if (this.length > 0) for (const column of COLUMNS) column.copyWithin(start, this.start, this.start + this.length);
    this.start = start;
    this.end = start + room;
  }
}
