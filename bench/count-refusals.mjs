import { sampleContracts } from "./contract-sample.mjs";
import { loadFunctions } from "./load-functions.mjs";
import { figure, table } from "./measure.mjs";

const LEVY = loadFunctions();
const cellOf = (value) => (value === null || Array.isArray(value) ? value : [[value]]);
export const price = async (...values) =>
  LEVY.PRICE(...Array.from({ length: 9 }, (_, i) => cellOf(values[i] ?? null)), {});

/** Prices a sample of each group of `sampleContracts`. The count and the seed are as typed in a command. */
export async function countRefusals(groups, [typedCount = 100, seed = 1], drawModel) {
  const count = Number(typedCount);
  const row = table("Group", "Options", "Refused", "Median, ms of CPU", "Slowest");
  const refusals = [];
  for (const group of groups) {
    const [times, before] = [[], refusals.length];
    for (const terms of sampleContracts(group, count, Number(seed), drawModel)) {
      const start = process.cpuUsage();
      await price(...terms).catch((error) => refusals.push(`${terms.slice(0, 7).join(" ")}: ${error.message}`));
      times.push(process.cpuUsage(start).user / 1000);
    }
    times.sort((a, b) => a - b);
    row(group, count, refusals.length - before, figure(times[count >> 1]), figure(times[count - 1]));
  }
  for (const refusal of refusals) console.log(refusal);
}
