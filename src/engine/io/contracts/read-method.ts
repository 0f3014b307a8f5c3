import { BoundedCache } from "../../core/bounded-cache";
import { check } from "../../core/errors";
import { FEWEST_NODES, MOST_NODES } from "../../pricing/classical/choose-grid";
import { fourierPricer, type FourierScheme } from "../../pricing/classical/fourier-pricer";
import type { ClassicalMethod } from "../../pricing/classical/method";
import { MOST_INTERVALS, newtonCotesPricer, PANEL } from "../../pricing/classical/newton-cotes";
import { MIDPOINT, SIMPSON, TRAPEZOID } from "../../pricing/classical/quadrature-rules";
import { BY_FFT, byFractionalFft } from "../../pricing/classical/strike-sums";
import { choiceOption, inOneWay, numberOption, readOptions } from "../cells/options";

type Settled = Omit<ClassicalMethod, "text">;

/** Of the forward. The tighter one is Azzone's (2025, §2.3). */
const LOOSE = 1e-6;
const TIGHT = 1e-8;
const RULES = { trapezoid: TRAPEZOID, simpson: SIMPSON };

const between = (lowest: number, highest: number): ReturnType<typeof numberOption> =>
  numberOption((value) => value >= lowest && value <= highest, `give a number from ${lowest} to ${highest}`);

const tolerance = between(1e-12, 0.01);
const rule = choiceOption("trapezoid", "simpson");
const intervals = numberOption(
  (n) => n % PANEL === 0 && n > 0 && n <= MOST_INTERVALS,
  `give a multiple of ${PANEL}, up to ${MOST_INTERVALS}`,
);
const GRID = {
  n: numberOption(
    (n) => n >= FEWEST_NODES && n <= MOST_NODES && n === 2 ** Math.round(Math.log2(n)),
    `give a power of 2 from ${FEWEST_NODES} to ${MOST_NODES}`,
  ),
  step: between(1e-6, 1e6),
  alpha: numberOption(Number.isFinite, "give a number"),
  tolerance,
};

function fourier(scheme: FourierScheme): Settled {
  return { tolerance: scheme.tolerance, prepare: (law, isDigital) => fourierPricer(law, isDigital, scheme) };
}

const METHODS: Readonly<Record<string, (settings: string) => Settled>> = {
  carrmadan(settings) {
    const given = readOptions([[settings]], { ...GRID, rule });
    return fourier({ tolerance: LOOSE, ...given, rule: RULES[given.rule ?? "trapezoid"], sums: BY_FFT });
  },
  lewis: (settings) => fourier({ tolerance: TIGHT, ...readOptions([[settings]], GRID), rule: MIDPOINT, sums: BY_FFT }),
  frft(settings) {
    const { spacing, ...given } = readOptions([[settings]], { ...GRID, spacing: between(1e-9, 1) });
    return fourier({ tolerance: LOOSE, ...given, rule: TRAPEZOID, sums: byFractionalFft(spacing) });
  },
  newtoncotes(settings) {
    const given = readOptions([[settings]], { n: inOneWay(intervals), tolerance });
    const scheme = { intervals: given.n, tolerance: given.tolerance ?? TIGHT };
    return { tolerance: scheme.tolerance, prepare: (law, isDigital) => newtonCotesPricer(law, isDigital, scheme) };
  },
};

function parseMethod(text: string): ClassicalMethod {
  const open = text.indexOf("(");
  const name = (open < 0 ? text : text.slice(0, open)).toLowerCase().replace(/[\s_\u2010-\u2015-]/g, "");
  const names = '"carr-madan", "lewis", "frft" or "newton-cotes"';
  check(Object.hasOwn(METHODS, name), "method", text, `must be ${names}, or left out for the default`);
  check(open < 0 || text.endsWith(")"), "method", text, 'must end with ")", as in carr-madan(n=4096)');
  return { text, ...METHODS[name](open < 0 ? "" : text.slice(open + 1, -1)) };
}

const parsed = new BoundedCache<string, ClassicalMethod>(64);

/** Reads "lewis" or "carr-madan(n=4096, step=0.25)". The word "default" gives undefined. */
export function readMethod(typed: string): ClassicalMethod | undefined {
  const text = typed.trim();
  return text.toLowerCase() === "default" ? undefined : parsed.get(text, parseMethod);
}
