// A figure that may take long is a query: plain data but for its model, so that a formula can send it to the Worker.
import { orRefusal, type Refusal } from "../core/refusal";
import { finish, stage, type Steps } from "../core/steps";
import type { Curves } from "../curves/curves";
import { withSide } from "../instruments/barriers";
import type { EarlyExercise, Instrument } from "../instruments/instrument";
import { findTarget } from "../io/models/read-target";
import type { Model } from "../models/model";
import { americanImpliedVol } from "../pricing/american-implied-vol";
import type { GreekName } from "../pricing/fourier/greeks";
import { defaultMethod, value } from "../pricing/value";
import { greek } from "../risk/greeks/greek";
import { sensitivity } from "../risk/greeks/sensitivity";
import { earlyExerciseVol } from "../risk/greeks/volatility-greeks";

export type Figure =
  | { readonly kind: "price" }
  | { readonly kind: "greek"; readonly name: GreekName; readonly unit?: number }
  /** The Black–Scholes volatility of an option with early exercise: that of the model's price, or of a given one. */
  | { readonly kind: "vol" }
  | { readonly kind: "impliedVol"; readonly price: number }
  | { readonly kind: "sensitivity"; readonly parameter: string };

export interface Query {
  readonly figure: Figure;
  readonly instrument: Instrument;
  readonly model: Model;
  readonly curves: Curves;
}

export function* answer({ figure, instrument, model, curves }: Query): Steps<number> {
  const market = { model, curves };
  switch (figure.kind) {
    case "price":
      return (yield* value(instrument, market)).value;
    case "greek":
      return (figure.unit ?? 1) * (yield* greek(figure.name, instrument, market));
    case "vol":
      return yield* earlyExerciseVol(instrument as Instrument<EarlyExercise>, market);
    case "impliedVol":
      return yield* americanImpliedVol(figure.price, instrument as Instrument<EarlyExercise>, curves);
    case "sensitivity":
      return yield* sensitivity(findTarget(model, figure.parameter), instrument, market);
  }
}

/** For a caller that can wait. */
export function answerNow(found: number | Query): number {
  return typeof found === "number" ? found : finish(answer(found));
}

/** The answer, or the refusal, where that takes well under a millisecond. Otherwise undefined. */
export function answerIfQuick(query: Query): number | undefined {
  const instrument = withSide(query.instrument, query.curves.spot);
  const method = defaultMethod(instrument, query);
  if (method && !method.isQuick) return undefined;
  // For the quickest prices, choosing the method again would take as long as pricing.
  return query.figure.kind === "price" ? finish(value(instrument, query, method)).value : finish(answer(query));
}

/** One query's refusal leaves the others their answers. */
export function* answerEach(queries: readonly Query[]): Steps<(number | Refusal)[]> {
  const answers: (number | Refusal)[] = [];
  for (const [done, query] of queries.entries()) {
    const [start, end] = [done / queries.length, (done + 1) / queries.length];
    yield { fraction: start, label: "Pricing" };
    answers.push(yield* orRefusal(stage(answer(query), start, end)));
  }
  return answers;
}
