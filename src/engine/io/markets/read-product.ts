import type { Contract } from "../../instruments/instrument";
import { readContract } from "../contracts/read-contract";

/** What OPTION prices. A straddle is a European call and put. */
export type Product = Contract | { readonly kind: "straddle" } | { readonly kind: "variance swap" };

const OTHERS = new Map<string, Product>([
  ["forward", { kind: "forward" }],
  ["fwd", { kind: "forward" }],
  ["straddle", { kind: "straddle" }],
  ["varianceswap", { kind: "variance swap" }],
  ["varswap", { kind: "variance swap" }],
]);

export function readProduct(text: string): Product {
  return OTHERS.get(text.toLowerCase().replace(/[\s_-]/g, "")) ?? readContract("type", text);
}
