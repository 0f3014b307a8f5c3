import type { OptionChain, RecognisedColumn } from "../../engine/services/chains";
import { EMPTY_HASH, extendHash, spellHash } from "./hash";
import type { Fingerprint } from "./saved-calibration";

/** Fewer quotes than this may well stay unchanged overnight. */
export const SHORTEST_TAIL = 4;

/** Saved fingerprints are compared with new ones, so this is part of the settings' format. */
export function fingerprintOf({ contracts, slices }: OptionChain, columns: readonly RecognisedColumn[]): Fingerprint {
  // A quote without a bid often stays as it is for days.
  const quotes = contracts.filter(({ bid = 0 }) => bid > 0).sort((a, b) => a.row - b.row);
  const tails: string[] = [];
  let hash = EMPTY_HASH;
  quotes.reverse().forEach(({ row, expiry, type, strike, bid, ask }, index) => {
    hash = extendHash(hash, `${[row, expiry, type, strike, bid, ask].join()};`);
    if (index + 1 === SHORTEST_TAIL * 2 ** tails.length) tails.push(spellHash(hash));
  });
  return {
    quotes: spellHash(hash),
    tails,
    // Digits in a header may be a date.
    columns: columns.flatMap(({ role, header }) =>
      role ? `${role}:${header.replace(/\d/g, "").trim().toLowerCase()}` : [],
    ),
    forward: slices[0].forward,
  };
}
