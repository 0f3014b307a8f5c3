// npm run bench [-- NAME ...]: runs every benchmark, or those named, each in a process of its own.
import { spawnSync } from "node:child_process";
import { availableParallelism, cpus } from "node:os";
import { fileURLToPath } from "node:url";

const ALL = [
  "quantlib",
  "american",
  "induction",
  "two-factor",
  "asians-lookbacks",
  "workbook",
  "markets",
  "chain",
  "fit",
  "simulation",
  "accuracy",
  "methods",
];
const wanted = process.argv.length > 2 ? process.argv.slice(2) : ALL;
const unknown = wanted.find((name) => !ALL.includes(name));
if (unknown) throw new Error(`There is no benchmark "${unknown}". Choose from ${ALL.join(", ")}.`);

console.log(`${cpus()[0].model}, ${availableParallelism()} threads, Node ${process.version}`);
for (const name of wanted) {
  console.log(`\n## ${name}`);
  const script = fileURLToPath(new URL(`${name}.mjs`, import.meta.url));
  if (spawnSync(process.execPath, ["--expose-gc", script], { stdio: "inherit" }).status !== 0) process.exitCode = 1;
}
