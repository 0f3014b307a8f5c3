import type { OptionChain, RecognisedColumn } from "../../engine/services/chains";
import type { Fingerprint } from "./saved-calibration";

/** Fewer quotes than this may well stay unchanged overnight. */
export const SHORTEST_TAIL = 4;

const FNV_BASIS = 0x811c9dc5;
const FNV_PRIME = 0x01000193;

/** Saved fingerprints are compared with new ones, so this is part of the settings' format. */
export function fingerprintOf({ contracts, slices }: OptionChain, columns: readonly RecognisedColumn[]): Fingerprint {
  // A quote without a bid often stays as it is for days.
  const quotes = contracts.filter(({ bid = 0 }) => bid > 0).sort((a, b) => a.row - b.row);
  const tails: string[] = [];
  let hash = FNV_BASIS;
  const spell = (): string => (hash >>> 0).toString(36);
  quotes.reverse().forEach(({ row, expiry, type, strike, bid, ask }, index) => {
    const text = `${[row, expiry, type, strike, bid, ask].join()};`;
    for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), FNV_PRIME);
    if (index + 1 === SHORTEST_TAIL * 2 ** tails.length) tails.push(spell());
  });
  return {
    quotes: spell(),
    tails,
    // Digits in a header may be a date.
    columns: columns.flatMap(({ role, header }) =>
      role ? `${role}:${header.replace(/\d/g, "").trim().toLowerCase()}` : [],
    ),
    forward: slices[0].forward,
  };
}
