/** A shared machine has slow spells of up to a second, which a measurement has to outlast. */
const LEAST_MILLISECONDS = 1500;

let runs = 0;

/** The least time of one run, in microseconds, over batches. Each run gets a new factor near 1, to defeat any cache. */
export async function microseconds(work, { batches = 30, repeats = 1 } = {}) {
  let least = Infinity;
  const end = performance.now() + LEAST_MILLISECONDS;
  for (let batch = 0; batch < batches || performance.now() < end; batch++) {
    const start = performance.now();
    for (let i = 0; i < repeats; i++) {
      const result = work(1 + 1e-12 * ++runs);
      if (result instanceof Promise) await result;
    }
    least = Math.min(least, (1000 * (performance.now() - start)) / repeats);
  }
  return least;
}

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
