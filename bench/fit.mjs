// After a build: node bench/fit.mjs
// Times LEVY.FIT on simulated daily returns: every model on 5,000, and NIG on 2,500 beside scipy's norminvgauss.fit
// where Python has scipy. Each time is the CPU time of five runs. Exits with 1 if a target is missed.
import { spawnSync } from "node:child_process";
import { loadFunctions } from "./load-functions.mjs";
import { spell, summarise } from "./measure.mjs";

const LEVY = loadFunctions();
const MODELS = ["BS", "MERTON", "KOU", "VG", "VG5", "NIG", "NTS", "CGMY"];
/** Close to the S&P 500's daily returns. */
const TRUTH = "NIG(sigma=0.19, nu=0.013, theta=-0.2, mu=0.1)";
const RUNS = 5;
const LONGEST_MILLISECONDS = 2000;

const SCIPY = `
import json, sys, time
import scipy
from scipy.stats import norminvgauss
returns = json.load(sys.stdin)
times = []
for _ in range(${RUNS}):
    start = time.process_time()
    parameters = norminvgauss.fit(returns)
    times.append(1000 * (time.process_time() - start))
likelihood = norminvgauss.logpdf(returns, *parameters).sum()
print(json.dumps({"version": scipy.__version__, "times": times, "logLikelihood": likelihood}))
`;

async function simulatedReturns(count) {
  const settings = [TRUTH, 100, count / 252, count, 1].map((value) => [[value]]);
  const prices = (await LEVY.SIMULATE(...settings, null, null, [["seed=1"]], {})).flat();
  return prices.slice(1).map((price, i) => Math.log(price / prices[i]));
}

async function timeFit(model, returns, method) {
  const times = [];
  let table;
  for (let run = 0; run < RUNS; run++) {
    // A different order each time, so that no run can be answered from memory.
    const column = [...returns.slice(run), ...returns.slice(0, run)].map((value) => [value]);
    const start = process.cpuUsage();
    table = await LEVY.FIT([[model]], column, [[method]], null, {});
    const { user, system } = process.cpuUsage(start);
    times.push((user + system) / 1000);
  }
  return { times, logLikelihood: Object.fromEntries(table).logLikelihood };
}

function timeScipy(returns) {
  const settings = { input: JSON.stringify(returns), encoding: "utf8", env: { ...process.env, OMP_NUM_THREADS: "1" } };
  for (const python of ["python3", "python", "/usr/bin/python3"]) {
    const { status, stdout } = spawnSync(python, ["-c", SCIPY], settings);
    if (status === 0) return JSON.parse(stdout);
  }
  return undefined;
}

const shown = ({ times, logLikelihood }) => `${spell(summarise(times))} ms, log-likelihood ${logLikelihood.toFixed(3)}`;
const medianOf = ({ times }) => summarise(times).median;

console.log(`5,000 returns (target: under ${LONGEST_MILLISECONDS} ms)`);
const long = await simulatedReturns(5000);
for (const model of MODELS) {
  for (const method of ["mle", "ecf"]) {
    const result = await timeFit(model, long, method);
    console.log(`  ${model.padEnd(7)}${method} ${shown(result)}`);
    if (medianOf(result) > LONGEST_MILLISECONDS) process.exitCode = 1;
  }
}

console.log("NIG on 2,500 returns (target: no slower than scipy)");
const short = await simulatedReturns(2500);
const [ours, scipy] = [await timeFit("NIG", short, "mle"), timeScipy(short)];
console.log(`  ${"LEVY.FIT".padEnd(14)}${shown(ours)}`);
console.log(scipy ? `  ${`scipy ${scipy.version}`.padEnd(14)}${shown(scipy)}` : "  No Python with scipy was found.");
if (scipy && medianOf(ours) > medianOf(scipy)) process.exitCode = 1;
