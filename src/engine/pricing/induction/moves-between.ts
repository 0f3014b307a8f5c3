import { isSameMove, type Move, type Process } from "./process";

/** From each time to the next. Equal neighbours are one object, so that what is computed from one can be kept. */
export function movesBetween(process: Process, times: readonly number[]): Move[] {
  const moves: Move[] = [];
  for (let i = 1; i < times.length; i++) {
    const move = process.move(times[i - 1], times[i]);
    moves.push(i > 1 && isSameMove(move, moves[i - 2]) ? moves[i - 2] : move);
  }
  return moves;
}
