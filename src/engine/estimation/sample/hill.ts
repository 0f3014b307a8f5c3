import { check, NoAnswerError, quote } from "../../core/errors";

/** Hill's (1975) ξ from the `count` largest absolute returns. Tails like |x|^(−1/ξ) are heavier for a larger ξ. */
export function hill(returns: ArrayLike<number>, count = Math.floor(Math.sqrt(returns.length))): number {
  const most = returns.length - 1;
  check(most >= 1, "returns", `${returns.length} values`, "give at least two returns");
  check(
    Number.isInteger(count) && count >= 1 && count <= most,
    "count",
    count,
    `give a whole number from 1 to ${most}`,
  );
  const sizes = new Float64Array(returns).map(Math.abs).sort();
  const threshold = sizes[most - count];
  if (threshold === 0)
    throw new NoAnswerError(`${quote("count", count)} reaches the returns that are 0; give a smaller one.`);
  return sizes.subarray(-count).reduce((sum, size) => sum + Math.log(size / threshold), 0) / count;
}
