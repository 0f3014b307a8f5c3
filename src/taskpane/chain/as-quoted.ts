import type { Slice } from "../../engine/services/chains";

/** Far below a tick, and above what taking the premium out and putting it back leaves. */
const DIGITS = 10;

/** A fitted quote as it stood in the chain. The engine holds an American one without its early-exercise premium. */
export function asQuoted({ bid, ask, mid, premium }: Slice["quotes"][number]): {
  bid: number;
  ask: number;
  mid: number;
} {
  const whole = (price: number): number => (premium === 0 ? price : Number((price + premium).toPrecision(DIGITS)));
  return { bid: whole(bid), ask: whole(ask), mid: whole(mid) };
}
