import { checkCount } from "../core/checks";
import { check } from "../core/errors";
import type { Steps } from "../core/steps";
import { realCumulant } from "../models/law";
import { lawOf, type Model } from "../models/model";
import { diffusion } from "../models/samplers/diffusion";
import { Random } from "../models/samplers/random";
import type { Sampler, TimeGrid } from "../models/samplers/sampler";
import { inversionSampler } from "./inversion-sampler";
import { chooseScheme, ownScheme, type SchemeName } from "./schemes";
import { truncationSampler } from "./truncation-sampler";

const DEFAULT_SEED = 1;
export const MOST_STEPS = 100_000;
/** Each step of an additive model has a table of its own. */
const MOST_ADDITIVE_STEPS = 10_000;
/** Steps and jumps, on one path and on all of them. */
const MOST_DRAWS_A_PATH = 2_000_000;
const MOST_DRAWS = 2_000_000_000;
const DRAWS_BETWEEN_PAUSES = 100_000;
const STEPS_BETWEEN_PAUSES = 1000;

export interface PathSettings {
  readonly years: number;
  readonly steps: number;
  readonly seed?: number;
  readonly scheme?: SchemeName;
  /** The smallest jump that the truncation scheme draws. */
  readonly epsilon?: number;
  /** The scheme's own steps within each of `steps`. Models that share random numbers must share this. */
  readonly substeps?: number;
}

/** Draws paths one at a time into the same arrays. A path depends on the seed and its own number alone. */
export class Paths {
  /** ln(price / its mean) at each date, today's included. */
  readonly logs: Float64Array;
  /** The variance at each date, where the model has one. */
  readonly variances: Float64Array;
  /** The steps and jumps of an average path. */
  private readonly drawsAPath: number;
  private readonly increments: Float64Array;
  private readonly fineVariances: Float64Array;

  constructor(
    private readonly sampler: Sampler,
    /** ln E[exp(X)] at each date. */
    readonly logMeans: Float64Array,
    readonly substeps: number,
    private readonly seed: number,
    initialVariance: number,
  ) {
    const fineSteps = (logMeans.length - 1) * substeps;
    this.logs = new Float64Array(logMeans.length);
    this.variances = new Float64Array(logMeans.length).fill(initialVariance);
    this.drawsAPath = fineSteps + sampler.jumps;
    this.increments = new Float64Array(fineSteps);
    this.fineVariances = new Float64Array(fineSteps).fill(initialVariance);
  }

  /** Draws `count` paths, and calls `visit` while each is in the arrays. */
  *draw(count: number, visit: (index: number) => void): Steps<void> {
    const batch = Math.ceil(DRAWS_BETWEEN_PAUSES / (this.drawsAPath + 5));
    for (let done = 0; done < count; done += batch) {
      yield { fraction: done / count, label: "Drawing paths" };
      this.drawBatch(done, Math.min(done + batch, count), visit);
    }
  }

  private drawBatch(from: number, to: number, visit: (index: number) => void): void {
    const { logs, logMeans, variances, increments, fineVariances, substeps, seed } = this;
    for (let index = from; index < to; index++) {
      const [steady, spare] = [new Random(seed, 2 * index), new Random(seed, 2 * index + 1)];
      this.sampler.sample({ steady, spare, increments, variances: fineVariances });
      for (let date = 1, fine = 0, x = 0; date < logs.length; date++) {
        while (fine < date * substeps) x += increments[fine++];
        logs[date] = x - logMeans[date];
        variances[date] = fineVariances[fine - 1];
      }
      visit(index);
    }
  }
}

function checkDraws(paths: number, drawsAPath: number): void {
  const each = `each path takes about ${Math.round(drawsAPath)} steps and jumps`;
  const advice = "Use a shorter horizon, a larger epsilon or another scheme";
  check(drawsAPath <= MOST_DRAWS_A_PATH, "paths", paths, `${each}; the limit is ${MOST_DRAWS_A_PATH}. ${advice}`);
  const rule = `${each}, and the limit for all paths is ${MOST_DRAWS}. Use fewer paths or steps`;
  check(paths * drawsAPath <= MOST_DRAWS, "paths", paths, rule);
}

function* logMeansOf(model: Model, { step, steps }: TimeGrid): Steps<Float64Array> {
  const logMeans = new Float64Array(steps + 1);
  for (let date = 1; date <= steps; date++) {
    if (date % STEPS_BETWEEN_PAUSES === 0) yield { fraction: 1, label: "Tabulating the steps" };
    logMeans[date] = model.family.levy && date > 1 ? date * logMeans[1] : realCumulant(lawOf(model, date * step), 1);
  }
  return logMeans;
}

/** Gets a model ready to draw up to `count` paths, or refuses at once if that is too much work. */
export function* preparePaths(model: Model, settings: PathSettings, count: number): Steps<Paths> {
  const { years, steps, seed = DEFAULT_SEED, epsilon } = settings;
  const name = chooseScheme(model, settings.scheme);
  check(epsilon === undefined || name === "truncation", "epsilon", epsilon, "goes with scheme=truncation");
  checkCount("steps", steps, 1, model.family.isAdditive ? MOST_ADDITIVE_STEPS : MOST_STEPS);
  const own = name === "inversion" || name === "truncation" ? undefined : ownScheme(model);
  const longest = own?.longestStep?.(model.values, years) ?? Infinity;
  const substeps = settings.substeps ?? (Math.ceil((years / steps / longest) * (1 - 1e-9)) || 1);
  checkDraws(count, steps * substeps);

  const grid = { step: years / (steps * substeps), steps: steps * substeps };
  let sampler: Sampler;
  if (years === 0) sampler = diffusion(0, grid);
  else if (own) sampler = own.sampler(model.values, grid);
  else sampler = yield* name === "inversion" ? inversionSampler(model, grid) : truncationSampler(model, grid, epsilon);
  checkDraws(count, grid.steps + sampler.jumps);
  const logMeans = yield* logMeansOf(model, { step: years / steps, steps });
  return new Paths(sampler, logMeans, substeps, seed, own?.initialVariance?.(model.values) ?? 0);
}
