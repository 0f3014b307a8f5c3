// The nodes of every trapezoid rule, in one block of memory that TypeScript and WebAssembly both read.
// Nodes therefore leave no garbage, and their memory is bounded.
import { FRACTIONAL_POWERS, SINES } from "../numerics/elementary";

/** Not a multiple of 512, at which the columns would compete for the same cache lines. */
export const CAPACITY = 250_008;
const PAGE_BYTES = 65_536;
/** Six columns of nodes, two of terms, and a page for the rest. */
const PAGES = Math.ceil((8 * CAPACITY * Float64Array.BYTES_PER_ELEMENT) / PAGE_BYTES) + 1;

function reserveMemory(): WebAssembly.Memory | undefined {
  try {
    return new WebAssembly.Memory({ initial: PAGES, maximum: PAGES });
  } catch {
    return undefined;
  }
}

/** Undefined where there is no WebAssembly. */
export const memory = reserveMemory();
const buffer = memory?.buffer ?? new ArrayBuffer(PAGES * PAGE_BYTES);
let usedBytes = 0;

function column(length: number, values: ArrayLike<number> = []): Float64Array {
  const view = new Float64Array(buffer, usedBytes, length);
  usedBytes += view.byteLength;
  view.set(values);
  return view;
}

/** The position s of each node, K there, and its weight, which includes the kernel. */
export const nodes = {
  sRe: column(CAPACITY),
  sIm: column(CAPACITY),
  kRe: column(CAPACITY),
  kIm: column(CAPACITY),
  weightRe: column(CAPACITY),
  weightIm: column(CAPACITY),
};

/** The complex terms of the latest sum. */
export const terms = { termRe: column(CAPACITY), termIm: column(CAPACITY) };

/** Of the latest sum, for its even and its odd terms. `mass` adds their sizes, and `rounding` what they may lose. */
export const totals = { value: column(2), mass: column(2), rounding: column(2), lastSize: column(2) };

export const tables = {
  fractionalPowers: column(FRACTIONAL_POWERS.length, FRACTIONAL_POWERS),
  sines: column(SINES.length, SINES),
};
