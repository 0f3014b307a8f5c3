import { market } from "../../engine/services/markets";
import { parseModel } from "../../engine/services/models";
import type { ListedOption } from "../../engine/services/trades";
import { SYNTHETIC_MARKET, syntheticChain } from "../examples/synthetic-chain";
import type { MarketSource } from "./pane-market";

/** The market behind the examples' chain, with that chain's quotes. */
export function exampleMarket(): MarketSource {
  const { model, valuationDate: date, spot, rate, dividend } = SYNTHETIC_MARKET;
  return {
    name: "Synthetic example",
    text: market(parseModel(model), { date, spot, rate: [[rate]], dividend: [[dividend]], cashDividends: [] }),
    listed: syntheticChain().map(
      ([expiry, type, strike, bid, ask]) => ({ expiry, type, strike, bid, ask }) as ListedOption,
    ),
  };
}
