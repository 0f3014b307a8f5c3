import { atTheMoney, type Calibration } from "../../engine/services/calibrations";
import type { ExpiryForward } from "../../engine/services/chains";
import { rounded, tickPercent } from "../format";
import type { Fit } from "./compare-models";
import { nearestExpiry } from "./nearest-expiry";
import { parameterLists } from "./parameter-lists";
import type { Term } from "./plots/term";

export function rateTerm(forwards: readonly ExpiryForward[]): Term {
  const points = forwards.map(({ expiry, years, rate }) => ({ expiry, years, value: rate }));
  return { title: "Rate", name: "Continuously compounded, to each expiry", points, format: tickPercent };
}

/** At-the-money volatility and skew, and then any parameter that the model has for each expiry. */
export function termsOf({ name, calibration }: Fit): Term[] {
  const readings = calibration.slices.flatMap(({ market: slice, impliedVols }) => {
    const market = atTheMoney(
      slice,
      slice.quotes.map(({ impliedVol }) => impliedVol),
    );
    return market ? [{ expiry: slice.expiry, years: slice.years, market, model: atTheMoney(slice, impliedVols) }] : [];
  });
  const compared = (measure: "vol" | "skew"): Pick<Term, "name" | "modelName" | "points"> => ({
    name: "Market",
    modelName: name,
    points: readings.map(({ expiry, years, market, model }) => ({
      expiry,
      years,
      value: market[measure],
      modelValue: model?.[measure],
    })),
  });
  return [
    { title: "At-the-money volatility", format: tickPercent, ...compared("vol") },
    { title: "Skew: slope of volatility in ln(strike)", format: rounded, hasPowerLaw: true, ...compared("skew") },
    ...parameterTerms(calibration),
  ].filter(({ points }) => points.length > 0);
}

function parameterTerms(calibration: Calibration): Term[] {
  const { times, lists } = parameterLists(calibration);
  const slices = calibration.slices.map(({ market }) => market);
  return lists.map(({ name, values }) => {
    // Times that the user held need not be those of the expiries.
    const points = times.map((years, index) => ({
      expiry: nearestExpiry(slices, calibration.valuationDate + 365 * years).expiry,
      years,
      value: values[index],
    }));
    return { title: `Parameter ${name}`, name, points, format: rounded, hasPowerLaw: true };
  });
}
