import type { DatedMarket } from "../../engine/services/markets";
import type { ListedOption } from "../../engine/services/trades";

/** A market as it was calibrated, saved or typed. */
export interface MarketSource {
  readonly name: string;
  readonly text: string;
  /** The defined name that holds the text, where it is saved. */
  readonly definedName?: string;
  /** The quotes that it was calibrated to, where they are at hand. */
  readonly listed?: readonly ListedOption[];
  /** The markets of all the models that were compared on those quotes. */
  readonly compared?: readonly { readonly name: string; readonly text: string }[];
}

/** The market that the pages price on. */
export interface PaneMarket {
  readonly source: MarketSource;
  /** The one that the user typed in place of the source's own. */
  readonly spot: number | undefined;
  /** At that spot. */
  readonly text: string;
  readonly parsed: DatedMarket;
}
