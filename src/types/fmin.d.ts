declare module "fmin" {
  interface NelderMeadSettings {
    maxIterations?: number;
    nonZeroDelta?: number;
    zeroDelta?: number;
    minErrorDelta?: number;
  }

  export function nelderMead(
    objective: (point: number[]) => number,
    start: number[],
    settings?: NelderMeadSettings,
  ): { fx: number; x: number[] };
}
