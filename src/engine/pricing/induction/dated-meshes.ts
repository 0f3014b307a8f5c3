import type { Steps } from "../../core/steps";
import { allowedLength, gradedMesh, type Grading, halvedWhile, isSameMesh, refinedMesh } from "./graded-mesh";
import type { Mesh } from "./piecewise";
import type { Roughnesses } from "./roughnesses";

/** Of the longest cell that today's value allows: the length of one from which the value and its Greeks are read. */
const READING_SHARE = 0.25;
/** A mesh that stays the same is far cheaper, and is worth this many cells that only some dates need. */
const SPARE_CELLS = 5;
const SAMPLE_RATIO = 3;
const DATES_PER_PAUSE = 256;

/** The middle date, and dates ever nearer to the first and the last. */
function sampleDates(count: number): number[] {
  const dates = [Math.ceil(count / 2)];
  for (let gap = 1; gap <= count / 2; gap *= SAMPLE_RATIO) dates.splice(1, 0, gap, count + 1 - gap);
  return dates;
}

/** A mesh for each date. Today's covers the window. Dates whose meshes are equal share the array. */
export function* datedMeshes(roughnesses: Roughnesses, grading: Grading): Steps<Mesh[]> {
  const { corridors, window, today, blurs } = roughnesses;
  const count = corridors.length - 1;
  const isTooLong = (from: number, to: number): boolean =>
    to - from > READING_SHARE * allowedLength(today, from, to, grading);
  const meshes = [halvedWhile([window.from, window.to], isTooLong)];
  const refined = (mesh: Mesh, date: number): Mesh =>
    refinedMesh(mesh, roughnesses.ofValue(date), roughnesses.ofDensity(date), grading);
  const samples = sampleDates(count);
  const layers = samples.map((date) => {
    const { shift, width } = blurs.between(Math.min(date, count - 1), Math.min(date + 1, count));
    return Math.max(width, Math.abs(shift) / 4);
  });
  const baseAt = (date: number): Mesh => gradedMesh(corridors[date], Math.min(...layers), grading);

  const isFixed = corridors.slice(1).every(({ from, to }) => from === corridors[1].from && to === corridors[1].to);
  let steady = baseAt(1);
  let suitsAll = isFixed;
  for (const date of isFixed ? samples : []) {
    const finer = refined(steady, date);
    if (finer.length <= steady.length + SPARE_CELLS) steady = finer;
    else suitsAll = false;
  }
  for (let date = 1; date <= count; date++) {
    if (date % DATES_PER_PAUSE === 0) yield { fraction: 0, label: "Laying out the grid" };
    const mesh = suitsAll ? steady : refined(isFixed ? steady : baseAt(date), date);
    meshes.push(isSameMesh(mesh, meshes[date - 1]) ? meshes[date - 1] : mesh);
  }
  return meshes;
}
