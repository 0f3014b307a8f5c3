/** An equally spaced rule on the frequencies from 0 up. */
export interface Rule {
  /** The first node, in steps. */
  readonly offset: number;
  /** In steps. */
  weight(index: number, count: number): number;
  /** The rule's nearest images lie this share of a period apart. */
  readonly periodShare: number;
}

export const MIDPOINT: Rule = { offset: 0.5, weight: () => 1, periodShare: 1 };

export const TRAPEZOID: Rule = {
  offset: 0,
  weight: (index, count) => (index === 0 || index === count - 1 ? 0.5 : 1),
  periodShare: 1,
};

/** It needs an odd number of nodes, so the last is left out. It mixes in the trapezoid rule of twice the step. */
export const SIMPSON: Rule = {
  offset: 0,
  weight(index, count) {
    if (index === count - 1) return 0;
    return index === 0 || index === count - 2 ? 1 / 3 : index % 2 === 1 ? 4 / 3 : 2 / 3;
  },
  periodShare: 0.5,
};
