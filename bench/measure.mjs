/** A shared machine has slow spells of up to a second, which a measurement has to outlast. */
const LEAST_MILLISECONDS = 1500;

let runs = 0;

/** The median, and the range that leaves out the quickest and the slowest tenth. */
export function summarise(times) {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (share) => sorted[Math.round(share * (sorted.length - 1))];
  return { median: at(0.5), low: at(0.1), high: at(0.9) };
}

/**
 * The time of one run in microseconds, over batches that follow one to warm up. Each run gets a new factor near 1, to
 * defeat any cache.
 */
export async function timing(work, { batches = 30, repeats = 1 } = {}) {
  const times = [];
  const end = performance.now() + LEAST_MILLISECONDS;
  while (times.length <= batches || performance.now() < end) {
    const start = performance.now();
    for (let i = 0; i < repeats; i++) {
      const result = work(1 + 1e-12 * ++runs);
      if (result instanceof Promise) await result;
    }
    times.push((1000 * (performance.now() - start)) / repeats);
  }
  return summarise(times.slice(1));
}

export const microseconds = async (work, settings) => (await timing(work, settings)).median;

/** As in "7.2 (6.9–8.1)", in units of `per`. */
export const spell = ({ median, low, high }, per = 1) =>
  `${figure(median / per)} (${figure(low / per)}–${figure(high / per)})`;

export const milliseconds = async (work, batches) => spell(await timing(work, { batches }), 1000);

/** The longest time, in milliseconds, for which the work kept a timer waiting. */
export async function longestHold(work) {
  let [longest, last] = [0, performance.now()];
  const tick = () => ([longest, last] = [Math.max(longest, performance.now() - last), performance.now()]);
  const timer = setInterval(tick, 1);
  await work();
  clearInterval(timer);
  tick();
  return longest;
}

export const figure = (value) => String(Number(value.toPrecision(value < 10 ? 2 : 3)));
export const column = (values) => values.map((value) => [value]);

/** Starts a Markdown table, and gives the function that prints its rows. */
export function table(...headings) {
  const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
  console.log();
  row(...headings);
  row(...headings.map(() => "---"));
  return row;
}
