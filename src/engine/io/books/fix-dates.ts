import { spellDate, yearsBetween } from "../../core/calendar";
import { check } from "../../core/errors";
import { dailySteps, datesLeft } from "../../instruments/dates";
import type { Asian, Contract } from "../../instruments/instrument";

/** Date serials. */
export interface TradeDays {
  readonly start: number;
  readonly today: number;
  readonly expiry: number;
}

const DAY = 1 / 365;
/** Equally spaced dates miss a real calendar's by up to this, so the count of fixings near today is the user's to give. */
const CALENDAR_SLACK = 5 * DAY;

function withFixings(asian: Asian, total: number, interval: number, years: number): Asian {
  const fixings = asian.past?.fixings ?? 0;
  const steps = total - fixings;
  const first = years - (steps - 1) * interval;
  const passed = total - datesLeft(years, interval);
  check(
    steps > 0 && first > -CALENDAR_SLACK && first < interval + CALENDAR_SLACK,
    "fixings",
    fixings,
    `${passed} of the ${total} dates since the start have passed; give fixings=${passed}, with their average`,
  );
  if (first > interval || years === 0) return { ...asian, steps };
  // A fixing that is overdue is made within a day.
  return {
    ...asian,
    steps,
    interval: first > 1e-9 ? interval : Math.max(years - DAY, years - years / steps) / (steps - 1),
  };
}

/** A contract whose `steps` count from its start, as it stands today: its dates are the same whatever today is. */
export function fixDates(contract: Contract, { start, today, expiry }: TradeDays): Contract {
  check(start <= today, "start", spellDate(start), `is after the valuation date, ${spellDate(today)}`);
  check(start < expiry, "start", spellDate(start), "must be before the expiry");
  if (!("steps" in contract)) return contract;
  const [life, years] = [yearsBetween(start, expiry), yearsBetween(today, expiry)];
  const total = contract.steps ?? dailySteps(life);
  const interval = life / total;
  if (contract.kind === "asian" && (start < today || contract.past))
    return withFixings(contract, total, interval, years);
  return start === today ? { ...contract, steps: total } : { ...contract, steps: datesLeft(years, interval), interval };
}
