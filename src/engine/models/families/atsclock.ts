import { check } from "../../core/errors";
import type { Family } from "../family";
import { ABOVE_ZERO } from "../parameter";
import type { Coordinate, SearchSpace } from "../search-space";
import { ATS_INDEX, checkKnots, guessSlice, KNOT_TIMES } from "./ats-shared";
import {
  checkScaling,
  guessScaling,
  powerLaw,
  type PowerScaling,
  SCALING_PARAMETERS,
  scalingSpace,
} from "./power-scaling";

type List = readonly number[];
type AtsClock = PowerScaling & { t: List; clock: List };

/** Linear between the knots, from zero, and proportional to time after the last. */
function clockAt({ t, clock }: AtsClock, years: number): number {
  const next = t.findIndex((time) => time >= years);
  if (next <= 0) return (clock.at(next) as number) * (years / (t.at(next) as number));
  if (t[next] === years) return clock[next];
  return clock[next - 1] + ((clock[next] - clock[next - 1]) * (years - t[next - 1])) / (t[next] - t[next - 1]);
}

/** The scaling's coordinates, then the increments of the clock's logarithm. */
function searchSpace(held: Partial<AtsClock>, expiries: List): SearchSpace<AtsClock> {
  const t = held.t ?? expiries;
  check(
    !held.clock || held.t !== undefined,
    "clock",
    `[${held.clock?.join(", ")}]`,
    "can only be held together with its times, t",
  );
  const scaling = scalingSpace<AtsClock>(SCALING_PARAMETERS, { ...held, t });
  if (held.clock) return scaling;

  const first = scaling.coordinates.length;
  const knots = t.map((_, i): Coordinate => {
    const expiry = held.t ? undefined : i;
    return i === 0
      ? { parameter: "clock", lowest: -20, highest: 5, expiry }
      : { lowest: 0, highest: 10, isIncrement: true, expiry };
  });
  return {
    coordinates: [...scaling.coordinates, ...knots],
    valuesAt: (levels) => ({ ...scaling.valuesAt(levels), clock: levels.slice(first).map(Math.exp) }),
    levelsOf: (values) => [...scaling.levelsOf(values), ...t.map((years) => Math.log(clockAt(values, years)))],
  };
}

export const ATSCLOCK: Family<AtsClock> = {
  name: "ATSCLOCK",
  title: "Time-changed ATS",
  summary: "A power-law ATS of unit sigma, run on a clock that is set at each expiry.",
  parameters: [
    ATS_INDEX,
    ...SCALING_PARAMETERS,
    KNOT_TIMES,
    {
      name: "clock",
      meaning: "The clock at each knot, never falling: roughly the total variance",
      aliases: ["theta"],
      domain: ABOVE_ZERO,
      isList: true,
    },
  ],
  example: { alpha: 0.5, k: 1, beta: 1, eta: 1, delta: -0.5, t: [0.25, 1], clock: [0.006, 0.025] },
  check(values) {
    const { t, clock } = values;
    checkScaling(values);
    checkKnots(t, { clock });
    for (let i = 1; i < t.length; i++) {
      check(
        clock[i] >= clock[i - 1],
        `clock[${i + 1}]`,
        clock[i],
        `must not be below the value before it, ${clock[i - 1]}`,
      );
    }
  },
  isAdditive: true,
  law: (values, years) => powerLaw(values, 1, clockAt(values, years)),
  knots: ({ t }) => t,
  guess(shape, expiries, held) {
    const speed = guessSlice(shape).sigma ** 2;
    const t = held.t ?? expiries;
    return { ...guessScaling(shape, speed * shape.years, held), t, clock: t.map((years) => speed * years) };
  },
  searchSpace,
};
