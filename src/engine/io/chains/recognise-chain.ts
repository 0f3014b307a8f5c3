import { InputError } from "../../core/errors";
import type { Steps } from "../../core/steps";
import { readOptions } from "../cells/options";
import { CHAIN_OPTIONS } from "./chain-options";
import type { ChainRequest } from "./read-chain";
import { readListing } from "./read-listing";
import { emptyRecognition, type Recognition } from "./recognition";

/** What `readMarket` makes of the cells. Where it would throw, this gives what it had found, and the message. */
export function* recogniseChain({ chain, valuationDate, options }: ChainRequest): Steps<Recognition> {
  const found = emptyRecognition();
  try {
    yield* readListing(chain, valuationDate, readOptions(options, CHAIN_OPTIONS), found);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    found.problem = error.message;
  }
  return found;
}
