import { type Curves, discountAt, dividendsAhead, dividendsUpTo, growthAt } from "../../curves/curves";

/** A time at which exercise is weighed. Amounts are in money at the expiry. */
export interface ExerciseTime {
  readonly years: number;
  /** What one unit of cash paid then is worth. */
  readonly cash: number;
  /** What the escrowed share is worth then, for each unit of its forward to the expiry. */
  readonly share: number;
  /** The cash dividends that the share still holds, at their value then. */
  readonly dividends: number;
}

/** Over an option's whole life, without those that curves and dividends add. */
const STEPS = 18;
const FEWEST_STEPS = 4;

/** From the expiry back to today. An ex-date is there twice: just after the drop, and then just before it. */
export function exerciseSchedule(curves: Curves, expiry: number): ExerciseTime[] {
  const [discount, growth] = [discountAt(curves, expiry), growthAt(curves, expiry)];
  const timeAt = (years: number, from = years): ExerciseTime => {
    const cash = discountAt(curves, years) / discount;
    const share = cash * Math.exp(growthAt(curves, years) - growth);
    return { years, cash, share, dividends: dividendsAhead(curves, from, expiry) };
  };
  const exDates = [...new Set(dividendsUpTo(curves, expiry).map(({ years }) => years))].reverse();
  // A yield may hold a dividend between two knots. Those that crowd well within one step can be passed over.
  const knots = curves.yields
    .map(({ years }) => years)
    .filter((years, i, all) => (all[i + 1] ?? Infinity) - (all[i - 1] ?? 0) > expiry / STEPS && years < expiry);
  const schedule = [timeAt(expiry)];
  let end = expiry;
  for (const start of [...exDates, 0]) {
    // The boundary moves fastest just before the expiry and each dividend.
    const steps = Math.max(Math.ceil(STEPS * Math.sqrt((end - start) / expiry)), FEWEST_STEPS);
    const graded = Array.from({ length: steps - 1 }, (_, i) => end - (end - start) * ((i + 1) / steps) ** 2);
    const times = [...graded, ...knots].filter((time) => time > start && time < end);
    if (start < end) schedule.push(...[...times.sort((a, b) => b - a), start].map((time) => timeAt(time)));
    if (start > 0) schedule.push(timeAt(start, start * (1 - Number.EPSILON)));
    end = start;
  }
  return schedule;
}
