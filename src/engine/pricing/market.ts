import type { Curves } from "../curves/curves";
import type { Model } from "../models/model";

/** What an instrument is valued on. */
export interface Market {
  readonly model: Model;
  readonly curves: Curves;
}
