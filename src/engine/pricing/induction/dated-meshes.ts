import type { Steps } from "../../core/steps";
import { allowedLength, type Corridor, gradedMesh, type Grading, isSameMesh, refinedMesh } from "./graded-mesh";
import type { Mesh } from "./piecewise";
import type { Roughnesses } from "./roughnesses";

/** Of the longest cell that today's value allows: the half width of the one from which it is read. */
const READING_SHARE = 0.1;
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

/** A mesh for each date. Today's is one short cell around the spot. Dates whose meshes are equal share the array. */
export function* datedMeshes(
  corridors: readonly Corridor[],
  roughnesses: Roughnesses,
  deviation: number,
  grading: Grading,
): Steps<Mesh[]> {
  const count = corridors.length - 1;
  const reach = READING_SHARE * Math.min(allowedLength(roughnesses.ofToday(), 0, 0, grading), deviation);
  const meshes: Mesh[] = [[-reach, reach]];
  const refined = (mesh: Mesh, date: number): Mesh =>
    refinedMesh(mesh, roughnesses.ofValue(date), roughnesses.ofDensity(date), grading);
  const samples = sampleDates(count);
  const layers = samples.map((date) => {
    const { shift, width } = roughnesses.blurs.between(Math.min(date, count - 1), Math.min(date + 1, count));
    return Math.max(width, Math.abs(shift) / 4);
  });
  const baseAt = (date: number): Mesh => gradedMesh(corridors[date], Math.min(...layers), grading);

  const isFixed = corridors.every(
    ({ from, to }, date) => date === 0 || (from === corridors[1].from && to === corridors[1].to),
  );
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
