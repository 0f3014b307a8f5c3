import type { Barriers, Contract } from "./instrument";

export function isTouched({ lower, upper }: Barriers, price: number): boolean {
  return (lower !== undefined && price <= lower) || (upper !== undefined && price >= upper);
}

/** Fixes the side of a touch's barrier by today's spot, so that it stays there when the spot is moved. */
export function withSide<Kind extends Contract>(contract: Kind, spot: number): Kind {
  if (contract.kind !== "touch" || contract.level === undefined) return contract;
  return { ...contract, level: undefined, [contract.level < spot ? "lower" : "upper"]: contract.level };
}
