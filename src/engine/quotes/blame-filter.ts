import { groupBy } from "../core/group-by";
import type { ListedContract } from "./chain";
import type { ChainSettings } from "./settings";
import { countStatuses, type Status } from "./statuses";

const FILTERS: Partial<Record<Status, readonly (keyof ChainSettings)[]>> = {
  "outside days": ["minDays", "maxDays"],
  "low price": ["minPrice"],
  "wide spread": ["maxSpread"],
  "few strikes": ["minStrikes"],
  "outside strikes": ["minStrike", "maxStrike"],
  "outside delta": ["minDelta", "maxDelta"],
};
const LIQUIDITY: readonly Status[] = ["low price", "wide spread", "few strikes"];

/** As in "minPrice=0.1 removed the most quotes, 18". Undefined where no filter removed any. */
export function blameFilter(contracts: readonly ListedContract[], settings: ChainSettings): string | undefined {
  const counts = countStatuses(contracts).filter(([status]) => FILTERS[status]);
  // An expiry often has too few strikes only because another filter took the rest.
  const causes = counts.filter(([status]) => status !== "few strikes");
  const [most] = (causes.length > 0 ? causes : counts).sort(([, a], [, b]) => b - a);
  if (!most) return undefined;
  const keys = (FILTERS[most[0]] ?? []).filter((key) => settings[key] !== Infinity);
  return `${keys.map((key) => `${key}=${settings[key]}`).join(" and ")} removed the most quotes, ${most[1]}`;
}

/** Tells when the filters on liquidity have taken half of the expiries or more. */
export function filterWarnings(contracts: readonly ListedContract[], settings: ChainSettings): string[] {
  const expiries = [...groupBy(contracts, ({ expiry }) => expiry).values()];
  const isKept = (listed: readonly ListedContract[]): boolean =>
    listed.some(({ impliedVol }) => impliedVol !== undefined);
  const lost = expiries.filter((listed) => !isKept(listed) && listed.some(({ status }) => LIQUIDITY.includes(status)));
  const all = lost.length + expiries.filter(isKept).length;
  if (lost.length === 0 || 2 * lost.length < all) return [];
  return [`The filters leave out ${lost.length} of ${all} expiries; there ${blameFilter(lost.flat(), settings)}.`];
}
