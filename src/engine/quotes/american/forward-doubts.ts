import type { ExpiryForward } from "../chain";
import type { ForwardDoubt } from "../doubts";
import type { Forwards } from "../find-forwards";
import type { ForwardMarket } from "../settings";

const DISAGREEMENTS: readonly ForwardDoubt[] = ["stale pairs", "crossed forward"];

/** American pairs also disagree where a yield stands in for a cash dividend, since calls are exercised just before that. */
export function withAmericanDoubts(
  { forwards, doubted }: Forwards,
  unsettled: readonly ExpiryForward[],
  { cashDividends, isFuture }: ForwardMarket,
): Forwards {
  const mayPay = cashDividends.length === 0 && !isFuture;
  const reword = (doubt: ForwardDoubt): ForwardDoubt =>
    mayPay && DISAGREEMENTS.includes(doubt) ? "unlisted dividend" : doubt;
  return {
    forwards,
    doubted: doubted.map(({ forward, doubts }) => ({
      forward,
      doubts: unsettled.includes(forward) ? ["unsettled", ...doubts.map(reword)] : doubts.map(reword),
    })),
  };
}
