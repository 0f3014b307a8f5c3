import { check, InputError } from "../../core/errors";
import type { Family } from "../family";
import { ABOVE_ZERO } from "../parameter";
import type { Coordinate, SearchSpace } from "../search-space";
import { ATS_INDEX, atsLaw, type AtsSlice, checkKnots, DEFAULT_ALPHA, guessSlice, KNOT_TIMES } from "./ats-shared";
import { CLOCK_SIGMA, CLOCK_VARIANCE, ETA } from "./clock-family";

type List = readonly number[];
type Ats = { alpha: number; t: List; sigma: List; k: List; eta: List };

/** Slices often sit exactly on a condition, and may have been rounded since. */
const SLACK = 1e-6;

/** −ln p⁻, −ln(p⁺ + 1) and ln g₃^α. Azzone's Theorem 4.1 asks that none of them falls with time. */
type Levels = readonly [number, number, number];
const CONDITIONS = [
  "the left tail may not get lighter with time",
  "the right tail may not get lighter with time",
  "the jumps' total activity may not shrink with time",
];

function levelsOfSlice(alpha: number, { sigma, k, eta }: AtsSlice, years: number): Levels {
  const skew = eta + 0.5;
  const width = sigma * sigma * k;
  const product = (2 * (1 - alpha)) / width;
  const root = Math.sqrt(skew * skew + product);
  const far = root + Math.abs(skew);
  const [down, up] = skew > 0 ? [product / far, far] : [far, product / far];
  return [-Math.log(down), -Math.log(up), Math.log((years / k) * (width * root) ** alpha)];
}

function sliceOfLevels(alpha: number, levels: Levels, years: number): AtsSlice {
  const [down, up] = [Math.exp(-levels[0]), Math.exp(-levels[1])];
  const width = (2 * (1 - alpha)) / (down * up);
  const k = (years * ((width * (up + down)) / 2) ** alpha) / Math.exp(levels[2]);
  return { sigma: Math.sqrt(width / k), k, eta: (up - down - 1) / 2 };
}

const sliceAt = ({ sigma, k, eta }: Ats, i: number): AtsSlice => ({ sigma: sigma[i], k: k[i], eta: eta[i] });
const levelsAt = (values: Ats, i: number): Levels => levelsOfSlice(values.alpha, sliceAt(values, i), values.t[i]);

/** Between slices the levels are linear in ln t, so they rise there too, and the process stays additive. */
function interpolate(values: Ats, years: number): AtsSlice {
  const { alpha, t } = values;
  const next = t.findIndex((time) => time >= years);
  if (next < 0) return sliceAt(values, t.length - 1);
  if (next === 0 || t[next] === years) return sliceAt(values, next);
  const share = Math.log(years / t[next - 1]) / Math.log(t[next] / t[next - 1]);
  const [before, after] = [levelsAt(values, next - 1), levelsAt(values, next)];
  const between = (i: number): number => before[i] + share * (after[i] - before[i]);
  return sliceOfLevels(alpha, [between(0), between(1), between(2)], years);
}

function checkExistence(values: Ats): void {
  const { alpha, t, sigma, k, eta } = values;
  checkKnots(t, { sigma, k, eta });
  t.forEach((time, i) => {
    const rule = `the price would have no finite mean at t=${time}. It needs k·sigma²·eta > alpha − 1`;
    check(k[i] * sigma[i] ** 2 * eta[i] > alpha - 1, `eta[${i + 1}]`, eta[i], rule);
    if (i === 0) return;
    const before = levelsAt(values, i - 1);
    const broken = levelsAt(values, i).findIndex((level, j) => !(level >= before[j] - SLACK));
    if (broken < 0) return;
    throw new InputError(
      `sigma=${sigma[i]}, k=${k[i]}, eta=${eta[i]} at t=${time} cannot follow the slice at t=${t[i - 1]} ` +
        `(Azzone's Theorem 4.1). ${CONDITIONS[broken]}.`,
    );
  });
}

const FIRST_LEVEL_BOUNDS = [
  [-9, 4],
  [-11, -0.01],
  [-20, 10],
];
const LARGEST_INCREMENT = 10;

/** In the increments of the levels, the existence conditions are a box. */
function searchSpace(held: Partial<Ats>, expiries: List): SearchSpace<Ats> {
  const { alpha = DEFAULT_ALPHA, ...slices } = held;
  const [given] = Object.keys(slices);
  if (given)
    throw new InputError(
      `ATS cannot hold ${given} alone, since its slices are fitted together. Give alpha only, or every parameter.`,
    );
  const count = expiries.length;
  const coordinates = FIRST_LEVEL_BOUNDS.flatMap(([lowest, highest]) =>
    expiries.map((_, expiry): Coordinate =>
      expiry === 0 ? { lowest, highest, expiry } : { lowest: 0, highest: LARGEST_INCREMENT, isIncrement: true, expiry },
    ),
  );
  return {
    coordinates,
    valuesAt(levels) {
      const all = expiries.map((years, i) =>
        sliceOfLevels(alpha, [levels[i], levels[count + i], levels[2 * count + i]], years),
      );
      return {
        alpha,
        t: expiries,
        sigma: all.map(({ sigma }) => sigma),
        k: all.map(({ k }) => k),
        eta: all.map(({ eta }) => eta),
      };
    },
    levelsOf(values) {
      const all = expiries.map((years) => levelsOfSlice(alpha, interpolate(values, years), years));
      return [0, 1, 2].flatMap((j) => all.map((levels) => levels[j]));
    },
  };
}

export const ATS: Family<Ats> = {
  name: "ATS",
  title: "Additive tempered stable",
  summary: "An additive process with its own level, convexity and skew at each expiry.",
  aliases: ["additive normal tempered stable"],
  parameters: [
    ATS_INDEX,
    KNOT_TIMES,
    { ...CLOCK_SIGMA, meaning: "Level of the smile at each knot", domain: ABOVE_ZERO, isList: true },
    { ...CLOCK_VARIANCE, meaning: "Convexity of the smile at each knot", domain: ABOVE_ZERO, isList: true },
    { ...ETA, meaning: "Skew of the smile at each knot", isList: true },
  ],
  example: { alpha: 0.5, t: [0.25, 1], sigma: [0.15, 0.15], k: [0.25, 1], eta: [12, 6] },
  check: checkExistence,
  isAdditive: true,
  law: (values, years) => atsLaw(values.alpha, interpolate(values, years), years),
  knots: ({ t }) => t,
  guess(shape, expiries, { alpha = DEFAULT_ALPHA }) {
    // The scaling that keeps the smile's shape from one expiry to the next.
    const { sigma, k, eta } = guessSlice(shape);
    const scales = expiries.map((years) => years / shape.years);
    return {
      alpha,
      t: expiries,
      sigma: scales.map(() => sigma),
      k: scales.map((scale) => k * scale),
      eta: scales.map((scale) => eta / Math.sqrt(scale)),
    };
  },
  searchSpace,
};
