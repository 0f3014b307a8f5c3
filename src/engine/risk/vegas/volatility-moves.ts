import { recalibrate } from "../../calibration/calibrate";
import { scoreSlice } from "../../calibration/score";
import { BoundedCache } from "../../core/bounded-cache";
import { NoAnswerError, quote } from "../../core/errors";
import type { Steps } from "../../core/steps";
import { formatModel } from "../../models/format-model";
import type { Model } from "../../models/model";
import type { Surface } from "../../quotes/chain";
import type { Move } from "../books/move";
import { shiftSurface, type VolShift } from "./shift-surface";

/**
 * One basis point. A whole point on one expiry would be a calendar arbitrage among daily expiries, which no model can
 * follow, and the vegas would no longer add up.
 */
const SHIFT = 1e-4;
const MOST_UNEVEN = 0.1;

/** They do not depend on the book, so a sheet's VEGAS and HEDGE, and every edit of the book, share them. */
const known = new BoundedCache<string, { moves?: Move[] }>(2);

/** A fit that stalls on one side would halve every vega, and they would still add up. */
function checkEven(model: Model, { down, up }: Move, { slices }: Surface): void {
  const levelOf = (one: Model): number =>
    slices.reduce((sum, slice) => scoreSlice(one, slice).impliedVols.reduce((total, vol) => total + vol, sum), 0);
  const [fall, rise] = [levelOf(model) - levelOf(down), levelOf(up) - levelOf(model)];
  if (Math.abs(rise - fall) < MOST_UNEVEN * (rise + fall)) return;
  throw new NoAnswerError(
    `${quote("model", model.family.name)}: its fit does not follow a rise and a fall of the volatilities alike, so its ` +
      "vegas cannot be trusted. Change the parameters in fix, or try another model.",
  );
}

/** The recalibrations to a parallel shift, to a rotation of every smile, and to a shift of each expiry (Azzone §3.3). */
export function* volatilityMoves(model: Model, surface: Surface, held: readonly string[]): Steps<Move[]> {
  const memo = known.get(JSON.stringify([formatModel(model), held, surface.settings, surface.slices]), () => ({}));
  const shapes: VolShift[] = [
    () => 1,
    ({ forward }, strike) => Math.sign(strike - forward),
    ...surface.slices.map(
      (shifted): VolShift =>
        (slice) =>
          Number(slice === shifted),
    ),
  ];

  function* refit(index: number, by: number): Steps<Model> {
    const shifted = shiftSurface(surface, (slice, strike) => by * shapes[index](slice, strike));
    const fit = recalibrate(model, shifted, held);
    for (let step = fit.next(); ; step = fit.next()) {
      if (step.done) return step.value;
      yield { fraction: index / shapes.length, label: `Recalibrating to shift ${index + 1} of ${shapes.length}` };
    }
  }

  const moves = (memo.moves ??= []);
  for (const index of shapes.keys()) {
    moves[index] ??= { down: yield* refit(index, -SHIFT), up: yield* refit(index, SHIFT), size: 2 * SHIFT };
    if (index === 0) checkEven(model, moves[0], surface);
  }
  return moves;
}
